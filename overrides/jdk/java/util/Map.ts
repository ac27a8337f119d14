import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Collection } from "./Collection.ts";
import type { BiConsumer } from "./function/BiConsumer.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { JavaFunction } from "./function/Function.ts";
import { checkUnchanged, eachOf, type JavaIterator, Lookahead } from "./Iterator.ts";
import { EntrySet, KeySet, Values } from "./map-views.ts";
import { type MapEntry, Mapping } from "./MapEntry.ts";
import { type JavaSet, unlessRefused } from "./Set.ts";

export interface JavaMap<K, V> {
  size(): int;
  isEmpty(): boolean;
  containsKey(key: unknown): boolean;
  containsValue$(value: unknown): boolean;
  get(key: unknown): V;
  put(key: K, value: V): V;
  putAll$(other: JavaMap<Extends<K>, Extends<V>>): void;
  remove(key: unknown): V;
  clear(): void;
  keySet(): JavaSet<K>;
  values(): Collection<V>;
  entrySet(): JavaSet<MapEntry<K, V>>;
  [Symbol.iterator](): Iterator<[K, V]>;
}

/** The default methods do what the Javadoc says, through the abstract ones. */
export abstract class JavaMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.Map";

  static override $is(value: unknown): boolean {
    return value instanceof StoredMap || super.$is(value);
  }

  /** A JavaScript caller may give a Map or a plain object. */
  static $from(value: unknown): unknown {
    if (value instanceof Map) return new CopiedMap(value);
    const isPlain = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
    return isPlain ? new CopiedMap(Object.entries(value)) : undefined;
  }

  getOrDefault$(key: unknown, fallback: V): V {
    return this.get(key) ?? (this.containsKey(key) ? null! : fallback);
  }

  /** @javaOnly */
  putIfAbsent(key: K, value: V): V {
    return this.get(key) ?? this.put(key, value);
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    if (!holds(this, key, value)) return false;
    this.remove(key);
    return true;
  }

  /** @javaOnly */
  replace$(key: K, value: V): V {
    return this.get(key) !== null || this.containsKey(key) ? this.put(key, value) : null!;
  }

  replace$mapping(key: K, old: V, value: V): boolean {
    if (!holds(this, key, old)) return false;
    this.put(key, value);
    return true;
  }

  computeIfAbsent$(key: K, create: JavaFunction<K, V>): V {
    nonNull(create);
    const old = this.get(key);
    const value = old ?? create.apply(key);
    if (old === null && value !== null) this.put(key, value);
    return value;
  }

  computeIfPresent$(key: K, update: BiFunction<K, V, V>): V {
    nonNull(update);
    const old = this.get(key);
    return old === null ? old : putOrRemove(this, key, update.apply(key, old));
  }

  compute$(key: K, update: BiFunction<K, V, V>): V {
    nonNull(update);
    const old = this.get(key);
    const value = update.apply(key, old);
    return value === null && old === null && !this.containsKey(key) ? value : putOrRemove(this, key, value);
  }

  merge$(key: K, value: V, combine: BiFunction<V, V, V>): V {
    [value, combine].forEach(nonNull);
    const old = this.get(key);
    return putOrRemove(this, key, old === null ? value : combine.apply(old, value));
  }

  forEach$(action: BiConsumer<K, V>): void {
    nonNull(action);
    for (const entry of eachOf(this.entrySet())) action.accept(entry.getKey(), entry.getValue());
  }

  replaceAll$(update: BiFunction<K, V, V>): void {
    nonNull(update);
    for (const entry of eachOf(this.entrySet())) entry.setValue$(update.apply(entry.getKey(), entry.getValue()));
  }
}

function holds<K, V>(map: JavaMap<K, V>, key: unknown, value: unknown): boolean {
  const current = map.get(key);
  return equalsOf(current, value) && (current !== null || map.containsKey(key));
}

function putOrRemove<K, V>(map: JavaMap<K, V>, key: K, value: V): V {
  if (value === null) map.remove(key);
  else map.put(key, value);
  return value;
}

/**
 * A map, from the few operations in which the ways of storing one differ. Its methods go to those, not through others
 * that a subclass may override.
 */
