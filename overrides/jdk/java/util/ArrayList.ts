import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { equalsOf } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { Consumer } from "./function/Consumer.ts";
import type { UnaryOperator } from "./function/operators.ts";
import { checkUnchanged, eachOf } from "./Iterator.ts";
import { AbstractList, checkListIndex, checkPosition, hashOfSequence, type List, SubList } from "./List.ts";
import { IndexCursor, ListCursor, type ListIterator, type Walk } from "./ListIterator.ts";

/** A list in an array. Its methods go to the array, not through others that a subclass may override. */
export abstract class StoredList<E> extends AbstractList<E> {
  $elements: E[] = [];

  size(): int {
    return this.$elements.length;
  }

  /** Each class has its own words for an index that is out of range. */
  $checked(index: int): int {
    return checkListIndex(index, this.$elements.length);
  }

  $checkedPosition(index: int): int {
    return checkPosition(index, this.$elements.length);
  }

  get(index: int): E {
    return this.$elements[this.$checked(index)];
  }

  override set(index: int, element: E): E {
    const old = this.$elements[this.$checked(index)];
    this.$elements[index] = element;
    return old;
  }

  override add(element: E): boolean {
    this.$version++;
    this.$elements.push(element);
    return true;
  }

  override add$at(index: int, element: E): void {
    this.$insert(this.$checkedPosition(index), [element]);
  }

  override addAll(other: Collection<Extends<E>>): boolean {
    return this.$insert(this.$elements.length, other.toArray() as E[]);
  }

  /** @javaOnly */
  override addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    return this.$insert(this.$checkedPosition(index), other.toArray() as E[]);
  }

  $insert(index: int, added: E[]): boolean {
    if (added.length === 1) this.$elements.splice(index, 0, added[0]);
    else for (const element of added.concat(this.$elements.splice(index))) this.$elements.push(element);
    this.$version++;
    return added.length > 0;
  }

  override remove$at(index: int): E {
    return this.$take(this.$checked(index));
  }

  $take(index: int): E {
    this.$version++;
    // Engines shift without copying.
    return index === 0 ? this.$elements.shift()! : this.$elements.splice(index, 1)[0];
  }

  override remove(value: unknown): boolean {
    const index = this.$elements.findIndex((element) => equalsOf(value, element));
    if (index >= 0) this.$take(index);
    return index >= 0;
  }

  override clear(): void {
    this.$removeRange(0, this.$elements.length);
  }

  override $removeRange(from: int, to: int): void {
    this.$version++;
    this.$elements.splice(from, to - from);
  }

  override $removeWhere$(matches: (element: E) => boolean): boolean {
    const version = this.$version;
    const kept = this.$elements.filter((element) => !matches(element));
    checkUnchanged(version, this.$version);
    if (kept.length === this.$elements.length) return false;
    this.$elements = kept;
    this.$version++;
    return true;
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override $listed(): readonly E[] {
    return this.$elements;
  }

  override $each$(): Iterable<E> {
    return eachOf({ iterator: () => new IndexCursor(this, 0) });
  }

  override $toArray(): E[] {
    return [...this.$elements];
  }

  override $walker(): Walk<E> {
    return {
      ...super.$walker(),
      has: (index) => index !== this.$elements.length,
      at: (index) => {
        if (index < 0 || index >= this.$elements.length) throw new NoSuchElementException();
        return this.$elements[index];
      },
    };
  }

  /** @javaOnly */
  override listIterator$(index: int = 0): ListIterator<E> {
    return new ListCursor(this, checkPosition(index, this.$elements.length));
  }

  /** @javaOnly */
  override clone(): unknown {
    return Object.assign(super.clone() as object, { $elements: this.$toArray() });
  }
}

/** What ArrayList shares with Stack: its bulk operations do not iterate. */
export abstract class ResizableList<E> extends StoredList<E> {
  /** @javaOnly */
  override isEmpty(): boolean {
    return this.$elements.length === 0;
  }

  /** @javaOnly */
  override forEach(action: Consumer<E>): void {
    nonNull(action);
    const version = this.$version;
    for (const element of this.$elements) {
      action.accept(element);
      checkUnchanged(version, this.$version);
    }
  }

  override sort$(comparator: Comparator<E>): void {
    this.$elements.sort(orderOf(comparator));
    this.$version++;
  }

  override replaceAll$(operator: UnaryOperator<E>): void {
    this.$replaceInPlace$(nonNull(operator), 0, this.$elements.length);
    this.$version++;
  }

  override $replaceInPlace$(operator: UnaryOperator<E>, from: number, to: number): boolean {
    const version = this.$version;
    for (let index = from; index < to; index++) {
      this.$elements[index] = operator.apply(this.$elements[index]);
      checkUnchanged(version, this.$version);
    }
    return true;
  }
}

export class ArrayList<E> extends ResizableList<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.ArrayList";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<Extends<E>>);
  constructor(source: int | Collection<E> = 0) {
    super();
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    if (typeof source === "object") this.$elements = [...(source.toArray() as E[])];
  }

  override $setForPart$(index: int, element: E): E {
    return super.set(index, element);
  }

  override $listedOther(other: List<E>): readonly E[] {
    return [...eachOf(other)];
  }

  /** @javaOnly */
  override subList$(from: int, to: int): List<E> {
    return new SubList(this, from, to, this.$elements.length);
  }

  /** @javaOnly */
  override hashCode(): int {
    return hashOfSequence(this.$elements);
  }
}
