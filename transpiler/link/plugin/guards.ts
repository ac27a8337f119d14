/**
 * Branches that cannot run until live code has given a private field a value:
 *
 *     if (this._text === null) a(); else b();       b() waits for `x._text = …`
 */
import type * as ES from "estree";
import type { Node } from "../syntax.ts";

const isNull = (node: Node): boolean => node.type === "Literal" && node.raw === "null";

/** Java's private and package fields, which no code outside the library can write. */
function hiddenField(node: Node): string | undefined {
  if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return undefined;
  return /^_[a-z]/i.test(node.property.name) ? node.property.name : undefined;
}

export function fieldWrittenBy(node: Node): string | undefined {
  return node.type === "AssignmentExpression" && !isNull(node.right) ? hiddenField(node.left) : undefined;
}

/** The field that must not be null for `node` to run. */
export function fieldGuarding(node: Node, parent: Node): string | undefined {
  if (parent.type !== "IfStatement" || parent.test.type !== "BinaryExpression") return undefined;
  const { left, operator, right } = parent.test;
  const guarded = operator === "===" ? parent.alternate : operator === "!==" ? parent.consequent : undefined;
  const isOwn = (left as ES.MemberExpression).object?.type === "ThisExpression";
  return node === guarded && isOwn && isNull(right) ? hiddenField(left) : undefined;
}
