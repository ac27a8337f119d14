import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { searchSorted } from "./binary-search.ts";
import { type Comparator, orderOf, reversalOf } from "./Comparator.ts";
import { NoSuchElementException } from "./exceptions.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import type { MapEntry, Mapping } from "./MapEntry.ts";
import { type NavigableSet, OrderedKeys } from "./NavigableSet.ts";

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
  headMap$(to: K, inclusive?: boolean): NavigableMap<K, V>;
  tailMap$(from: K, inclusive?: boolean): NavigableMap<K, V>;
  subMap$(from: K, to: K): NavigableMap<K, V>;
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

function keyAt<K>(sorted: readonly Mapping<K, unknown>[], index: int): K {
  if (sorted.length === 0) throw new NoSuchElementException();
  return sorted.at(index)!.key;
}

/** What a TreeMap shares with its views. */
export abstract class OrderedMap<K, V> extends StoredMap<K, V> implements NavigableMap<K, V> {
  abstract comparator(): Comparator<K>;
  abstract $sorted(): readonly Mapping<K, V>[];

  size(): int {
    return this.$sorted().length;
  }

  $search(key: K): int {
    const order = orderOf(this.comparator());
    return searchSorted(this.$sorted(), this.comparator() ? key : nonNull(key), (mapping) => -order(key, mapping.key));
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    const index = this.$search(key as K);
    return index < 0 ? undefined : this.$sorted()[index];
  }

  $mappings(): Mapping<K, V>[] {
    return [...this.$sorted()];
  }

  $nearest$(key: K, direction: -1 | 1, inclusive: boolean): MapEntry<K, V> {
    const index = this.$search(key);
    const nearest = index < 0 ? ~index + Math.min(direction, 0) : inclusive ? index : index + direction;
    return this.$sorted()[nearest] ?? null;
  }

  $take$(entry: MapEntry<K, V>): MapEntry<K, V> {
    if (entry) this.remove(entry.getKey());
    return entry;
  }

  firstKey(): K {
    return keyAt(this.$sorted(), 0);
  }

  lastKey(): K {
    return keyAt(this.$sorted(), -1);
  }

  firstEntry$(): MapEntry<K, V> {
    return this.$sorted()[0] ?? null;
  }

  lastEntry$(): MapEntry<K, V> {
    return this.$sorted().at(-1) ?? null!;
  }

  pollFirstEntry$(): MapEntry<K, V> {
    return this.$take$(this.firstEntry$());
  }

  pollLastEntry$(): MapEntry<K, V> {
    return this.$take$(this.lastEntry$());
  }

  lowerEntry$(key: K): MapEntry<K, V> {
    return this.$nearest$(key, -1, false);
  }

  lowerKey$(key: K): K {
    return this.lowerEntry$(key)?.getKey() ?? null!;
  }

  floorEntry$(key: K): MapEntry<K, V> {
    return this.$nearest$(key, -1, true);
  }

  floorKey$(key: K): K {
    return this.floorEntry$(key)?.getKey() ?? null!;
  }

  ceilingEntry$(key: K): MapEntry<K, V> {
    return this.$nearest$(key, 1, true);
  }

  ceilingKey$(key: K): K {
    return this.ceilingEntry$(key)?.getKey() ?? null!;
  }

  higherEntry$(key: K): MapEntry<K, V> {
    return this.$nearest$(key, 1, false);
  }

  higherKey$(key: K): K {
    return this.higherEntry$(key)?.getKey() ?? null!;
  }

  headMap$(to: K, inclusive: boolean = false): NavigableMap<K, V> {
    return new TreeView(this, (key) => orderOf(this.comparator())(key, to) < Number(inclusive));
  }

  tailMap$(from: K, inclusive: boolean = true): NavigableMap<K, V> {
    return new TreeView(this, (key) => orderOf(this.comparator())(from, key) < Number(inclusive));
  }

  subMap$(from: K, to: K): NavigableMap<K, V> {
    return this.subMap$bounds(from, true, to, false);
  }

  subMap$bounds(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    if (orderOf(this.comparator())(from, to) > 0) throw new IllegalArgumentException("fromKey > toKey");
    return this.tailMap$(from, fromInclusive).headMap$(to, toInclusive);
  }

  descendingMap$(): NavigableMap<K, V> {
    return new TreeView(this, () => true, true);
  }

  navigableKeySet$(): NavigableSet<K> {
    return new OrderedKeys(this);
  }

  descendingKeySet$(): NavigableSet<K> {
    return this.descendingMap$().navigableKeySet$();
  }
}

/** Part of a map, or all of it backwards. It is worked out anew at each use. */
class TreeView<K, V> extends OrderedMap<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [NavigableMap];

  readonly #whole: OrderedMap<K, V>;
  readonly #includes: (key: K) => boolean;
  readonly #isReversed: boolean;

  constructor(whole: OrderedMap<K, V>, includes: (key: K) => boolean, isReversed: boolean = false) {
    super();
    this.#whole = whole;
    this.#includes = includes;
    this.#isReversed = isReversed;
  }

  comparator(): Comparator<K> {
    return this.#isReversed ? reversalOf(this.#whole.comparator()) : this.#whole.comparator();
  }

  $sorted(): readonly Mapping<K, V>[] {
    const mappings = this.#whole.$sorted().filter(({ key }) => this.#includes(key));
    return this.#isReversed ? mappings.reverse() : mappings;
  }

  $insert(key: K, value: V): void {
    if (!this.#includes(key)) throw new IllegalArgumentException("key out of range");
    this.#whole.$insert(key, value);
  }

  $delete(mapping: Mapping<K, V>): void {
    this.#whole.$delete(mapping);
  }

  override $changes(): int {
    return this.#whole.$changes();
  }
}
