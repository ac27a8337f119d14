import { JavaInterface } from "../../../runtime/interface.ts";
import { cast, nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { searchSorted } from "./binary-search.ts";
import { type Comparator, orderOf, reversalOf } from "./Comparator.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { JavaFunction } from "./function/Function.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { FixedMapping, type MapEntry, type Mapping } from "./MapEntry.ts";
import { type NavigableSet, OrderedKeys } from "./NavigableSet.ts";
import type { JavaSet } from "./Set.ts";

export interface SortedMap<K, V> extends JavaMap<K, V> {
  comparator(): Comparator<K>;
  firstKey(): K;
  lastKey(): K;
  headMap$(to: K): SortedMap<K, V>;
  tailMap$(from: K): SortedMap<K, V>;
  subMap$(from: K, to: K): SortedMap<K, V>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class SortedMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.SortedMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];
}

export interface NavigableMap<K, V> extends SortedMap<K, V> {
  firstEntry$(): MapEntry<K, V>;
  lastEntry$(): MapEntry<K, V>;
  pollFirstEntry$(): MapEntry<K, V>;
  pollLastEntry$(): MapEntry<K, V>;
  lowerEntry$(key: K): MapEntry<K, V>;
  lowerKey$(key: K): K;
  floorEntry$(key: K): MapEntry<K, V>;
  floorKey$(key: K): K;
  ceilingEntry$(key: K): MapEntry<K, V>;
  ceilingKey$(key: K): K;
  higherEntry$(key: K): MapEntry<K, V>;
  higherKey$(key: K): K;
  headMap$bound(to: K, inclusive: boolean): NavigableMap<K, V>;
  tailMap$bound(from: K, inclusive: boolean): NavigableMap<K, V>;
  subMap$bounds(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  descendingMap$(): NavigableMap<K, V>;
  navigableKeySet$(): NavigableSet<K>;
  descendingKeySet$(): NavigableSet<K>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class NavigableMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.NavigableMap";
  static override readonly $interfaces: readonly JavaType[] = [SortedMap];
}

interface Bound<K> {
  key: K;
  inclusive: boolean;
}

function keyAt<K>(sorted: readonly Mapping<K, unknown>[], index: int): K {
  if (sorted.length === 0) throw new NoSuchElementException();
  return sorted.at(index)!.key;
}

/** The entries that navigation gives are copies that cannot be set. */
function snapshot<K, V>(mapping: Mapping<K, V> | undefined): MapEntry<K, V> {
  return mapping ? new FixedMapping(mapping.key, mapping.value) : null!;
}

/** What a TreeMap shares with its views. */
export abstract class OrderedMap<K, V> extends StoredMap<K, V> implements NavigableMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [NavigableMap];

  abstract comparator(): Comparator<K>;
  abstract $ordering(): Comparator<K>;
  abstract $sorted(): readonly Mapping<K, V>[];

  $count(): int {
    return this.$sorted().length;
  }

  $search(key: K): int {
    const order = orderOf(this.$ordering());
    return searchSorted(this.$sorted(), key, (mapping) => -order(key, mapping.key));
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    if (!this.$ordering()) cast(nonNull(key), Comparable);
    return this.$sorted()[this.$search(key as K)];
  }

  $mappings(): Iterable<Mapping<K, V>> {
    return [...this.$sorted()];
  }

  $nearest$(key: K, direction: -1 | 1, inclusive: boolean): Mapping<K, V> | undefined {
    const index = this.$search(key);
    return this.$sorted()[index < 0 ? ~index + Math.min(direction, 0) : inclusive ? index : index + direction];
  }

  $poll$(index: int): MapEntry<K, V> {
    const mapping = this.$sorted().at(index);
    if (mapping) this.$delete(mapping);
    return snapshot(mapping);
  }

  override getOrDefault$(key: unknown, fallback: V): V {
    return JavaMap.prototype.getOrDefault$.call(this, key, fallback);
  }

  override remove$mapping(key: unknown, value: unknown): boolean {
    return JavaMap.prototype.remove$mapping.call(this, key, value);
  }

