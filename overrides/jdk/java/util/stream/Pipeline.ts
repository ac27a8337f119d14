import { caught } from "../../../../runtime/exceptions.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { int, JavaType, long } from "../../../../runtime/types.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Runnable } from "../../lang/Runnable.ts";
import { IllegalArgumentException, IllegalStateException, type Throwable } from "../../lang/Throwable.ts";
import type { Order } from "../Comparator.ts";
import type { Supplier } from "../function/Supplier.ts";
import { HashSet } from "../HashSet.ts";
import { filtered, inOrder, limited, mapped, takenWhile } from "./steps.ts";

/** What the stages of one stream have in common. */
interface Shared {
  closers: (() => void)[];
}

/** The number of elements, if it is known without running the stages. */
export type Size = (() => number | undefined) | undefined;

type Stage<T, S> = new (elements: Iterable<T>, size?: Size, shared?: Shared) => S;

function checkCount(count: long): number {
  if (count < 0) throw new IllegalArgumentException(`${count}`);
  return Number(count);
}

/** What the four kinds of stream share. There is one thread, so a parallel stream runs in order too. */
export abstract class Pipeline<T> extends JavaObject implements AutoCloseable {
  static override readonly $interfaces: readonly JavaType[] = [AutoCloseable];

  private elements: Iterable<T> | undefined;
  private readonly size: Size;
  private readonly shared: Shared;

  /** @internal */
  constructor(elements: Iterable<T>, size?: Size, shared: Shared = { closers: [] }) {
    super();
    this.elements = elements;
    this.size = size;
    this.shared = shared;
  }

  abstract $box(element: T): unknown;
  abstract $compare(a: T, b: T): int;

  /** A stream gives its elements once. */
  $take(): Iterable<T> {
    const elements = this.$unused();
    this.elements = undefined;
    return elements;
  }

  $isSized(): boolean {
    return this.size?.() !== undefined;
  }

  $unused(): Iterable<T> {
    if (this.elements) return this.elements;
    throw new IllegalStateException("stream has already been operated upon or closed");
  }

  [Symbol.iterator](): Iterator<T> {
    return this.$take()[Symbol.iterator]();
  }

  $then(step: (source: Iterable<T>) => Iterable<T>, resize?: (size: number) => number): this {
    const size = (): number | undefined => {
      const before = resize && this.size?.();
      return before === undefined ? before : resize!(before);
    };
    return new (this.constructor as Stage<T, this>)(step(this.$take()), size, this.shared);
  }

  $map<F, R, S>(kind: Stage<R, S>, mapper: F, apply: (element: T) => R): S {
    nonNull(mapper);
    return new kind(mapped(this.$take(), apply), this.size, this.shared);
  }

  $flatMap<F, R, S>(kind: Stage<R, S>, mapper: F, apply: (element: T) => Pipeline<R> | null): S {
    nonNull(mapper);
    const flattened = function* (source: Iterable<T>): Iterable<R> {
      for (const element of source) {
        const inner = apply(element);
        try {
          yield* inner ?? [];
        } finally {
          inner?.close();
        }
      }
    };
    return new kind(flattened(this.$take()), undefined, this.shared);
  }

  $concat(other: this): this {
    nonNull(other);
    const parts = [this.$take(), other.$take()];
    const both = function* (): Iterable<T> {
      for (const part of parts) yield* part;
    };
    const total = (this.size?.() ?? NaN) + (other.size?.() ?? NaN);
    const closers = [() => this.close(), () => other.close()];
    return new (this.constructor as Stage<T, this>)(both(), Number.isNaN(total) ? undefined : () => total, { closers });
  }

  $sorted(order: Order<T>): this {
    return this.$then((source) => inOrder(source, order), Number);
  }

  $first(): T | undefined {
    const [first] = this;
    return first;
  }

  $reduce(combine: (a: T, b: T) => T, start?: T): T | undefined {
    let result = start;
    for (const element of this) result = result === undefined ? element : combine(result, element);
    return result;
  }

  $collect<R>(supplier: Supplier<R>, accumulator: { accept(result: R, element: T): void }, combiner: unknown): R {
    [supplier, accumulator, combiner].forEach(nonNull);
    const elements = this.$take();
    const result = supplier.get();
    for (const element of elements) accumulator.accept(result, element);
    return result;
  }

  distinct(): this {
    const seen = new HashSet<unknown>();
    return this.$then((source) => filtered(source, (element) => seen.add(this.$box(element))));
  }

  sorted(): this {
    return this.$sorted(this.$compare);
  }

  limit(maxSize: long): this {
    const count = checkCount(maxSize);
    return this.$then(
      (source) => limited(source, count),
      (size) => Math.min(size, count),
    );
  }

  skip(amount: long): this {
    const count = checkCount(amount);
    let seen = 0;
    if (count === 0) return this;
    return this.$then(
      (source) => filtered(source, () => ++seen > count),
      (size) => Math.max(size - count, 0),
    );
  }

  /** As on the JVM, no stage runs if the size is known. */
  count(): long {
    const elements = this.$take();
    let count = this.size?.();
    if (count !== undefined) return count;
    count = 0;
    for (const _ of elements) count++;
    return count;
  }

  sequential(): this {
    return this;
  }

  parallel(): this {
    return this;
  }

  onClose(handler: Runnable): this {
    this.$unused();
    nonNull(handler);
    this.shared.closers.push(() => handler.run());
    return this;
  }

  close(): void {
    this.elements = undefined;
    let first: Throwable | undefined;
    for (const closer of this.shared.closers.splice(0)) {
      try {
        closer();
      } catch (error) {
        if (!first) first = caught(error);
        else if (error !== first) first.addSuppressed(caught(error));
      }
    }
    if (first) throw first;
  }
}

/** The operations that take a predicate `P` or a consumer `C`, whose types differ for each kind of stream. */
export abstract class TypedPipeline<
  T,
  P extends { test(element: T): boolean },
  C extends { accept(element: T): void },
> extends Pipeline<T> {
  filter(predicate: P): this {
    nonNull(predicate);
    return this.$then((source) => filtered(source, (element) => predicate.test(element)));
  }

  takeWhile(predicate: P): this {
    nonNull(predicate);
    return this.$then((source) => takenWhile(source, (element) => predicate.test(element)));
  }

  dropWhile(predicate: P): this {
    nonNull(predicate);
    let hasBegun = false;
    return this.$then((source) => filtered(source, (element) => (hasBegun ||= !predicate.test(element))));
  }

  peek(action: C): this {
    nonNull(action);
    return this.$then((source) => mapped(source, (element) => (action.accept(element), element)), Number);
  }

  forEach(action: C): void {
    nonNull(action);
    for (const element of this) action.accept(element);
  }

  forEachOrdered(action: C): void {
    this.forEach(action);
  }

  anyMatch(predicate: P): boolean {
    return this.filter(predicate).$first() !== undefined;
  }

  noneMatch(predicate: P): boolean {
    return !this.anyMatch(predicate);
  }

  allMatch(predicate: P): boolean {
    return this.dropWhile(predicate).$first() === undefined;
  }
}