export abstract class StoredMap<K, V> extends JavaObject implements JavaMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];

  $version: int = 0;

  abstract $count(): int;
  abstract $find(key: unknown): Mapping<K, V> | undefined;
  /** The key is absent. `computed` marks the additions of `merge` and the `compute` methods. */
  abstract $insert(key: K, value: V, computed?: boolean): void;
  abstract $delete(mapping: Mapping<K, V>): void;
  /** In the order of iteration. Deleting one that has been given does not disturb it. */
  abstract $mappings(): Iterable<Mapping<K, V>>;

  /** Finds a mapping in order to read or set its value. */
  $use(key: unknown): Mapping<K, V> | undefined {
    return this.$find(key);
  }

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const { key, value } of this.$mappings()) yield [key, value];
  }

  /** An iterator fails once this differs. */
  $changes(): int {
    return this.$version;
  }

  $cursor<E>(part: (mapping: Mapping<K, V>) => E): JavaIterator<E> {
    return new Lookahead(
      this.$mappings(),
      part,
      (mapping) => this.$delete(mapping),
      () => this.$changes(),
    );
  }

  $forEach(action: (mapping: Mapping<K, V>) => void): void {
    const version = this.$changes();
    for (const mapping of this.$mappings()) {
      action(mapping);
      checkUnchanged(version, this.$changes());
    }
  }

  size(): int {
    return this.$count();
  }

  isEmpty(): boolean {
    return this.$count() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.$find(key) !== undefined;
  }

  containsValue$(value: unknown): boolean {
    return [...this.$mappings()].some((mapping) => equalsOf(value, mapping.value));
  }

  get(key: unknown): V {
    const found = this.$use(key);
    return found === undefined ? null! : found.value;
  }

  getOrDefault$(key: unknown, fallback: V): V {
    const found = this.$use(key);
    return found ? found.value : fallback;
  }

  put(key: K, value: V): V {
    return this.$put(key, value);
  }

  putIfAbsent(key: K, value: V): V {
    return this.$use(key)?.value ?? this.$put(key, value);
  }

  $put(key: K, value: V): V {
    const found = this.$use(key);
    if (found) return found.setValue$(value);
    this.$insert(key, value);
    return null!;
  }

  /** @javaOnly */
  putAll$(other: JavaMap<Extends<K>, Extends<V>>): void {
    for (const entry of eachOf(other.entrySet())) this.put(entry.getKey(), entry.getValue());
  }

  computeIfAbsent$(key: K, create: JavaFunction<K, V>): V {
    return this.$compute$(key, create, (old) => old ?? create.apply(key), true);
  }

  computeIfPresent$(key: K, update: BiFunction<K, V, V>): V {
    nonNull(update);
    const old = this.$find(key)?.value ?? null;
    return old === null ? null! : this.$store$(key, () => update.apply(key, old));
  }

  compute$(key: K, update: BiFunction<K, V, V>): V {
    return this.$compute$(key, update, (old) => update.apply(key, old));
  }

  merge$(key: K, value: V, combine: BiFunction<V, V, V>): V {
    nonNull(value);
    return this.$compute$(key, combine, (old) => (old === null ? value : combine.apply(old, value)));
  }

  $compute$(key: K, given: unknown, compute: (old: V) => V, keepsNull?: boolean): V {
    nonNull(given);
    const old = this.$find(key)?.value ?? null!;
    return this.$store$(key, () => compute(old), keepsNull);
  }

  /** A null result removes the mapping, unless `keepsNull`. */
  $store$(key: K, compute: () => V, keepsNull?: boolean): V {
    const version = this.$changes();
    const value = compute();
    checkUnchanged(version, this.$changes());
    const found = value === null ? this.$find(key) : this.$use(key);
    if (value === null) {
      if (found && !keepsNull) this.$delete(found);
    } else if (!found) this.$insert(key, value, true);
    else if (found.value !== value) found.setValue$(value);
    return value;
  }

  /** @javaOnly */
  replace$(key: K, value: V): V {
    return this.$use(key)?.setValue$(value) ?? null!;
  }

  replace$mapping(key: K, old: V, value: V): boolean {
    const found = this.$findMapping$(key, old);
    if (found) this.$put(key, value);
    return found !== undefined;
  }

  replaceAll$(update: BiFunction<K, V, V>): void {
    nonNull(update);
    this.$forEach((mapping) => mapping.setValue$(update.apply(mapping.key, mapping.value)));
  }

  remove(key: unknown): V {
    const found = this.$find(key);
    if (found) this.$delete(found);
    return found ? found.value : null!;
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    const found = this.$findMapping$(key, value);
    if (found) this.$delete(found);
    return found !== undefined;
  }

  $findMapping$(key: unknown, value: unknown): Mapping<K, V> | undefined {
    const found = this.$find(key);
    return found && equalsOf(value, found.value) ? found : undefined;
  }

  clear(): void {
    for (const mapping of this.$mappings()) this.$delete(mapping);
    this.$version++;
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
    nonNull(action);
    this.$forEach(({ key, value }) => action.accept(key, value));
  }

  /** As `equals`, `hashCode` and `toString` read them. */
  $entries(): MapEntry<K, V>[] {
    return [...eachOf(this.entrySet())];
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      other instanceof JavaMap &&
      other.size() === this.size() &&
      unlessRefused(() => this.$entries().every((entry) => holds(other, entry.getKey(), entry.getValue())))
    );
  }

  override hashCode(): int {
    return this.$entries().reduce((sum, entry) => (sum + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const text = (part: unknown): string => (part === this ? "(this Map)" : stringOf(part));
    return `{${this.$entries()
      .map((entry) => `${text(entry.getKey())}=${text(entry.getValue())}`)
      .join(", ")}}`;
  }
}

/** Keeps the order that it was given, and searches it from the start. */
export class CopiedMap<K, V> extends StoredMap<K, V> {
  $list: Mapping<K, V>[];

  constructor(entries: Iterable<[K, V]>) {
    super();
    this.$list = Array.from(entries, ([key, value]) => new Mapping(key, value));
  }

  $count(): int {
    return this.$list.length;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.$list.find((mapping) => equalsOf(key, mapping.key));
  }

  $insert(key: K, value: V): void {
    this.$list.push(new Mapping(key, value));
  }

  $delete(mapping: Mapping<K, V>): void {
    this.$list = this.$list.filter((each) => each !== mapping);
  }

  $mappings(): Iterable<Mapping<K, V>> {
    return this.$list;
  }
}
