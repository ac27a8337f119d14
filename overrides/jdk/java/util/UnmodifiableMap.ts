import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import type { BiConsumer } from "./function/BiConsumer.ts";
import { type JavaIterator, ReadOnlyIterator, refuseChange } from "./Iterator.ts";
import { JavaMap } from "./Map.ts";
import { FixedMapping, type MapEntry } from "./MapEntry.ts";
import { SortedMap } from "./NavigableMap.ts";
import type { JavaSet } from "./Set.ts";
import { UnmodifiableCollection, UnmodifiableSet } from "./unmodifiable.ts";

class UnmodifiableEntries<K, V> extends UnmodifiableSet<MapEntry<K, V>> {
  override iterator(): JavaIterator<MapEntry<K, V>> {
    return new ReadOnlyIterator(this.$inner.iterator(), (entry) => new FixedMapping(entry.getKey(), entry.getValue()));
  }
}

/** A read-only view. It refuses a change even when it would change nothing, as Java's does. */
export class UnmodifiableMap<K, V, M extends JavaMap<K, V> = JavaMap<K, V>>
  extends JavaObject
  implements JavaMap<K, V>
{
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];

  readonly $inner: M;

  constructor(inner: M) {
    super();
    this.$inner = nonNull(inner);
  }

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const entry of this.entrySet()) yield [entry.getKey(), entry.getValue()];
  }

  size(): int {
    return this.$inner.size();
  }

  isEmpty(): boolean {
    return this.$inner.isEmpty();
  }

  containsKey(key: unknown): boolean {
    return this.$inner.containsKey(key);
  }

  containsValue$(value: unknown): boolean {
    return this.$inner.containsValue$(value);
  }

  get(key: unknown): V {
    return this.$inner.get(key);
  }

  getOrDefault$(key: unknown, fallback: V): V {
    return this.$inner.getOrDefault$(key, fallback);
  }

  forEach$(action: BiConsumer<K, V>): void {
    this.$inner.forEach$(action);
  }

  keySet(): JavaSet<K> {
    return new UnmodifiableSet<K>(this.$inner.keySet());
  }

  values(): Collection<V> {
    return new UnmodifiableCollection<V>(this.$inner.values());
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new UnmodifiableEntries(this.$inner.entrySet());
  }

  override equals(other: unknown): boolean {
    return other === this || this.$inner.equals(other);
  }

  override hashCode(): int {
    return this.$inner.hashCode();
  }

  override toString(): string {
    return this.$inner.toString();
  }

  put(): never {
    refuseChange();
  }

  putIfAbsent(): never {
    refuseChange();
  }

  /** @javaOnly */
  putAll$(): never {
    refuseChange();
  }

  remove(): never {
    refuseChange();
  }

  remove$mapping(): never {
    refuseChange();
  }

  /** @javaOnly */
  replace$(): never {
    refuseChange();
  }

  replace$mapping(): never {
    refuseChange();
  }

  replaceAll$(): never {
    refuseChange();
  }

  computeIfAbsent$(): never {
    refuseChange();
  }

  computeIfPresent$(): never {
    refuseChange();
  }

  compute$(): never {
    refuseChange();
  }

  merge$(): never {
    refuseChange();
  }

  clear(): never {
    refuseChange();
  }
}

export class UnmodifiableSortedMap<K, V> extends UnmodifiableMap<K, V, SortedMap<K, V>> implements SortedMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [SortedMap];

  comparator(): Comparator<K> {
    return this.$inner.comparator();
  }

  firstKey(): K {
    return this.$inner.firstKey();
  }

  lastKey(): K {
    return this.$inner.lastKey();
  }

  headMap$(to: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.$inner.headMap$(to));
  }

  tailMap$(from: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.$inner.tailMap$(from));
  }

  subMap$(from: K, to: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.$inner.subMap$(from, to));
  }
}
