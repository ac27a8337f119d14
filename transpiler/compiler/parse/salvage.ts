/** Keeps what can still be resolved after faults in parsing, so that one run reports the other faults too. */
import type { Diagnostic, SourceFile } from "../diagnostics.ts";
import { lineStarts } from "./source-text.ts";
import type { ClassDeclaration, CompilationUnit, Member } from "./syntax.ts";

/** Empties the code around `offset`. False if that lies in a declaration, which other code may depend on. */
function emptyCodeAt(members: readonly Member[], offset: number, lines: readonly number[]): boolean {
  const holders = members.filter(({ span }) => span.start <= offset && offset < span.end);
  const after = ({ at }: { at: Member["at"] }): boolean => lines[at.line - 1] + at.column - 1 <= offset;
  return (
    holders.length > 0 &&
    holders.every((member) => {
      if (member.kind === "class") return emptyCodeAt(member.members, offset, lines);
      if (member.kind === "field" || member.kind === "enumConstant" || !member.body || !after(member.body))
        return false;
      member.body.statements = [];
      member.body.isAbandoned = true;
      return true;
    })
  );
}

/** Whether the unit is sound once the bodies that hold its faults are emptied. */
export function salvage(types: ClassDeclaration[], { text }: SourceFile, faults: readonly Diagnostic[]): boolean {
  const lines = lineStarts(text);
  return faults.every(({ line, column }) => emptyCodeAt(types, lines[line - 1] + column - 1, lines));
}

/** Leaves out the units that name a type of a lost file, since their faults would only be echoes. */
export function independentOf(lost: readonly SourceFile[], units: readonly CompilationUnit[]): CompilationUnit[] {
  if (lost.length === 0) return [...units];
  const declared = new Set(
    lost.flatMap(({ path, text }) => [
      path.replace(/^.*\/|\.java$/g, ""),
      ...[...text.matchAll(/\b(?:class|interface|enum|record)\s+([\p{ID_Continue}$]+)/gu)].map(([, name]) => name),
    ]),
  );
  const dependent = new Set(
    units.filter(({ file }) => file.text.match(/[\p{ID_Continue}$]+/gu)?.some((word) => declared.has(word))),
  );
  return independentOf(
    [...dependent].map(({ file }) => file),
    units.filter((unit) => !dependent.has(unit)),
  );
}
