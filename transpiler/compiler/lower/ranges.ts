/** Bounds integer values, so that later passes can drop wrapping, bigints and index checks that cannot be needed. */
import type { LocalSymbol } from "../resolve/symbols.ts";
import type { Expression, NodeOf, Range, TreeNode } from "../resolve/tree.ts";
import { INT, LONG } from "../resolve/types.ts";
import { contains, rewriteMember } from "../resolve/walk.ts";
import { INT_RANGE, exactRange, isWithin, rangeOf, rangeOfType, spanning } from "./intervals.ts";
import { forEachMember } from "./pass.ts";

export function exactRangeOf(node: NodeOf<"binary" | "unary">): Range | undefined {
  if (node.kind === "binary") {
    return exactRange(node.operator, rangeOf(node.left), rangeOf(node.right), node.type === LONG ? 64n : 32n);
  }
  const { min, max } = rangeOf(node.operand);
  return node.operator === "-" ? spanning(-min, -max) : spanning(~min, ~max);
}

function derive(node: Expression, known: ReadonlyMap<LocalSymbol, Range>): Range | undefined {
  switch (node.kind) {
    case "literal":
      return spanning(BigInt(node.value!));
    case "local":
      return known.get(node.symbol);
    case "arrayLength":
      return { min: 0n, max: INT_RANGE.max };
    case "convert":
      return rangeOf(node.operand);
    case "binary":
    case "unary":
      return exactRangeOf(node);
    case "conditional": {
      const [a, b] = [rangeOf(node.whenTrue), rangeOf(node.whenFalse)];
      return spanning(a.min, a.max, b.min, b.max);
    }
    default:
      return undefined;
  }
}

const isLocal = (node: TreeNode | undefined, symbol: LocalSymbol): boolean =>
  node?.kind === "local" && node.symbol === symbol;

/** `for (int i = start; i < limit; i++)`, or one that counts down, where nothing else assigns `i`. */
interface CountedLoop {
  readonly counter: LocalSymbol;
  readonly start: Expression;
  readonly test: NodeOf<"binary">;
}

function countedLoop({ init, condition: test, update, body }: NodeOf<"for">): CountedLoop | undefined {
  const [step] = update;
  if (update.length !== 1 || step.kind !== "assign" || step.target.kind !== "local") return undefined;
  const counter = step.target.symbol;
  const { value } = step;
  const declaration = init.find((each) => each.kind === "declare" && each.symbol === counter);
  if (counter.type !== INT || declaration?.kind !== "declare" || !declaration.value) return undefined;
  if (value.kind !== "binary" || !isLocal(value.left, counter) || value.right.constant !== 1) return undefined;
  if (test?.kind !== "binary" || !isLocal(test.left, counter)) return undefined;
  const isTowardsLimit =
    value.operator === "+" ? test.operator === "<" : value.operator === "-" && /^>=?$/.test(test.operator);
  const assignsCounter = (node: TreeNode): boolean => node.kind === "assign" && isLocal(node.target, counter);
  if (!isTowardsLimit || [...init, test, body].some((part) => contains(part, assignsCounter))) return undefined;
  return { counter, start: declaration.value, test };
}

/** The counter's values in the body and the update, once the start and the limit have their ranges. */
function counterRange({ start, test }: CountedLoop): Range | undefined {
  const [from, limit] = [rangeOf(start), rangeOf(test.right)];
  if (test.operator === "<") return spanning(from.min, spanning(from.min, limit.max - 1n).max);
  const min = test.operator === ">" ? limit.min + 1n : limit.min;
  // At the least int the step would wrap.
  return min > INT_RANGE.min && min <= from.max ? { min, max: from.max } : undefined;
}

export const analyzeRanges = forEachMember((member) => {
  const known = new Map<LocalSymbol, Range>();
  const loopsByBody = new Map<TreeNode, CountedLoop>();
  const indexedArrays = new Map<LocalSymbol, LocalSymbol>();
  const enter = (node: TreeNode): void => {
    const loop = loopsByBody.get(node);
    const range = loop && counterRange(loop);
    if (loop && range) {
      known.set(loop.counter, range);
      const { operator, right: limit } = loop.test;
      const array =
        operator === "<" && limit.kind === "arrayLength" && limit.array.kind === "local" && limit.array.symbol;
      if (array && !array.isReassigned && range.min >= 0n) indexedArrays.set(loop.counter, array);
    }
    const counted = node.kind === "for" && countedLoop(node);
    if (counted) loopsByBody.set(node.body, counted);
  };
  const leave = (node: TreeNode): void => {
    if (node.kind === "declare" && node.value?.range && !node.symbol.isReassigned)
      known.set(node.symbol, node.value.range);
    if ((node.kind === "index" || node.kind === "store") && node.index.kind === "local") {
      const array = indexedArrays.get(node.index.symbol);
      node.isInBounds = array !== undefined && isLocal(node.array, array);
    }
    const bounds = "type" in node ? rangeOfType(node.type) : undefined;
    if (!bounds) return;
    const value = node as Expression;
    const range = derive(value, known);
    value.range = isWithin(range, bounds) ? range : bounds;
  };
  rewriteMember(member, leave, enter);
});
