import type { JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { JavaMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";
import { NavigableMap, OrderedMap, SortedMap } from "./NavigableMap.ts";

/** A sorted array: smaller than a tree, and as fast up to many thousands of keys. */
export class TreeMap<K, V> extends OrderedMap<K, V> implements Serializable {
  static override readonly $name: string = "java.util.TreeMap";
  static override readonly $interfaces: readonly JavaType[] = [NavigableMap, Serializable];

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

  comparator(): Comparator<K> {
    return this.keyComparator!;
  }

  $sorted(): readonly Mapping<K, V>[] {
    return this.sorted;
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
}
