import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf } from "../lang/Object.ts";
import { IllegalArgumentException, IndexOutOfBoundsException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { UnaryOperator } from "./function/operators.ts";
import { checkUnchanged, eachOf, type JavaIterator, refuseChange } from "./Iterator.ts";
import { IndexCursor, ListCursor, type ListIterator, type Walk } from "./ListIterator.ts";

export interface List<E> extends Collection<E> {
  get(index: int): E;
  set(index: int, element: E): E;
  add$at(index: int, element: E): void;
  addAll$at(index: int, other: Collection<Extends<E>>): boolean;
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

export function checkPosition(index: int, size: int, last: int = size): int {
  if (index >= 0 && index <= last) return index;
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

/** Each method calls the overridable ones that the Javadoc names for it. */
export abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  static override readonly $name: string = "java.util.AbstractList";
  static override readonly $interfaces: readonly JavaType[] = [List];

  /** Counts the changes of size. */
  $version: int = 0;

  abstract get(index: int): E;

  /** @javaOnly */
  set(_index: int, _element: E): E {
    refuseChange();
  }

  add$at(_index: int, _element: E): void {
    refuseChange();
  }

  remove$at(_index: int): E {
    refuseChange();
  }

  override add(element: E): boolean {
    this.add$at(this.size(), element);
    return true;
  }

  /** @javaOnly */
  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    let next = checkPosition(index, this.size());
    for (const element of eachOf(other)) this.add$at(next++, element);
    return next > index;
  }

  override clear(): void {
    this.$removeRange(0, this.size());
  }

  /** @javaOnly */
  $removeRange(from: int, to: int): void {
    for (const iterator = new IndexCursor(this, from); from < to; from++) {
      iterator.next();
      iterator.remove();
    }
  }

  $setForPart$(index: int, element: E): E {
    return this.set(index, element);
  }

  /** An iterator fails once this differs. */
  $changes(): int {
    return this.$version;
  }

  $walker(): Walk<E> {
    return {
      has: (index) => index !== this.size(),
      at: (index) => {
        try {
          return this.get(index);
        } catch (error) {
          throw error instanceof IndexOutOfBoundsException ? new NoSuchElementException(error) : error;
        }
      },
      put: (index, element) => this.set(index, element),
      insert: (index, element) => this.add$at(index, element),
      drop: (index) => this.remove$at(index),
    };
  }

  iterator(): JavaIterator<E> {
    return new IndexCursor(this, 0);
  }

  /** @javaOnly */
  listIterator$(index: int = 0): ListIterator<E> {
    return new ListCursor(this, checkPosition(index, this.size()));
  }

  /** The elements, as the list's own searches and comparisons read them. @javaOnly */
  $listed(): readonly E[] {
    return [...eachOf({ iterator: () => new IndexCursor(this, 0) })];
  }

  indexOf(value: unknown): int {
    return this.$listed().findIndex((element) => equalsOf(value, element));
  }

  lastIndexOf$(value: unknown): int {
    return this.$listed().findLastIndex((element) => equalsOf(value, element));
  }

  subList$(from: int, to: int): List<E> {
    return new SubList(this, from, to, this.size());
  }

  /** @javaOnly */
  sort$(comparator: Comparator<E>): void {
    const iterator = this.listIterator$();
    for (const element of this.$toArray().sort(orderOf(comparator))) {
      iterator.next();
      iterator.set$(element);
    }
  }

  replaceAll$(operator: UnaryOperator<E>): void {
    if (this.$replaceInPlace$(nonNull(operator), 0, Infinity)) return;
    for (const iterator = this.listIterator$(); iterator.hasNext();) iterator.set$(operator.apply(iterator.next()));
  }

  /** Whether the list has done so without a method that a subclass could override. */
  $replaceInPlace$(_operator: UnaryOperator<E>, _from: number, _to: number): boolean {
    return false;
  }

  /** @javaOnly */
  override equals(other: unknown): boolean {
    return other === this || (other instanceof List && areSequencesEqual(this.$listed(), this.$listedOther(other)));
  }

  $listedOther(other: List<E>): readonly E[] {
    return other instanceof AbstractList ? other.$listed() : [...eachOf(other)];
  }

  /** @javaOnly */
  override hashCode(): int {
    return hashOfSequence([...this]);
  }
}

export class SubList<E> extends AbstractList<E> {
  private readonly whole: AbstractList<E>;
  private readonly start: int;
  private length: int;

  constructor(whole: AbstractList<E>, from: int, to: int, wholeSize: int) {
    super();
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > wholeSize) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    this.whole = whole;
    this.start = from;
    this.length = to - from;
    this.$version = whole.$version;
  }

  override $changes(): int {
    return this.whole.$changes();
  }

  size(): int {
    checkUnchanged(this.$version, this.$changes());
    return this.length;
  }

  get(index: int): E {
    return this.whole.get(this.inWhole(checkListIndex(index, this.length)));
  }

  /** @javaOnly */
  override set(index: int, element: E): E {
    return this.whole.$setForPart$(this.inWhole(checkListIndex(index, this.length)), element);
  }

  override add$at(index: int, element: E): void {
    this.whole.add$at(this.inWhole(checkPosition(index, this.length)), element);
    this.resized(1);
  }

  /** @javaOnly */
  override addAll(other: Collection<Extends<E>>): boolean {
    return this.addAll$at(this.length, other);
  }

  /** @javaOnly */
  override addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    checkPosition(index, this.length);
    const count = other.size();
    if (count === 0) return false;
    this.whole.addAll$at(this.inWhole(index), other);
    this.resized(count);
    return true;
  }

  /** @javaOnly */
  override remove$at(index: int): E {
    const removed = this.whole.remove$at(this.inWhole(checkListIndex(index, this.length)));
    this.resized(-1);
    return removed;
  }

  override $replaceInPlace$(operator: UnaryOperator<E>, from: number, to: number): boolean {
    return this.whole.$replaceInPlace$(operator, this.inWhole(from), this.inWhole(Math.min(to, this.length)));
  }

  override $removeRange(from: int, to: int): void {
    this.whole.$removeRange(this.inWhole(from), this.inWhole(to));
    this.resized(from - to);
  }

  /** @javaOnly */
  override $removeWhere$(matches: (element: E) => boolean): boolean {
    let [index, count] = [-this.inWhole(0), 0];
    const isInPart = (): boolean => index++ >= 0 && index <= this.length;
    const isChanged = this.whole.$removeWhere$((element) => isInPart() && matches(element) && ++count > 0);
    this.resized(-count);
    return isChanged;
  }

  /** @javaOnly */
  override $walker(): Walk<E> {
    const whole = this.whole.$walker();
    return {
      put: (index, element) => whole.put(this.start + index, element),
      insert: (index, element) => (whole.insert(this.start + index, element), this.resized(1)),
      drop: (index) => (whole.drop(this.start + index), this.resized(-1)),
      has: (index) => index !== this.length,
      at: (index) => {
        if (index < 0 || index >= this.length) throw new NoSuchElementException();
        return whole.at(this.start + index);
      },
    };
  }

  /** @javaOnly */
  override iterator(): JavaIterator<E> {
    return this.listIterator$();
  }

  /** @javaOnly */
  override $listed(): readonly E[] {
    return [...this];
  }

  override subList$(from: int, to: int): List<E> {
    return new SubList(this, from, to, this.length);
  }

  private inWhole(index: int): int {
    this.size();
    return this.start + index;
  }

  private resized(change: int): void {
    this.length += change;
    this.$version = this.$changes();
  }
}
