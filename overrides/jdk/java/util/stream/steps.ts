// The intermediate operations, on JavaScript's iterables. Each pulls no element that it does not need.
import { lambda } from "../../../../runtime/lambda.ts";
import { longAdd } from "../../../../runtime/long.ts";
import type { long } from "../../../../runtime/types.ts";
import type { Order } from "../Comparator.ts";
import { NoSuchElementException } from "../exceptions.ts";
import { JavaIterator } from "../Iterator.ts";

export function* mapped<T, R>(source: Iterable<T>, change: (element: T) => R): Iterable<R> {
  for (const element of source) yield change(element);
}

export function* filtered<T>(source: Iterable<T>, keeps: (element: T) => boolean): Iterable<T> {
  for (const element of source) if (keeps(element)) yield element;
}

export function* takenWhile<T>(source: Iterable<T>, holds: (element: T) => boolean): Iterable<T> {
  for (const element of source) {
    if (!holds(element)) return;
    yield element;
  }
}

export function* limited<T>(source: Iterable<T>, count: number): Iterable<T> {
  if (count === 0) return;
  for (const element of source) {
    yield element;
    if (--count === 0) return;
  }
}

export function* inOrder<T>(source: Iterable<T>, order: Order<T>): Iterable<T> {
  yield* [...source].sort(order);
}

export const ALWAYS: { test(element: unknown): boolean } = { test: () => true };

export function* iterated<T>(seed: T, hasNext: { test(element: T): boolean }, next: (element: T) => T): Iterable<T> {
  for (let element = seed; hasNext.test(element); element = next(element)) yield element;
}

export function iteratorOver<T>(elements: Iterable<T>): JavaIterator<T> {
  const source = elements[Symbol.iterator]();
  let ahead: IteratorResult<T> | undefined;
  const hasNext = (): boolean => !(ahead ??= source.next()).done;
  const next = (): T => {
    if (!hasNext()) throw new NoSuchElementException();
    const { value } = ahead!;
    ahead = undefined;
    return value;
  };
  return Object.assign(lambda<JavaIterator<T>>(JavaIterator, ["next"], next), { hasNext });
}

export function* generated<T>(supply: () => T): Iterable<T> {
  for (;;) yield supply();
}

/** Works out its elements only when they are first asked for. */
export function* deferred<T>(elements: () => Iterable<T>): Iterable<T> {
  yield* elements();
}

export function* counted(first: long, count: number): Iterable<long> {
  for (let done = 0; done < count; done++) yield longAdd(first, done);
}
