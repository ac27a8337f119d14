/**
 * Checks an index in place: `elementAt(a, i)` becomes `a[checkIndex(i, a.length)]`. There the access has type feedback
 * of its own, where the one in the helper sees every kind of array.
 */
import type * as ES from "estree";
import { contains, endOf, type Node, startOf } from "../syntax.ts";
import { constantText } from "./constants.ts";
import { replaceRange, runtimeCall, type Site, textOf } from "./site.ts";
import { plainRead } from "./statics.ts";

const TOTAL_FUNCTIONS = /^(Math\.(imul|fround)|long(Add|Sub|Mul|Neg|Not|And|Or|Xor|Shl|Shr|Ushr|To[A-Z]\w+))$/;

/** Whether evaluating it can neither throw nor change anything. */
function isInert(node: Node, site: Site): boolean {
  const areInert = (...parts: Node[]): boolean => parts.every((part) => isInert(part, site));
  if (node.type === "Literal" || node.type === "ThisExpression") return true;
  if (plainRead(node, site) || constantText(node, site)) return true;
  if (node.type === "UnaryExpression") return areInert(node.argument);
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression") return areInert(node.left, node.right);
  if (node.type === "ConditionalExpression") return areInert(node.test, node.consequent, node.alternate);
  return (
    node.type === "CallExpression" && TOTAL_FUNCTIONS.test(textOf(node.callee, site)) && areInert(...node.arguments)
  );
}

/** Whether the array is still the same once the index has been evaluated. */
function isStable(array: Node, read: string, index: Node, site: Site): boolean {
  if (array.type !== "Identifier") return site.finals.has(read.split(".")[1]) || isInert(index, site);
  const isTarget = (target: Node): boolean => (target as ES.Identifier).name === array.name;
  return !contains(index, (node) => node.type === "AssignmentExpression" && isTarget(node.left));
}

export function expandElement(node: Node, site: Site): Node[] | undefined {
  const [array, index, value] = runtimeCall(node, "elementAt", site) ?? runtimeCall(node, "setElement", site) ?? [];
  const read = array && plainRead(array, site);
  if (!read || index.type === "SequenceExpression" || !isStable(array, read, index, site)) return undefined;
  // Java evaluates the value before it checks the index.
  if (value && !isInert(value, site)) return undefined;
  const open = `${read}[${site.runtime("checkIndex")}(`;
  const close = `, ${read}.length)]`;
  replaceRange(site, startOf(node), startOf(index), value ? `(${open}` : open);
  replaceRange(site, endOf(index), value ? startOf(value) : endOf(node), value ? `${close} = ` : close);
  return value ? [index, value] : [index];
}
