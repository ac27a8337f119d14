import { JavaInterface } from "../../../runtime/interface.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaIterable } from "../lang/Iterable.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/Throwable.ts";
import type { Consumer } from "./function/Consumer.ts";
import type { Predicate } from "./function/Predicate.ts";
import { cursorOver, type JavaIterator } from "./Iterator.ts";

export interface Collection<E> extends JavaIterable<E> {
  size(): int;
  isEmpty(): boolean;
  contains(value: unknown): boolean;
  containsAll$<T>(other: Collection<T>): boolean;
  toArray(): unknown[];
  toArray<T>(target: T[]): T[];
  add(element: E): boolean;
  addAll<T extends E>(other: Collection<T>): boolean;
  remove(value: unknown): boolean;
  removeAll$<T>(other: Collection<T>): boolean;
  retainAll$<T>(other: Collection<T>): boolean;
  removeIf$(filter: Predicate<E>): boolean;
  clear(): void;
  [Symbol.iterator](): Iterator<E>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Collection<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Collection";
  static override readonly $interfaces: readonly JavaType[] = [JavaIterable];

  static $from(value: unknown): unknown {
    return isIterable(value) ? new CopiedCollection([...value]) : undefined;
  }
}

export abstract class AbstractCollection<E> extends JavaObject implements Collection<E> {
  static override readonly $name: string = "java.util.AbstractCollection";
  static override readonly $interfaces: readonly JavaType[] = [Collection];

  abstract size(): int;
  abstract iterator(): JavaIterator<E>;

  *[Symbol.iterator](): Iterator<E> {
    for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.next();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    return [...this].some((element) => equalsOf(value, element));
  }

  containsAll$<T>(other: Collection<T>): boolean {
    return [...other].every((element) => this.contains(element));
  }

  forEach(action: Consumer<E>): void {
    for (const element of this) action.accept(element);
  }

  toArray(): unknown[];
  toArray<T>(target: T[]): T[];
  toArray(target: unknown[] = []): unknown[] {
    const elements = [...this];
    if (target.length < elements.length) return elements;
    if (target.length > elements.length) target[elements.length] = null;
    return Object.assign(target, elements);
  }

  add(_element: E): boolean {
    throw new UnsupportedOperationException();
  }

  addAll<T extends E>(other: Collection<T>): boolean {
    return Array.from(other)
      .map((element) => this.add(element))
      .includes(true);
  }

  remove(value: unknown): boolean {
    return this.$removeWhere((element) => equalsOf(value, element), 1);
  }

  removeAll$<T>(other: Collection<T>): boolean {
    return this.$removeWhere((element) => other.contains(element));
  }

  retainAll$<T>(other: Collection<T>): boolean {
    return this.$removeWhere((element) => !other.contains(element));
  }

  removeIf$(filter: Predicate<E>): boolean {
    return this.$removeWhere((element) => filter.test(element));
  }

  clear(): void {
    this.$removeWhere(() => true);
  }

  $removeWhere(matches: (element: E) => boolean, limit: number = Infinity): boolean {
    let count = 0;
    for (const iterator = this.iterator(); count < limit && iterator.hasNext();) {
      if (!matches(iterator.next())) continue;
      iterator.remove();
      count++;
    }
    return count > 0;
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
