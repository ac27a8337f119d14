/** Restores `i++` and `x += y` where lowering has left the plain operation. */
import type { Expression } from "../resolve/tree.ts";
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

export const restoreShorthand = forEachNode((node) => {
  if (node.kind === "expression") node.expression = shorten(node.expression);
  if (node.kind === "for") node.update = node.update.map(shorten);
});
