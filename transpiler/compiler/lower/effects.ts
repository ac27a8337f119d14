/** What evaluating an expression can do, for passes that repeat or reorder one. */
import type { Expression, TreeNode } from "../resolve/tree.ts";
import { childrenOf, contains } from "../resolve/walk.ts";

/** Whether it can neither throw, nor change anything, nor start a class's initialisation. */
export function isInert(node: TreeNode): boolean {
  switch (node.kind) {
    case "literal":
    case "local":
    case "this":
      return true;
    case "field":
      return node.receiver?.kind === "this" || node.receiver?.kind === "classValue";
    case "binary":
      return node.operator !== "/" && node.operator !== "%" && childrenOf(node).every(isInert);
    case "infix":
    case "unary":
    case "convert":
    case "conditional":
    case "assertType":
      return childrenOf(node).every(isInert);
    default:
      return false;
  }
}

/** Whether `value` is cheap to read twice, and is still the same once `between` has run. */
export function isStable(value: Expression, ...between: Expression[]): boolean {
  if (value.kind === "literal" || value.kind === "this") return true;
  if (value.kind === "field") return isInert(value) && (value.field.isFinal || between.every(isInert));
  if (value.kind !== "local") return false;
  const assignsIt = (node: TreeNode): boolean =>
    (node.kind === "assign" || node.kind === "compound") &&
    node.target.kind === "local" &&
    node.target.symbol === value.symbol;
  return !value.symbol.isReassigned || !between.some((other) => contains(other, assignsIt));
}
