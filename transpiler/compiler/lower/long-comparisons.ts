/** Keeps bigints and 64-bit helpers out of the overflow tests that surround most arithmetic on longs. */
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { BOOLEAN, LONG } from "../resolve/types.ts";
import { copy } from "../resolve/walk.ts";
import { helper, infix, literal, not, prefix } from "./build.ts";
import { isStable } from "./effects.ts";
import { isNumber } from "./numbers.ts";
import { forEachNode } from "./pass.ts";

/** `(a ^ b) < 0` asks only whether the signs differ. */
function signTest({ operator, left, right }: NodeOf<"binary">): Expression | undefined {
  if (left.kind !== "binary" || left.operator !== "^" || right.constant !== 0n) return undefined;
  if (operator !== "<" && operator !== ">=") return undefined;
  const differ = helper("signsDiffer", [left.left, left.right], BOOLEAN);
  return operator === "<" ? differ : not(differ);
}

/** Comparing a number with a bigint is slow, and `x == Long.MAX_VALUE` is false for every number. */
function sentinelTest({ operator, left, right }: NodeOf<"binary">): Expression | undefined {
  if ((operator !== "==" && operator !== "!=") || right.kind !== "literal" || isNumber(right)) return undefined;
  if (!isStable(left) || isNumber(left)) return undefined;
  const isBigint = infix(prefix("typeof ", copy(left)), `${operator}=`, literal("bigint"));
  return infix(isBigint, operator === "==" ? "&&" : "||", infix(left, `${operator}=`, right), BOOLEAN);
}

export const simplifyLongComparisons = forEachNode((node) =>
  node.kind === "binary" && node.type === BOOLEAN && node.left.type === LONG
    ? (signTest(node) ?? sentinelTest(node))
    : undefined,
);
