/** Mistakes that javac rejects, and that would otherwise become TypeScript that runs wrongly or not at all. */
import { type Position, Refusal } from "../diagnostics.ts";
import { refusedMembers } from "./enter.ts";
import { memberKey } from "./member-key.ts";
import { allMethods, erasedSignature } from "./members.ts";
import { scopeOf } from "./scope.ts";
import type { ClassSymbol } from "./symbols.ts";
import type { Expression } from "./tree.ts";

export function checkMembers(symbol: ClassSymbol): void {
  const report = ({ line, column }: Position, message: string): void => {
    scopeOf(symbol).program.diagnostics.push({ path: symbol.unit.file.path, line, column, message });
  };
  const seen = new Set<string>();
  for (const member of [...symbol.fields, ...symbol.constructors, ...symbol.methods]) {
    const key = `${member.kind} ${member.name} ${member.kind === "field" ? "" : erasedSignature(member)}`;
    if (seen.has(key)) report(member.at, `${memberKey(member)} is already declared in ${symbol.name}`);
    seen.add(key);
  }
  if (symbol.isAbstract || symbol.form === "enum" || refusedMembers.has(symbol)) return;
  // A stand-in may declare as abstract what the JDK does not.
  for (const method of allMethods(symbol).filter(({ isAbstract, owner }) => isAbstract && !owner.syntax.standIn)) {
    const name = symbol.name || "this anonymous class";
    report(symbol.syntax.at, `${name} does not implement ${memberKey(method)} of ${method.owner.name}`);
  }
}

export function checkLabels(labels: readonly (Expression | undefined)[], places: readonly Position[]): void {
  const seen = new Set<unknown>();
  labels.forEach((label, i) => {
    const value = label?.kind === "field" && label.constant === undefined ? label.field : label?.constant;
    if (seen.has(value)) throw new Refusal(places[i], "this case label is already in the switch");
    seen.add(value);
  });
}
