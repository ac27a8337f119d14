import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from "../jdk/java/lang/Throwable.ts";
import { castFailure } from "./objects.ts";
import type { int } from "./types.ts";

export function newArray<T>(length: int, fill: T): T[] {
  // A literal is made in one step and at its size, where the first `push` makes room for seventeen.
  if (length === 2) return [fill, fill];
  if (length === 3) return [fill, fill, fill];
  if (length === 4) return [fill, fill, fill, fill];
  if (length === 8) return [fill, fill, fill, fill, fill, fill, fill, fill];
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  // `new Array(length)` would stay marked as having holes, which slows every read.
  const array: T[] = [];
  for (let index = 0; index < length; index++) array.push(fill);
  return array;
}

/** `new int[2][3]` is `newArrays([2, 3], 0)`. */
export function newArrays<T>(lengths: readonly int[], fill: unknown): T {
  for (const length of lengths) if (length < 0) throw new NegativeArraySizeException(`${length}`);
  const build = (depth: number): unknown[] => {
    const array = newArray(lengths[depth], fill);
    return depth === lengths.length - 1 ? array : array.map(() => build(depth + 1));
  };
  return build(0) as T;
}

function outOfBounds(index: int, length: int): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkIndex(index: int, length: int): int {
  return index >= 0 && index < length ? index : outOfBounds(index, length);
}

export function elementAt<T>(array: readonly T[], index: int): T {
  return array[checkIndex(index, array.length)];
}

export function setElement<T, V extends T = T>(array: T[], index: int, value: V): V {
  return (array[checkIndex(index, array.length)] = value);
}

/** Arrays do not record their element type, so any array passes. */
export function castArray<T>(value: unknown): T[] {
  return value === null || Array.isArray(value) ? (value as T[]) : castFailure(value, "[Ljava.lang.Object;");
}
