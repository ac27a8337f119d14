/** Recognises the direct form of `new`. */
import type { MethodSymbol } from "../../resolve/symbols.ts";
import type { Expression, TreeNode } from "../../resolve/tree.ts";
import { isTrivial } from "../constructors.ts";

export interface Creation {
  readonly method: MethodSymbol;
  readonly args: Expression[];
}

const isBlank = (arg: Expression): boolean => arg.kind === "runtime" && arg.name === "BLANK";

/** `new X(BLANK).body(…)`, or `new X().body(…)` for a class that takes no BLANK. */
export function creationAt(node: TreeNode): Creation | undefined {
  if (node.kind !== "invoke" || node.callee.kind !== "property") return undefined;
  const { target, name } = node.callee;
  if (target.kind !== "instantiate" || !target.args.every(isBlank)) return undefined;
  const method = target.type.symbol.constructors.find(({ targetName }) => targetName === name);
  return method && { method, args: node.args };
}

/** `new X(BLANK)`, as the whole of a creation whose constructor does nothing. */
export function trivialCreationAt(node: TreeNode): Creation | undefined {
  if (node.kind !== "instantiate" || node.args.length !== 1 || !isBlank(node.args[0])) return undefined;
  const method = node.type.symbol.constructors.find(isTrivial);
  return method && { method, args: [] };
}
