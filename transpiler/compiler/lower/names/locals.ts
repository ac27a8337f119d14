/** Renames variables and labels that JavaScript reserves, or that would hide a class or the runtime. */
import type { Program } from "../../resolve/program.ts";
import type { LocalSymbol } from "../../resolve/symbols.ts";
import type { TreeNode } from "../../resolve/tree.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { forEachMember } from "../pass.ts";
import { KEYWORDS, RUNTIME_NAMES, firstFree, isGlobalValue } from "./reserved.ts";

function declaredBy(node: TreeNode): readonly LocalSymbol[] {
  if (node.kind === "declare" || node.kind === "forOf" || node.kind === "catch") return [node.symbol];
  return node.kind === "arrow" ? node.parameters : [];
}

/** The compiler's own variables have a `$`, and unlike Java's they may meet a namesake in an outer scope. */
const mayClash = ({ name }: LocalSymbol): boolean => name.includes("$");

export function nameLocals(program: Program): void {
  const classNames = new Set([...program.classes.values()].map(({ targetName }) => targetName));
  const isReserved = (name: string): boolean =>
    KEYWORDS.has(name) || RUNTIME_NAMES.has(name) || isGlobalValue(name) || classNames.has(name);
  forEachMember((member) => {
    const used = new Set<string>();
    const uses = new Map<string, number>();
    const rename = (symbol: LocalSymbol): void => {
      if (!isReserved(symbol.name) && !mayClash(symbol)) return;
      symbol.targetName = firstFree(symbol.name, (name) => isReserved(name) || used.has(name), uses.get(symbol.name));
      uses.set(symbol.name, (uses.get(symbol.name) ?? 0) + 1);
      used.add(symbol.targetName);
    };
    if (member.kind === "method") member.symbol.parameters.forEach(rename);
    rewriteMember(member, undefined, (node) => {
      declaredBy(node).forEach(rename);
      const isJump = node.kind === "labeled" || node.kind === "break" || node.kind === "continue";
      if (isJump && node.label && (KEYWORDS.has(node.label) || node.label.endsWith("$"))) node.label += "$";
    });
  })(program);
}
