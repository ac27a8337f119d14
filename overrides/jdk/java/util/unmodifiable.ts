// Read-only views. Each refuses a change even when it would change nothing, as Java's do.
import { lambda } from "../../../runtime/lambda.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { UnsupportedOperationException } from "../lang/Throwable.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { JavaIterator } from "./Iterator.ts";
import { AbstractList, type List } from "./List.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";
import { JavaSet, SortedSet } from "./Set.ts";

function refuseChange(): never {
  throw new UnsupportedOperationException();
}

function readOnlyIterator<E>(iterator: JavaIterator<E>): JavaIterator<E> {
  return Object.assign(
    lambda<JavaIterator<E>>(JavaIterator, ["next"], () => iterator.next()),
    { hasNext: () => iterator.hasNext() },
  );
}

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
    return readOnlyIterator(this.$inner.iterator());
  }

  override contains(value: unknown): boolean {
    return this.$inner.contains(value);
  }

  override addAll(): never {
    refuseChange();
  }

  override $removeWhere(): never {
    refuseChange();
  }
}

export class UnmodifiableSet<E, C extends JavaSet<E> = JavaSet<E>> extends UnmodifiableCollection<E, C> {
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];

  override equals(other: unknown): boolean {
    return this.$inner.equals(other);
  }

  override hashCode(): int {
    return this.$inner.hashCode();
  }
}

export class UnmodifiableSortedSet<E> extends UnmodifiableSet<E, SortedSet<E>> {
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
}

export class UnmodifiableList<E> extends AbstractList<E> {
  readonly #inner: List<E>;

  constructor(inner: List<E>) {
    super();
    this.#inner = nonNull(inner);
  }

  size(): int {
    return this.#inner.size();
  }

  get(index: int): E {
    return this.#inner.get(index);
  }

  override addAll(): never {
    refuseChange();
  }

  override $removeWhere(): never {
    refuseChange();
  }
}

export class UnmodifiableMap<K, V> extends StoredMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];

  readonly #inner: JavaMap<K, V>;

  constructor(inner: JavaMap<K, V>) {
    super();
    this.#inner = nonNull(inner);
  }

  size(): int {
    return this.#inner.size();
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.#inner.containsKey(key) ? new FixedMapping(key as K, this.#inner.get(key)) : undefined;
  }

  $mappings(): Mapping<K, V>[] {
    return Array.from(this.#inner, ([key, value]) => new FixedMapping(key, value));
  }

  $insert(): never {
    refuseChange();
  }

  $delete(): never {
    refuseChange();
  }

  override remove(): never {
    refuseChange();
  }

  override clear(): never {
    refuseChange();
  }
}

class FixedMapping<K, V> extends Mapping<K, V> {
  override setValue$(): never {
    refuseChange();
  }
}
