import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import type { Collection } from "./Collection.ts";
import type { BiConsumer } from "./function/BiConsumer.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { JavaFunction } from "./function/Function.ts";
import { Cursor, type JavaIterator } from "./Iterator.ts";
import { EntrySet, KeySet, Values } from "./map-views.ts";
import { type MapEntry, Mapping } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";

export interface JavaMap<K, V> {
  size(): int;
  isEmpty(): boolean;
  containsKey(key: unknown): boolean;
  containsValue$(value: unknown): boolean;
  get(key: unknown): V;
  getOrDefault$(key: unknown, fallback: V): V;
  put(key: K, value: V): V;
  putIfAbsent(key: K, value: V): V;
  putAll$(other: JavaMap<K, V>): void;
  computeIfAbsent$(key: K, create: JavaFunction<K, V>): V;
  merge$(key: K, value: V, combine: BiFunction<V, V, V>): V;
  compute$(key: K, update: BiFunction<K, V, V>): V;
  computeIfPresent$(key: K, update: BiFunction<K, V, V>): V;
  replace$(key: K, value: V): V;
  replaceAll$(update: BiFunction<K, V, V>): void;
  remove(key: unknown): V;
  clear(): void;
  keySet(): JavaSet<K>;
  values(): Collection<V>;
  entrySet(): JavaSet<MapEntry<K, V>>;
  forEach$(action: BiConsumer<K, V>): void;
  [Symbol.iterator](): Iterator<[K, V]>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class JavaMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.Map";

  /** A JavaScript caller may give a Map or a plain object. */
  static $from(value: unknown): unknown {
    if (value instanceof Map) return new CopiedMap(value);
    const isPlain = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
    return isPlain ? new CopiedMap(Object.entries(value)) : undefined;
  }
}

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

  compute$(key: K, update: BiFunction<K, V, V>): V {
    return this.$storeComputed$(key, update.apply(key, this.get(key)));
  }

  computeIfPresent$(key: K, update: BiFunction<K, V, V>): V {
    return this.get(key) === null ? null! : this.compute$(key, update);
  }

  replace$(key: K, value: V): V {
    return this.containsKey(key) ? this.put(key, value) : null!;
  }

  replaceAll$(update: BiFunction<K, V, V>): void {
    for (const [key, value] of this) this.put(key, update.apply(key, value));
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

/** Keeps the order that it was given, and searches it from the start. */
class CopiedMap<K, V> extends StoredMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];

  #mappings: Mapping<K, V>[];

  constructor(entries: Iterable<[K, V]>) {
    super();
    this.#mappings = Array.from(entries, ([key, value]) => new Mapping(key, value));
  }

  size(): int {
    return this.#mappings.length;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.#mappings.find((mapping) => equalsOf(key, mapping.key));
  }

  $insert(key: K, value: V): void {
    this.#mappings.push(new Mapping(key, value));
  }

  $delete(mapping: Mapping<K, V>): void {
    this.#mappings = this.#mappings.filter((each) => each !== mapping);
  }

  $mappings(): Mapping<K, V>[] {
    return [...this.#mappings];
  }
}
