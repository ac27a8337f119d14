import type { int } from "../../../runtime/types.ts";
import { AbstractCollection } from "./Collection.ts";
import { eachOf, itself, type JavaIterator } from "./Iterator.ts";
import type { StoredMap } from "./Map.ts";
import { MapEntry } from "./MapEntry.ts";
import { AbstractSet } from "./Set.ts";

export class KeySet<K> extends AbstractSet<K> {
  $map: StoredMap<K, unknown>;

  /** @internal */
  constructor(map: StoredMap<K, unknown>) {
    super();
    this.$map = map;
  }

  size(): int {
    return this.$map.$count();
  }

  iterator(): JavaIterator<K> {
    return this.$map.$cursor(({ key }) => key);
  }

  override $each$(): Iterable<K> {
    return eachOf({ iterator: () => this.$map.$cursor(({ key }) => key) });
  }

  override contains(value: unknown): boolean {
    return this.$map.containsKey(value);
  }

  override remove(value: unknown): boolean {
    const found = this.$map.$find(value);
    if (found) this.$map.$delete(found);
    return found !== undefined;
  }

  override clear(): void {
    this.$map.clear();
  }
}

export class Values<V> extends AbstractCollection<V> {
  readonly $map: StoredMap<unknown, V>;

  constructor(map: StoredMap<unknown, V>) {
    super();
    this.$map = map;
  }

  size(): int {
    return this.$map.$count();
  }

  iterator(): JavaIterator<V> {
    return this.$map.$cursor(({ value }) => value);
  }

  /** @javaOnly */
  override contains(value: unknown): boolean {
    return this.$map.containsValue$(value);
  }

  /** @javaOnly */
  override clear(): void {
    this.$map.clear();
  }
}

export class EntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  readonly $map: StoredMap<K, V>;

  constructor(map: StoredMap<K, V>) {
    super();
    this.$map = map;
  }

  size(): int {
    return this.$map.$count();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.$map.$cursor(itself);
  }

  /** @javaOnly */
  override contains(entry: unknown): boolean {
    return entry instanceof MapEntry && this.$map.$findMapping$(entry.getKey(), entry.getValue()) !== undefined;
  }

  /** @javaOnly */
  override remove(entry: unknown): boolean {
    const found = entry instanceof MapEntry && this.$map.$findMapping$(entry.getKey(), entry.getValue());
    if (found) this.$map.$delete(found);
    return Boolean(found);
  }

  /** @javaOnly */
  override clear(): void {
    this.$map.clear();
  }
}
