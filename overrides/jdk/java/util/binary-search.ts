import type { int } from "../../../runtime/types.ts";

/** The index of `key` in a sorted range, or `-(insertion point) - 1`. `order` takes an element, then the key. */
export function searchSorted<T, K>(
  items: readonly T[],
  key: K,
  order: (item: T, key: K) => int,
  from: int = 0,
  to: int = items.length,
): int {
  let last = to - 1;
  while (from <= last) {
    const middle = (from + last) >>> 1;
    const side = order(items[middle], key);
    if (side === 0) return middle;
    if (side < 0) from = middle + 1;
    else last = middle - 1;
  }
  return ~from;
}
