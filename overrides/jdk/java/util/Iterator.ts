import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalStateException, UnsupportedOperationException } from "../lang/Throwable.ts";
import { ConcurrentModificationException, NoSuchElementException } from "./exceptions.ts";
import type { Consumer } from "./function/Consumer.ts";

export interface JavaIterator<E> {
  hasNext(): boolean;
  next(): E;
}

export abstract class JavaIterator<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Iterator";

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining$(action: Consumer<E>): void {
    nonNull(action);
    while (this.hasNext()) action.accept(this.next());
  }
}

/** Walks any of Java's iterables, which JavaScript's own loops can do only for the stand-ins. */
export function* eachOf<E>(source: { iterator(): JavaIterator<E> }): Generator<E> {
  for (const iterator = source.iterator(); iterator.hasNext();) yield iterator.next();
}

export function refuseChange(): never {
  throw new UnsupportedOperationException();
}

/** An iterator that fails once its collection's `version` has changed behind its back. */
export abstract class Cursor<E> extends JavaObject implements JavaIterator<E> {
  static override readonly $interfaces: readonly JavaType[] = [JavaIterator];

  readonly $version: () => int;
  $expected: int;

  constructor(version: () => int) {
    super();
    this.$version = version;
    this.$expected = version();
  }

  abstract hasNext(): boolean;
  abstract next(): E;
  abstract remove(): void;

  forEachRemaining$(action: Consumer<E>): void {
    JavaIterator.prototype.forEachRemaining$.call(this, action);
  }

  $check(): void {
    checkUnchanged(this.$expected, this.$version());
  }
}

export function checkUnchanged(expected: int, version: int): void {
  if (expected !== version) throw new ConcurrentModificationException();
}

/** Shows a `part` of each item. Like the JVM's iterators of maps and sets, it looks one item ahead. */
export class Lookahead<T, E = T> extends Cursor<E> {
  readonly $items: Iterator<T>;
  readonly $part: (item: T) => E;
  readonly $drop: ((item: T) => unknown) | undefined;
  $ahead: IteratorResult<T>;
  $given: T | undefined;

  constructor(items: Iterable<T>, part: (item: T) => E, drop?: (item: T) => unknown, version: () => int = () => 0) {
    super(version);
    this.$items = items[Symbol.iterator]();
    this.$part = part;
    this.$drop = drop;
    this.$ahead = this.$items.next();
  }

  hasNext(): boolean {
    return !this.$ahead.done;
  }

  next(): E {
    this.$check();
    if (this.$ahead.done) throw new NoSuchElementException();
    const part = this.$part(this.$ahead.value);
    this.$given = this.$ahead.value;
    this.$ahead = this.$items.next();
    return part;
  }

  remove(): void {
    if (!this.$drop) refuseChange();
    if (this.$given === undefined) throw new IllegalStateException();
    this.$check();
    this.$drop(this.$given);
    this.$given = undefined;
    this.$expected = this.$version();
  }
}

export function itself<T>(value: T): T {
  return value;
}

/** Walks a copy, and removes from the array itself. */
export function cursorOver<E>(elements: E[]): JavaIterator<E> {
  return new Lookahead([...elements], itself, (element) => elements.splice(elements.indexOf(element), 1));
}

/** Passes on what another iterator gives, and refuses to remove. */
export class ReadOnlyIterator<E> extends Cursor<E> {
  readonly $inner: JavaIterator<E>;
  readonly $wrap: (element: E) => E;

  constructor(inner: JavaIterator<E>, wrap: (element: E) => E = itself) {
    super(() => 0);
    this.$inner = inner;
    this.$wrap = wrap;
  }

  hasNext(): boolean {
    return this.$inner.hasNext();
  }

  next(): E {
    return this.$wrap(this.$inner.next());
  }

  remove(): void {
    refuseChange();
  }
}
