import type { BLANK, float, int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { equalsOf, hashCodeOf } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { type MapEntry, Mapping } from "./MapEntry.ts";

class HashedMapping<K, V> extends Mapping<K, V> {
  hash: int = 0;
  /** Orders the mappings of one bucket. */
  rank: number = 0;
  nextOfSameHash: HashedMapping<K, V> | undefined = undefined;
}

const LOAD_FACTOR = 0.75;

function tableSizeFor(capacity: number): int {
  return capacity <= 1 ? 1 : 2 ** (32 - Math.clz32(capacity - 1));
}

/**
 * A string, or the very object that was stored, is found by one look-up in a native map; only an equal object
 * needs `hashCode`. There is no table of buckets, but its size is tracked to iterate in the JVM's order, which
 * holds while no bucket has more than eight keys.
 */
export abstract class HashedMap<K, V> extends StoredMap<K, V> {
  readonly $byKey: Map<unknown, HashedMapping<K, V>> = new Map();
  readonly $byHash: Map<int, HashedMapping<K, V>> = new Map();
  $tableSize: int = 16;
  $insertions: number = 0;

  constructor();
  constructor(capacity: int);
  constructor(mappings: JavaMap<K, V>);
  /** @internal */
  constructor(blank: typeof BLANK);
  constructor(source?: int | JavaMap<K, V> | typeof BLANK) {
    super();
    if (typeof source === "number") {
      if (source < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${source}`);
      this.$tableSize = tableSizeFor(source);
    } else if (typeof source === "object") {
      if (source.size() > 0) this.$tableSize = tableSizeFor(Math.floor(source.size() / LOAD_FACTOR) + 1);
      for (const [key, value] of source) this.$insert(key, value);
    }
  }

  size(): int {
    return this.$byKey.size;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.$byKey.get(key) ?? (typeof key === "object" ? this.$findEqual(key) : undefined);
  }

  $findEqual(key: unknown): Mapping<K, V> | undefined {
    let mapping = this.$byHash.get(hashCodeOf(key));
    while (mapping && !equalsOf(key, mapping.key)) mapping = mapping.nextOfSameHash;
    return mapping;
  }

  $insert(key: K, value: V, computed?: boolean): void {
    const mapping = new HashedMapping(key, value);
    mapping.hash = hashCodeOf(key);
    // The JVM puts a computed mapping first in its bucket, and grows the table one addition later.
    mapping.rank = computed ? -++this.$insertions : ++this.$insertions;
    if (this.size() + (computed ? 0 : 1) > this.$tableSize * LOAD_FACTOR) this.$tableSize *= 2;
    if (typeof key === "object") {
      mapping.nextOfSameHash = this.$byHash.get(mapping.hash);
      this.$byHash.set(mapping.hash, mapping);
    }
    this.$byKey.set(key, mapping);
    this.$version++;
  }

  $delete(mapping: Mapping<K, V>): void {
    const { key, hash, nextOfSameHash } = mapping as HashedMapping<K, V>;
    let link = this.$byHash.get(hash);
    if (link !== mapping) {
      for (; link; link = link.nextOfSameHash)
        if (link.nextOfSameHash === mapping) link.nextOfSameHash = nextOfSameHash;
    } else if (nextOfSameHash) this.$byHash.set(hash, nextOfSameHash);
    else this.$byHash.delete(hash);
    this.$byKey.delete(key);
    this.$version++;
  }

  $mappings(): Mapping<K, V>[] {
    const bucket = ({ hash }: HashedMapping<K, V>): int => (hash ^ (hash >>> 16)) & (this.$tableSize - 1);
    return [...this.$byKey.values()].sort((a, b) => bucket(a) - bucket(b) || a.rank - b.rank);
  }
}

export class HashMap<K, V> extends HashedMap<K, V> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.HashMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap, Cloneable, Serializable];

  override clone(): unknown {
    return new (this.constructor as typeof HashMap)(this);
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  static override readonly $name: string = "java.util.LinkedHashMap";

  $isInAccessOrder: boolean = false;

  init$(): this {
    return this;
  }

  init$Map(mappings: JavaMap<K, V>): this {
    for (const [key, value] of mappings) super.$insert(key, value);
    return this;
  }

  init$int(capacity: int, _loadFactor?: float, accessOrder: boolean = false): this {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
    this.$isInAccessOrder = accessOrder;
    return this;
  }

  protected removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override get(key: unknown): V {
    this.$touch(key);
    return super.get(key);
  }

  override put(key: K, value: V): V {
    this.$touch(key);
    return super.put(key, value);
  }

  $touch(key: unknown): void {
    const found = this.$isInAccessOrder && this.$find(key);
    if (!found) return;
    this.$byKey.delete(found.key);
    this.$byKey.set(found.key, found as HashedMapping<K, V>);
    this.$version++;
  }

  override $insert(key: K, value: V): void {
    super.$insert(key, value);
    const [eldest] = this.$byKey.values();
    if (this.removeEldestEntry(eldest)) this.$delete(eldest);
  }

  override $mappings(): Mapping<K, V>[] {
    return [...this.$byKey.values()];
  }
}
