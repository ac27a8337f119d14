/** Restores `i++` and `x += y` where lowering has left the plain operation, and wraps a sum of ints only once. */
import type { Expression, NodeOf, TreeNode } from "../resolve/tree.ts";
import { INT } from "../resolve/types.ts";
import { infix } from "./build.ts";
import { forEachNode } from "./pass.ts";

function shorten(node: Expression): Expression {
  if (node.kind !== "assign" || node.target.kind !== "local" || node.value.kind !== "infix") return node;
  const { operator, left, right } = node.value;
  if (left.kind !== "local" || left.symbol !== node.target.symbol || !/^[-+*/]$/.test(operator)) return node;
  const isStep =
    node.type.kind === "primitive" && /[-+]/.test(operator) && right.kind === "literal" && right.value === 1;
  if (isStep) return { kind: "postfix", type: node.type, operator: operator + operator, operand: left };
  return infix(left, `${operator}=`, right);
}

/** The sum in `(a + b) | 0`, if it is one of ints. */
function wrappedSum(node: TreeNode): NodeOf<"infix"> | undefined {
  if (node.kind !== "infix" || node.operator !== "|" || node.right.constant !== 0) return undefined;
  const { left } = node;
  return left.kind === "infix" && left.type === INT && /^[-+]$/.test(left.operator) ? left : undefined;
}

export const restoreShorthand = forEachNode((node) => {
  // A double holds any such sum exactly, so `(((a - b) | 0) + 1) | 0` is `(a - b + 1) | 0`.
  const sum = wrappedSum(node);
  if (sum) [sum.left, sum.right] = [wrappedSum(sum.left) ?? sum.left, wrappedSum(sum.right) ?? sum.right];
  if (node.kind === "expression") node.expression = shorten(node.expression);
  if (node.kind === "for") node.update = node.update.map(shorten);
});
