import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf } from "../lang/Object.ts";
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from "../lang/Throwable.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { ConcurrentModificationException } from "./exceptions.ts";
import type { UnaryOperator } from "./function/operators.ts";
import { Cursor, type JavaIterator } from "./Iterator.ts";
import { ListCursor, type ListIterator } from "./ListIterator.ts";

export interface List<E> extends Collection<E> {
  get(index: int): E;
  set(index: int, element: E): E;
  add$at(index: int, element: E): void;
  addAll$at<T extends E>(index: int, other: Collection<T>): boolean;
  remove$at(index: int): E;
  indexOf(value: unknown): int;
  lastIndexOf$(value: unknown): int;
  subList$(from: int, to: int): List<E>;
  listIterator$(index?: int): ListIterator<E>;
  sort$(comparator: Comparator<E>): void;
  replaceAll$(operator: UnaryOperator<E>): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class List<E> extends JavaInterface {
  static override readonly $name: string = "java.util.List";
  static override readonly $interfaces: readonly JavaType[] = [Collection];
}

export function checkListIndex(index: int, length: int): int {
  if (index >= 0 && index < length) return index;
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkInsertion(index: int, size: int): int {
  if (index >= 0 && index <= size) return index;
  throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

export function hashOfSequence<T>(items: readonly T[], hash: (item: T) => int = hashCodeOf): int {
  return items.reduce((sum, item) => (Math.imul(sum, 31) + hash(item)) | 0, 1);
}

export function areSequencesEqual<T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean = equalsOf,
): boolean {
  return a === b || (a !== null && b !== null && a.length === b.length && a.every((item, i) => same(item, b[i])));
}

export abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  static override readonly $name: string = "java.util.AbstractList";
  static override readonly $interfaces: readonly JavaType[] = [List];

  $version: int = 0;

  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    throw new UnsupportedOperationException();
  }

  add$at(_index: int, _element: E): void {
    throw new UnsupportedOperationException();
  }

  remove$at(_index: int): E {
    throw new UnsupportedOperationException();
  }

  override add(element: E): boolean {
    this.add$at(this.size(), element);
    return true;
  }

  addAll$at<T extends E>(index: int, other: Collection<T>): boolean {
    checkInsertion(index, this.size());
    const added = [...other];
    added.forEach((element, offset) => this.add$at(index + offset, element));
    return added.length > 0;
  }

  iterator(): JavaIterator<E> {
    return new Cursor({
      size: () => this.size(),
      at: (index) => this.get(index),
      version: () => this.$version,
      remove: (index) => (this.remove$at(index), true),
    });
  }

  listIterator$(index: int = 0): ListIterator<E> {
    return new ListCursor(this, checkInsertion(index, this.size()));
  }

  indexOf(value: unknown): int {
    return [...this].findIndex((element) => equalsOf(value, element));
  }

  lastIndexOf$(value: unknown): int {
    return [...this].findLastIndex((element) => equalsOf(value, element));
  }

  subList$(from: int, to: int): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  sort$(comparator: Comparator<E>): void {
    [...this].sort(orderOf(comparator)).forEach((element, index) => this.set(index, element));
  }

  replaceAll$(operator: UnaryOperator<E>): void {
    [...this].forEach((element, index) => this.set(index, operator.apply(element)));
  }

  override equals(other: unknown): boolean {
    return other instanceof List && areSequencesEqual([...this], [...other]);
  }

  override hashCode(): int {
    return hashOfSequence([...this]);
  }
}

class SubList<E> extends AbstractList<E> {
  readonly #whole: AbstractList<E>;
  readonly #start: int;
  #size: int;

  constructor(whole: AbstractList<E>, start: int, size: int) {
    super();
    this.#whole = whole;
    this.#start = start;
    this.#size = size;
    this.$version = whole.$version;
  }

  size(): int {
    if (this.$version !== this.#whole.$version) throw new ConcurrentModificationException();
    return this.#size;
  }

  get(index: int): E {
    return this.#whole.get(this.#start + checkListIndex(index, this.size()));
  }

  override set(index: int, element: E): E {
    return this.#whole.set(this.#start + checkListIndex(index, this.size()), element);
  }

  override add$at(index: int, element: E): void {
    this.#whole.add$at(this.#start + checkInsertion(index, this.size()), element);
    this.#resized(1);
  }

  override remove$at(index: int): E {
    const removed = this.#whole.remove$at(this.#start + checkListIndex(index, this.size()));
    this.#resized(-1);
    return removed;
  }

  #resized(change: int): void {
    this.#size += change;
    this.$version = this.#whole.$version;
  }
}
