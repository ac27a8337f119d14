import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaIterable } from "../lang/Iterable.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Consumer } from "./function/Consumer.ts";
import type { Predicate } from "./function/Predicate.ts";
import type { IntFunction } from "./function/primitives.ts";
import { cursorOver, eachOf, type JavaIterator, refuseChange } from "./Iterator.ts";

export interface Collection<E> extends JavaIterable<E> {
  size(): int;
  isEmpty(): boolean;
  contains(value: unknown): boolean;
  containsAll$<T>(other: Collection<T>): boolean;
  toArray(): unknown[];
  toArray<T>(target: T[]): T[];
  add(element: E): boolean;
  addAll(other: Collection<Extends<E>>): boolean;
  remove(value: unknown): boolean;
  removeAll$<T>(other: Collection<T>): boolean;
  retainAll$<T>(other: Collection<T>): boolean;
  clear(): void;
  [Symbol.iterator](): Iterator<E>;
}

export abstract class Collection<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Collection";
  static override readonly $interfaces: readonly JavaType[] = [JavaIterable];

  static $from(value: unknown): unknown {
    return isIterable(value) ? new CopiedCollection([...value]) : undefined;
  }

  removeIf$(filter: Predicate<E>): boolean {
    nonNull(filter);
    return removeWhere(this, (element) => filter.test(element));
  }

  toArray$generated<T>(generator: IntFunction<T[]>): T[] {
    return this.toArray(generator.apply(0));
  }
}

/** Stops after `limit` removals. */
export function removeWhere<E>(
  source: JavaIterable<E>,
  matches: (element: E) => boolean,
  limit: number = Infinity,
): boolean {
  let count = 0;
  for (const iterator = source.iterator(); count < limit && iterator.hasNext();) {
    if (!matches(iterator.next())) continue;
    iterator.remove();
    count++;
  }
  return count > 0;
}

export function copyInto(target: unknown[], elements: unknown[]): unknown[] {
  if (target.length < elements.length) return elements;
  if (target.length > elements.length) target[elements.length] = null;
  return Object.assign(target, elements);
}

/** Each method calls the overridable ones that the Javadoc names for it. */
export abstract class AbstractCollection<E> extends JavaObject implements Collection<E> {
  static override readonly $name: string = "java.util.AbstractCollection";
  static override readonly $interfaces: readonly JavaType[] = [Collection];

  abstract size(): int;
  abstract iterator(): JavaIterator<E>;

  [Symbol.iterator](): Iterator<E> {
    return eachOf(this);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    for (const element of this) if (equalsOf(value, element)) return true;
    return false;
  }

  containsAll$<T>(other: Collection<T>): boolean {
    for (const element of eachOf(other)) if (!this.contains(element)) return false;
    return true;
  }

  /** @javaOnly */
  forEach(action: Consumer<E>): void {
    nonNull(action);
    for (const element of this) action.accept(element);
  }

  toArray(): unknown[];
  toArray<T>(target: T[]): T[];
  toArray(target: unknown[] = []): unknown[] {
    return copyInto(target, this.$toArray());
  }

  toArray$generated<T>(generator: IntFunction<T[]>): T[] {
    return this.toArray(generator.apply(0));
  }

  /** The elements for a stream. */
  $each$(): Iterable<E> {
    return eachOf(this);
  }

  $toArray(): E[] {
    this.size();
    return [...this];
  }

  add(_element: E): boolean {
    refuseChange();
  }

  addAll(other: Collection<Extends<E>>): boolean {
    let isChanged = false;
    for (const element of eachOf(other)) isChanged = this.add(element) || isChanged;
    return isChanged;
  }

  remove(value: unknown): boolean {
    return removeWhere(this, (element) => equalsOf(value, element), 1);
  }

  removeAll$<T>(other: Collection<T>): boolean {
    nonNull(other);
    return this.$removeWhere$((element) => other.contains(element));
  }

  retainAll$<T>(other: Collection<T>): boolean {
    nonNull(other);
    return this.$removeWhere$((element) => !other.contains(element));
  }

  removeIf$(filter: Predicate<E>): boolean {
    nonNull(filter);
    return this.$removeWhere$((element) => filter.test(element));
  }

  clear(): void {
    removeWhere(this, () => true);
  }

  $removeWhere$(matches: (element: E) => boolean): boolean {
    return removeWhere(this, matches);
  }

  override toString(): string {
    return `[${[...this].map((element) => (Object.is(element, this) ? "(this Collection)" : stringOf(element))).join(", ")}]`;
  }
}

/** What a JavaScript caller may give as a collection. A string is not one. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

class CopiedCollection<E> extends AbstractCollection<E> {
  readonly #elements: E[];

  constructor(elements: E[]) {
    super();
    this.#elements = elements;
  }

  size(): int {
    return this.#elements.length;
  }

  iterator(): JavaIterator<E> {
    return cursorOver(this.#elements);
  }
}