  firstKey(): K {
    return keyAt(this.$sorted(), 0);
  }

  lastKey(): K {
    return keyAt(this.$sorted(), -1);
  }

  firstEntry$(): MapEntry<K, V> {
    return snapshot(this.$sorted()[0]);
  }

  lastEntry$(): MapEntry<K, V> {
    return snapshot(this.$sorted().at(-1));
  }

  pollFirstEntry$(): MapEntry<K, V> {
    return this.$poll$(0);
  }

  pollLastEntry$(): MapEntry<K, V> {
    return this.$poll$(-1);
  }

  lowerEntry$(key: K): MapEntry<K, V> {
    return snapshot(this.$nearest$(key, -1, false));
  }

  lowerKey$(key: K): K {
    return this.$nearest$(key, -1, false)?.key ?? null!;
  }

  floorEntry$(key: K): MapEntry<K, V> {
    return snapshot(this.$nearest$(key, -1, true));
  }

  floorKey$(key: K): K {
    return this.$nearest$(key, -1, true)?.key ?? null!;
  }

  ceilingEntry$(key: K): MapEntry<K, V> {
    return snapshot(this.$nearest$(key, 1, true));
  }

  ceilingKey$(key: K): K {
    return this.$nearest$(key, 1, true)?.key ?? null!;
  }

  higherEntry$(key: K): MapEntry<K, V> {
    return snapshot(this.$nearest$(key, 1, false));
  }

  higherKey$(key: K): K {
    return this.$nearest$(key, 1, false)?.key ?? null!;
  }

  headMap$(to: K): SortedMap<K, V> {
    return this.headMap$bound(to, false);
  }

  headMap$bound(to: K, inclusive: boolean): NavigableMap<K, V> {
    return this.$part$(undefined, { key: to, inclusive });
  }

  tailMap$(from: K): SortedMap<K, V> {
    return this.tailMap$bound(from, true);
  }

  tailMap$bound(from: K, inclusive: boolean): NavigableMap<K, V> {
    return this.$part$({ key: from, inclusive }, undefined);
  }

  subMap$(from: K, to: K): SortedMap<K, V> {
    return this.subMap$bounds(from, true, to, false);
  }

  subMap$bounds(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return this.$part$({ key: from, inclusive: fromInclusive }, { key: to, inclusive: toInclusive });
  }

