import { JavaInterface } from "../../../../runtime/interface.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { int, JavaType } from "../../../../runtime/types.ts";
import { Serializable } from "../../io/Serializable.ts";
import { hashCodeOf } from "../../lang/Object.ts";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable.ts";
import type { Extends } from "../../lang/wildcards.ts";
import type { BiFunction } from "../function/BiFunction.ts";
import { bucketOf, chainFrom, HashedMap, HashedMapping, LONG_BUCKET, SMALL_TABLE, tableSizeFor } from "../HashedMap.ts";
import { eachOf, type JavaIterator } from "../Iterator.ts";
import { JavaMap } from "../Map.ts";
import { type MapEntry, Mapping } from "../MapEntry.ts";
import type { JavaSet } from "../Set.ts";

export interface ConcurrentMap<K, V> extends JavaMap<K, V> {}

// oxlint-disable-next-line no-unused-vars
export abstract class ConcurrentMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.concurrent.ConcurrentMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];
}

/** What iteration gives: a copy that writes through. */
class ConcurrentEntry<K, V> extends Mapping<K, V> {
  readonly $map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>, { key, value }: Mapping<K, V>) {
    super(key, value);
    this.$map = map;
  }

  override setValue$(value: V): V {
    this.$map.put(this.key, value);
    return super.setValue$(value);
  }
}

/**
 * With one thread, a hash map that refuses null, may be changed while it is iterated, and has its own order. Joda's
 * caches never show that order.
 */
export class ConcurrentHashMap<K, V> extends HashedMap<K, V> implements ConcurrentMap<K, V>, Serializable {
  static override readonly $name: string = "java.util.concurrent.ConcurrentHashMap";
  static override readonly $interfaces: readonly JavaType[] = [ConcurrentMap, Serializable];

  constructor();
  constructor(capacity: int);
  constructor(mappings: JavaMap<Extends<K>, Extends<V>>);
  constructor(source?: int | JavaMap<K, V>) {
    super();
    if (typeof source === "number") {
      if (source < 0) throw new IllegalArgumentException();
      this.$capacity = tableSizeFor(Math.floor(Math.max(source, 1) / 0.75) + 1);
    } else if (typeof source === "object") {
      this.$capacity = 16;
      this.putAll$(source);
    }
  }

  override get(key: unknown): V {
    const stored = this.$byKey.get(key);
    return stored !== undefined ? stored.value : typeof key === "string" ? null! : super.get(key);
  }

  override getOrDefault$(key: unknown, fallback: V): V {
    return this.get(key) ?? fallback;
  }

  /** @javaOnly */
  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  /** @javaOnly */
  override containsValue$(value: unknown): boolean {
    return super.containsValue$(nonNull(value));
  }

  override $put(key: K, value: V): V {
    return super.$put(key, nonNull(value));
  }

  override replaceAll$(update: BiFunction<K, V, V>): void {
    nonNull(update);
    this.$forEach(({ key, value }) => super.replace$(key, nonNull(update.apply(key, value))));
  }

  /** @javaOnly */
  override clear(): void {
    this.$byKey.clear();
    this.$table.fill(undefined);
    this.$size = 0;
  }

  /** @javaOnly */
  override $cursor<E>(part: (mapping: Mapping<K, V>) => E): JavaIterator<E> {
    return super.$cursor((mapping) => part(new ConcurrentEntry(this, mapping)));
  }

  /** @javaOnly */
  override keySet(): JavaSet<K> {
    return Object.assign(super.keySet(), { remove: (key: unknown) => this.remove(key) !== null });
  }

  /** @javaOnly */
  override entrySet(): JavaSet<MapEntry<K, V>> {
    const add = (entry: MapEntry<K, V>): boolean => this.$put(entry.getKey(), entry.getValue()) === null;
    return Object.assign(super.entrySet(), { add });
  }

  /** @javaOnly */
  override $entries(): MapEntry<K, V>[] {
    return [...this.$mappings()];
  }

  /** @javaOnly */
  override putIfAbsent(key: K, value: V): V {
    return super.putIfAbsent(key, nonNull(value));
  }

  /** @javaOnly */
  override replace$(key: K, value: V): V {
    return super.replace$(key, nonNull(value));
  }

  override replace$mapping(key: K, old: V, value: V): boolean {
    return super.replace$mapping(key, nonNull(old), nonNull(value));
  }

  /** @javaOnly */
  override putAll$(other: JavaMap<Extends<K>, Extends<V>>): void {
    this.$presize(other.size());
    for (const entry of eachOf(other.entrySet())) this.$put(entry.getKey(), entry.getValue());
  }

  override $findEqual(key: unknown): Mapping<K, V> | undefined {
    return super.$findEqual(nonNull(key));
  }

  override $changes(): int {
    return 0;
  }

  override $compute$(key: K, given: unknown, compute: (old: V) => V, keepsNull?: boolean): V {
    [key, given].forEach(nonNull);
    if (this.$table.length === 0) this.$table = Array((this.$capacity ||= 16));
    const bucket = (): unknown[] => [...chainFrom(this.$table[bucketOf(hashCodeOf(key), this.$capacity)])];
    const guarded = (old: V): V => {
      const [table, before] = [this.$table, bucket().length];
      const value = compute(old);
      if (table === this.$table && bucket().length > before) throw new IllegalStateException("Recursive update");
      return value;
    };
    return super.$compute$(key, given, guarded, keepsNull);
  }

  /** @javaOnly */
  override $insert(key: K, value: V): void {
    const isLong = this.$add(new HashedMapping(key, value)) >= LONG_BUCKET;
    if (isLong && this.$capacity < SMALL_TABLE) this.$presize(2 * this.$capacity);
    while (this.$size >= this.$capacity * 0.75) this.$grow();
  }

  $presize(size: int): void {
    const wanted = tableSizeFor(size + (size >> 1) + 1);
    if (this.$table.length === 0) this.$table = Array((this.$capacity = Math.max(this.$capacity, wanted)));
    while (wanted > Math.ceil(this.$capacity * 0.75)) this.$grow();
  }

  /** The end of a bucket that moves as one keeps its order. Those before it are copied, and come out reversed. @javaOnly */
  override $grow(): void {
    for (const head of this.$doubled()) {
      const chain = [...chainFrom(head)];
      const buckets = chain.map(({ $hash }) => bucketOf($hash, this.$capacity));
      const moved = buckets.findLastIndex((bucket) => bucket !== buckets.at(-1)) + 1;
      if (head) this.$table[buckets[moved]] = chain[moved];
      for (const { key, value, $hash } of chain.slice(0, moved)) {
        this.$link(Object.assign(new HashedMapping(key, value), { $hash }), true);
      }
    }
  }

  /** By key, since an iterator may hold a mapping that has been copied or removed. @javaOnly */
  override $delete({ key }: Mapping<K, V>): void {
    const found = this.$find(key);
    if (found) super.$delete(found);
  }

  /** @javaOnly */
  override *$mappings(): Iterable<Mapping<K, V>> {
    const capacity = this.$table.length && this.$capacity;
    for (let index = 0; index < capacity; index++) yield* this.$bucket(index, capacity);
  }

  /** What has become of a bucket of an earlier table. */
  *$bucket(index: int, capacity: int): Iterable<Mapping<K, V>> {
    if (capacity === this.$capacity) yield* chainFrom(this.$table[index]);
    else for (const half of [index, index + capacity]) yield* this.$bucket(half, 2 * capacity);
  }
}
