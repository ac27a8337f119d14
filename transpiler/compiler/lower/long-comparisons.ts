/** Keeps 64-bit helpers out of the overflow tests that surround most arithmetic on longs. */
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { BOOLEAN, LONG } from "../resolve/types.ts";
import { helper, not } from "./build.ts";
import { forEachNode } from "./pass.ts";

/** `(a ^ b) < 0` asks only whether the signs differ. */
function signTest({ operator, left, right }: NodeOf<"binary">): Expression | undefined {
  if (left.kind !== "binary" || left.operator !== "^" || right.constant !== 0n) return undefined;
  if (operator !== "<" && operator !== ">=") return undefined;
  const differ = helper("signsDiffer", [left.left, left.right], BOOLEAN);
  return operator === "<" ? differ : not(differ);
}

export const simplifyLongComparisons = forEachNode((node) =>
  node.kind === "binary" && node.type === BOOLEAN && node.left.type === LONG ? signTest(node) : undefined,
);