  $part$(from: Bound<K> | undefined, to: Bound<K> | undefined): NavigableMap<K, V> {
    for (const [name, bound] of Object.entries({ from, to })) {
      if (bound && !this.$admits$(bound)) throw new IllegalArgumentException(`${name}Key out of range`);
    }
    const [first, last] = [from ?? to!, to ?? from!];
    if (orderOf(this.$ordering())(first.key, last.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
    return new TreeView(this, from, to, false);
  }

  /** Whether a key, or the bound of a further view, is in range. */
  $admits$(_bound: Bound<K>): boolean {
    return true;
  }

  descendingMap$(): NavigableMap<K, V> {
    return new TreeView(this, undefined, undefined, true);
  }

  /** @javaOnly */
  override keySet(): JavaSet<K> {
    return this.navigableKeySet$();
  }

  navigableKeySet$(): NavigableSet<K> {
    return new OrderedKeys(this);
  }

  descendingKeySet$(): NavigableSet<K> {
    return this.descendingMap$().navigableKeySet$();
  }
}

/** Part of a map, or all of it backwards. It is worked out anew after each change of the map. */
class TreeView<K, V> extends OrderedMap<K, V> {
  private readonly whole: OrderedMap<K, V>;
  private readonly from: Bound<K> | undefined;
  private readonly to: Bound<K> | undefined;
  private readonly isReversed: boolean;
  private mappings: readonly Mapping<K, V>[] | undefined;

  constructor(whole: OrderedMap<K, V>, from: Bound<K> | undefined, to: Bound<K> | undefined, isReversed: boolean) {
    super();
    this.whole = whole;
    this.from = from;
    this.to = to;
    this.isReversed = isReversed;
  }

  comparator(): Comparator<K> {
    return this.$ordering();
  }

  $ordering(): Comparator<K> {
    let [root, isReversed] = [this.whole, this.isReversed];
    for (; root instanceof TreeView; root = root.whole) isReversed = isReversed !== root.isReversed;
    return isReversed ? reversalOf(root.$ordering()) : root.$ordering();
  }

  $sorted(): readonly Mapping<K, V>[] {
    if (this.mappings && this.$version === this.$changes()) return this.mappings;
    const cut = (bound: Bound<K> | undefined, isEnd: boolean): int | undefined => {
      const index = bound && this.whole.$search(bound.key);
      return index === undefined ? index : index < 0 ? ~index : index + Number(bound!.inclusive === isEnd);
    };
    const mappings = this.whole.$sorted().slice(cut(this.from, false), cut(this.to, true));
    this.$version = this.$changes();
    return (this.mappings = this.isReversed ? mappings.reverse() : mappings);
  }

  override $admits$(bound: Bound<K>): boolean {
    const order = orderOf(this.whole.$ordering());
    const isInside = (limit: Bound<K> | undefined, side: int): boolean =>
      !limit || side * order(bound.key, limit.key) < Number(limit.inclusive || !bound.inclusive);
    return isInside(this.from, -1) && isInside(this.to, 1) && this.whole.$admits$(bound);
  }

  private has(key: unknown): boolean {
    return this.$admits$({ key: key as K, inclusive: true });
  }

  private wholeFor(key: K): OrderedMap<K, V> {
    if (!this.has(key)) throw new IllegalArgumentException("key out of range");
    return this.whole;
  }

  override $nearest$(key: K, direction: -1 | 1, inclusive: boolean): Mapping<K, V> | undefined {
    // Even an empty part compares the key with its bounds, and so refuses null.
    this.has(key);
    return super.$nearest$(key, direction, inclusive);
  }

  override $find(key: unknown): Mapping<K, V> | undefined {
    return this.has(key) ? this.whole.$find(key) : undefined;
  }

  $insert(key: K, value: V): void {
    this.wholeFor(key).$insert(key, value);
  }

  // These go through the map's own methods, which a subclass may override.

  override containsKey(key: unknown): boolean {
    return this.has(key) && this.whole.containsKey(key);
  }

  override get(key: unknown): V {
    return this.has(key) ? this.whole.get(key) : null!;
  }

  override put(key: K, value: V): V {
    return this.wholeFor(key).put(key, value);
  }

  override putIfAbsent(key: K, value: V): V {
    return this.wholeFor(key).putIfAbsent(key, value);
  }

  override remove(key: unknown): V {
    return this.has(key) ? this.whole.remove(key) : null!;
  }

  override merge$(key: K, value: V, combine: BiFunction<V, V, V>): V {
    return this.wholeFor(key).merge$(key, value, combine);
  }

  override computeIfAbsent$(key: K, create: JavaFunction<K, V>): V {
    return this.has(key) ? this.whole.computeIfAbsent$(key, create) : super.computeIfAbsent$(key, create);
  }

  override computeIfPresent$(key: K, update: BiFunction<K, V, V>): V {
    return this.has(key) ? this.whole.computeIfPresent$(key, update) : null!;
  }

  override compute$(key: K, update: BiFunction<K, V, V>): V {
    return this.has(key) ? this.whole.compute$(key, update) : super.compute$(key, update);
  }

  override replace$(key: K, value: V): V {
    return JavaMap.prototype.replace$.call(this, key, value);
  }

  override replace$mapping(key: K, old: V, value: V): boolean {
    return JavaMap.prototype.replace$mapping.call(this, key, old, value);
  }

  $delete(mapping: Mapping<K, V>): void {
    this.whole.$delete(mapping);
  }

  override clear(): void {
    for (const mapping of this.$sorted()) this.$delete(mapping);
  }

  override $changes(): int {
    return this.whole.$changes();
  }
}
