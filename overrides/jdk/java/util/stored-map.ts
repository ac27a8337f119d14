import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import { AbstractCollection, type Collection } from "./Collection.ts";
import type { BiConsumer } from "./function/BiConsumer.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { JavaFunction } from "./function/Function.ts";
import { Cursor, type JavaIterator } from "./Iterator.ts";
import { JavaMap, type MapEntry, type Mapping } from "./Map.ts";
import { AbstractSet, type JavaSet } from "./Set.ts";

/** A map, from the few operations in which the ways of storing one differ. */
export abstract class StoredMap<K, V> extends JavaObject implements JavaMap<K, V> {
  $version: int = 0;

  abstract size(): int;
  abstract $find(key: unknown): Mapping<K, V> | undefined;
  /** The key is absent. `computed` marks the additions of `merge` and `computeIfAbsent`. */
  abstract $insert(key: K, value: V, computed?: boolean): void;
  abstract $delete(mapping: Mapping<K, V>): void;
  /** A copy, in the order of iteration. */
  abstract $mappings(): Mapping<K, V>[];

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const { key, value } of this.$mappings()) yield [key, value];
  }

  /** An iterator fails once this differs. */
  $changes(): int {
    return this.$version;
  }

  /** Walks the mappings as they are now, showing `part` of each. */
  $cursor<E>(part: (mapping: Mapping<K, V>) => E): JavaIterator<E> {
    const mappings = this.$mappings();
    return new Cursor({
      size: () => mappings.length,
      at: (index) => part(mappings[index]),
      version: () => this.$changes(),
      remove: (index) => (this.remove(mappings[index].key), false),
    });
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.$find(key) !== undefined;
  }

  containsValue$(value: unknown): boolean {
    return this.values().contains(value);
  }

  get(key: unknown): V {
    const found = this.$find(key);
    return found === undefined ? null! : found.value;
  }

  getOrDefault$(key: unknown, fallback: V): V {
    return this.containsKey(key) ? this.get(key) : fallback;
  }

  put(key: K, value: V): V {
    const found = this.$find(key);
    if (found) return found.setValue$(value);
    this.$insert(key, value);
    return null!;
  }

  putIfAbsent(key: K, value: V): V {
    return this.get(key) ?? this.put(key, value);
  }

  putAll$(other: JavaMap<K, V>): void {
    for (const [key, value] of other) this.put(key, value);
  }

  computeIfAbsent$(key: K, create: JavaFunction<K, V>): V {
    const value = this.get(key) ?? create.apply(key);
    return value === null ? value : this.$storeComputed$(key, value);
  }

  merge$(key: K, value: V, combine: BiFunction<V, V, V>): V {
    nonNull(value);
    const old = this.get(key);
    return this.$storeComputed$(key, old === null ? value : combine.apply(old, value));
  }

  $storeComputed$(key: K, value: V): V {
    if (value === null) this.remove(key);
    else if (this.containsKey(key)) this.put(key, value);
    else this.$insert(key, value, true);
    return value;
  }

  remove(key: unknown): V {
    const found = this.$find(key);
    if (found) this.$delete(found);
    return found ? found.value : null!;
  }

  clear(): void {
    for (const mapping of this.$mappings().reverse()) this.$delete(mapping);
  }

  keySet(): JavaSet<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntrySet(this);
  }

  forEach$(action: BiConsumer<K, V>): void {
    for (const entry of this.entrySet()) action.accept(entry.getKey(), entry.getValue());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof JavaMap &&
      other.size() === this.size() &&
      [...this].every(([key, value]) => other.containsKey(key) && equalsOf(value, other.get(key)))
    );
  }

  override hashCode(): int {
    return this.entrySet().hashCode();
  }

  override toString(): string {
    return `{${this.$mappings().join(", ")}}`;
  }
}

export class KeySet<K> extends AbstractSet<K> {
  readonly $map: StoredMap<K, unknown>;

  /** @internal */
  constructor(map: StoredMap<K, unknown>) {
    super();
    this.$map = map;
  }

  size(): int {
    return this.$map.size();
  }

  iterator(): JavaIterator<K> {
    return this.$map.$cursor(({ key }) => key);
  }

  override contains(value: unknown): boolean {
    return this.$map.containsKey(value);
  }

  override remove(value: unknown): boolean {
    const found = this.$map.$find(value);
    if (found) this.$map.$delete(found);
    return found !== undefined;
  }
}

/** A set that owns the map whose keys it is. */
export class StoredSet<E> extends KeySet<E> {
  override add(element: E): boolean {
    return this.$map.put(element, this) === null;
  }
}

class Values<V> extends AbstractCollection<V> {
  readonly #map: StoredMap<unknown, V>;

  constructor(map: StoredMap<unknown, V>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JavaIterator<V> {
    return this.#map.$cursor(({ value }) => value);
  }
}

class EntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  readonly #map: StoredMap<K, V>;

  constructor(map: StoredMap<K, V>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.#map.$cursor((mapping) => mapping);
  }
}
