// Read-only views. Each refuses a change even when it would change nothing, as Java's do.
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { AbstractCollection, type Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { type JavaIterator, ReadOnlyIterator, refuseChange } from "./Iterator.ts";
import { List } from "./List.ts";
import { type ListIterator, ReadOnlyListIterator } from "./ListIterator.ts";
import { JavaSet, SortedSet } from "./Set.ts";

export class UnmodifiableCollection<E, C extends Collection<E> = Collection<E>> extends AbstractCollection<E> {
  readonly $inner: C;

  constructor(inner: C) {
    super();
    this.$inner = nonNull(inner);
  }

  size(): int {
    return this.$inner.size();
  }

  iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(this.$inner.iterator());
  }

  override contains(value: unknown): boolean {
    return this.$inner.contains(value);
  }

  override $toArray(): E[] {
    return this.$inner.toArray() as E[];
  }

  override addAll(): never {
    refuseChange();
  }

  override remove(): never {
    refuseChange();
  }

  override removeAll$(): never {
    refuseChange();
  }

  override retainAll$(): never {
    refuseChange();
  }

  override removeIf$(): never {
    refuseChange();
  }

  override clear(): never {
    refuseChange();
  }

  override toString(): string {
    return this.$inner.toString();
  }
}

/** What the views of sets and lists share. */
class UnmodifiableValue<E, C extends Collection<E>> extends UnmodifiableCollection<E, C> {
  override equals(other: unknown): boolean {
    return other === this || this.$inner.equals(other);
  }

  override hashCode(): int {
    return this.$inner.hashCode();
  }
}

export class UnmodifiableSet<E, C extends JavaSet<E> = JavaSet<E>> extends UnmodifiableValue<E, C> {
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];
}

export class UnmodifiableSortedSet<E> extends UnmodifiableSet<E, SortedSet<E>> implements SortedSet<E> {
  static override readonly $interfaces: readonly JavaType[] = [SortedSet];

  comparator(): Comparator<E> {
    return this.$inner.comparator();
  }

  first(): E {
    return this.$inner.first();
  }

  last(): E {
    return this.$inner.last();
  }

  headSet$(to: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.$inner.headSet$(to));
  }

  tailSet$(from: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.$inner.tailSet$(from));
  }

  subSet$(from: E, to: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.$inner.subSet$(from, to));
  }
}

export class UnmodifiableList<E> extends UnmodifiableValue<E, List<E>> implements List<E> {
  static override readonly $interfaces: readonly JavaType[] = [List];

  get(index: int): E {
    return this.$inner.get(index);
  }

  indexOf(value: unknown): int {
    return this.$inner.indexOf(value);
  }

  lastIndexOf$(value: unknown): int {
    return this.$inner.lastIndexOf$(value);
  }

  subList$(from: int, to: int): List<E> {
    return new UnmodifiableList(this.$inner.subList$(from, to));
  }

  listIterator$(index?: int): ListIterator<E> {
    return new ReadOnlyListIterator(this.$inner.listIterator$(index));
  }

  set(): never {
    refuseChange();
  }

  add$at(): never {
    refuseChange();
  }

  addAll$at(): never {
    refuseChange();
  }

  remove$at(): never {
    refuseChange();
  }

  sort$(): never {
    refuseChange();
  }

  replaceAll$(): never {
    refuseChange();
  }
}
