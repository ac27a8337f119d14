import type { float, int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf } from "../lang/Object.ts";
import { StoredMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";

export class HashedMapping<K, V> extends Mapping<K, V> {
  /** As it was on insertion: a key that has changed since is no longer found. */
  $hash: int = 0;
  $next: HashedMapping<K, V> | undefined = undefined;
}

export type Table<K, V> = (HashedMapping<K, V> | undefined)[];

/** The JVM turns a longer bucket into a tree, or, in a table below `SMALL_TABLE`, grows the table. */
export const LONG_BUCKET = 8;
export const SMALL_TABLE = 64;

export function tableSizeFor(capacity: number): int {
  return capacity <= 1 ? 1 : 2 ** Math.min(32 - Math.clz32(capacity - 1), 30);
}

export function bucketOf(hash: int, capacity: int): int {
  return (hash ^ (hash >>> 16)) & (capacity - 1);
}

export function* chainFrom<K, V>(mapping: HashedMapping<K, V> | undefined): Generator<HashedMapping<K, V>> {
  for (; mapping; mapping = mapping.$next) yield mapping;
}

/**
 * A table of buckets that iterates in the JVM's order, which holds while no bucket has become a tree. A string, or the
 * very object that was stored if it says `$hasFixedHash`, is found by one look-up in a native map.
 */
export abstract class HashedMap<K, V> extends StoredMap<K, V> {
  $byKey: Map<unknown, HashedMapping<K, V>> = new Map();
  /** Empty until the first insertion. */
  $table: Table<K, V> = [];
  /** Zero while it is left to the first insertion. */
  $capacity: int = 0;
  $size: int = 0;
  $loadFactor: float = 0.75;

  $count(): int {
    return this.$size;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.$byKey.get(key) ?? (typeof key === "object" ? this.$findEqual(key) : undefined);
  }

  $findEqual(key: unknown): Mapping<K, V> | undefined {
    const hash = hashCodeOf(key);
    let mapping = this.$table[bucketOf(hash, this.$capacity)];
    while (mapping && !(mapping.$hash === hash && (mapping.key === key || equalsOf(key, mapping.key))))
      mapping = mapping.$next;
    return mapping;
  }

  /** Puts a mapping last in its bucket, or first, and tells how many were there. */
  $link(mapping: HashedMapping<K, V>, isFirst?: boolean): int {
    const { key } = mapping;
    const index = bucketOf(mapping.$hash, (this.$capacity ||= 16));
    const head = this.$table[index];
    let [tail, length] = [head, head ? 1 : 0];
    for (; tail?.$next; length++) tail = tail.$next;
    mapping.$next = isFirst ? head : undefined;
    if (tail && !isFirst) tail.$next = mapping;
    else this.$table[index] = mapping;
    if (typeof key !== "object" || (key as { $hasFixedHash?: true })?.$hasFixedHash) this.$byKey.set(key, mapping);
    return length;
  }

  $add(mapping: HashedMapping<K, V>, isFirst?: boolean): int {
    mapping.$hash = hashCodeOf(mapping.key);
    this.$size++;
    this.$version++;
    return this.$link(mapping, isFirst);
  }

  /** Gives the old table. */
  $doubled(): Table<K, V> {
    const old = this.$table;
    this.$table = Array((this.$capacity *= 2));
    return old;
  }

  $isTooSmallFor(size: int): boolean {
    return size > this.$capacity * this.$loadFactor;
  }

  $grow(): void {
    for (const head of this.$doubled())
      if (head) for (const mapping of Array.from(chainFrom(head))) this.$link(mapping);
  }

  $insert(key: K, value: V, computed?: boolean): void {
    this.$place(new HashedMapping(key, value), computed);
  }

  /** The JVM puts a computed mapping first in its bucket, and grows the table only before the next. */
  $place(mapping: HashedMapping<K, V>, computed?: boolean): void {
    if (this.$add(mapping, computed) >= LONG_BUCKET - (computed ? 1 : 0) && this.$capacity < SMALL_TABLE) this.$grow();
    if (!computed && this.$isTooSmallFor(this.$size)) this.$grow();
  }

  $delete(mapping: Mapping<K, V>): void {
    const { $hash, $next } = mapping as HashedMapping<K, V>;
    const index = bucketOf($hash, this.$capacity);
    if (this.$table[index] === mapping) this.$table[index] = $next;
    else for (const link of chainFrom(this.$table[index])) if (link.$next === mapping) link.$next = $next;
    this.$byKey.delete(mapping.key);
    this.$size--;
    this.$version++;
  }

  *$mappings(): Iterable<Mapping<K, V>> {
    for (const head of this.$table) if (head) yield* chainFrom(head);
  }
}
