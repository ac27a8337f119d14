import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { searchSorted } from "./binary-search.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { NoSuchElementException } from "./exceptions.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";

export interface SortedMap<K, V> extends JavaMap<K, V> {
  comparator(): Comparator<K>;
  firstKey(): K;
  lastKey(): K;
}

// oxlint-disable-next-line no-unused-vars
export abstract class SortedMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.SortedMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];
}

/** A sorted array: smaller than a tree, and as fast up to many thousands of keys. */
export class TreeMap<K, V> extends StoredMap<K, V> implements SortedMap<K, V>, Serializable {
  static override readonly $name: string = "java.util.TreeMap";
  static override readonly $interfaces: readonly JavaType[] = [SortedMap, Serializable];

  private readonly sorted: Mapping<K, V>[] = [];
  private readonly keyComparator: Comparator<K> | null = null;

  constructor();
  constructor(comparator: Comparator<K>);
  constructor(mappings: JavaMap<K, V>);
  constructor(mappings: SortedMap<K, V>);
  constructor(source?: Comparator<K> | JavaMap<K, V>) {
    super();
    if (source instanceof SortedMap) this.keyComparator = source.comparator();
    if (source instanceof JavaMap) this.putAll$(source);
    else if (typeof source === "object") this.keyComparator = source;
  }

  size(): int {
    return this.sorted.length;
  }

  comparator(): Comparator<K> {
    return this.keyComparator!;
  }

  firstKey(): K {
    return this.$keyAt(0);
  }

  lastKey(): K {
    return this.$keyAt(-1);
  }

  floorKey$(key: K): K {
    const index = this.$search(key);
    return this.sorted[index < 0 ? ~index - 1 : index]?.key ?? null!;
  }

  ceilingKey$(key: K): K {
    const index = this.$search(key);
    return this.sorted[index < 0 ? ~index : index]?.key ?? null!;
  }

  $keyAt(index: int): K {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.sorted.at(index)!.key;
  }

  $search(key: K): int {
    const order = orderOf(this.keyComparator);
    return searchSorted(this.sorted, this.keyComparator ? key : nonNull(key), (mapping) => -order(key, mapping.key));
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    const index = this.$search(key as K);
    return index < 0 ? undefined : this.sorted[index];
  }

  $insert(key: K, value: V): void {
    // Java refuses even a first key that cannot be compared.
    if (this.isEmpty()) orderOf(this.keyComparator)(key, key);
    this.sorted.splice(~this.$search(key), 0, new Mapping(key, value));
    this.$version++;
  }

  $delete({ key }: Mapping<K, V>): void {
    this.sorted.splice(this.$search(key), 1);
    this.$version++;
  }

  $mappings(): Mapping<K, V>[] {
    return [...this.sorted];
  }
}
