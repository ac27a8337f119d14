/** Comparing a number with a bigint is slow, and `x === Long.MAX_VALUE` is false for every number: that is tested first. */
import { replace } from "../bundle.ts";
import type { Node } from "../syntax.ts";
import { constantText } from "./constants.ts";
import { plainRead } from "./statics.ts";
import type { Site } from "./site.ts";

export function guardSentinel(node: Node, site: Site): Node[] | undefined {
  if (node.type !== "BinaryExpression" || (node.operator !== "===" && node.operator !== "!==")) return undefined;
  const { operator, left, right } = node;
  const sentinel = constantText(right, site);
  const read = sentinel && /^-?\d+n$/.test(sentinel) && plainRead(left, site);
  if (!read) return undefined;
  const join = operator === "===" ? "&&" : "||";
  replace(site.bundle, node, `(typeof ${read} ${operator} "bigint" ${join} ${read} ${operator} ${sentinel})`);
  return [];
}
