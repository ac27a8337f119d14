import type { BLANK, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { equalsOf } from "../lang/Object.ts";
import type { Extends } from "../lang/wildcards.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { eachOf } from "./Iterator.ts";
import type { JavaMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";
import { NavigableMap, OrderedMap, SortedMap } from "./NavigableMap.ts";

/** A sorted array: smaller than a tree, and as fast up to many thousands of keys. */
export class TreeMap<K, V> extends OrderedMap<K, V> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.TreeMap";
  static override readonly $interfaces: readonly JavaType[] = [NavigableMap, Cloneable, Serializable];

  $list: Mapping<K, V>[] = [];
  /** The strings that have been found in natural order, which spares the next search. */
  $byText: Map<unknown, Mapping<K, V>> | undefined = undefined;
  readonly $comparator: Comparator<K> | null = null;

  /** @internal */
  constructor(source?: Comparator<K> | typeof BLANK) {
    super();
    if (typeof source === "object") this.$comparator = source;
  }

  init$(comparator: Comparator<K> = null!): this {
    return Object.assign(this, { $comparator: comparator });
  }

  init$Map(mappings: JavaMap<Extends<K>, Extends<V>>): this {
    this.putAll$(mappings);
    return this;
  }

  /** Only this overload takes over the order. */
  init$SortedMap(mappings: SortedMap<K, Extends<V>>): this {
    return this.init$(mappings.comparator()).$copy(mappings);
  }

  $copy(sorted: JavaMap<K, V>): this {
    this.$list = Array.from(eachOf(sorted.entrySet()), (entry) => new Mapping(entry.getKey(), entry.getValue()));
    this.$byText = undefined;
    return this;
  }

  comparator(): Comparator<K> {
    return this.$comparator!;
  }

  $ordering(): Comparator<K> {
    return this.$comparator!;
  }

  $sorted(): readonly Mapping<K, V>[] {
    return this.$list;
  }

  /** @javaOnly */
  override isEmpty(): boolean {
    return this.size() === 0;
  }

  /** @javaOnly */
  override putAll$(other: JavaMap<Extends<K>, Extends<V>>): void {
    const isInOrder = other instanceof SortedMap && equalsOf(other.comparator(), this.$comparator);
    if (!isInOrder || this.$list.length > 0 || other.size() === 0) return super.putAll$(other);
    this.$copy(other).$version++;
  }

  override $find(key: unknown): Mapping<K, V> | undefined {
    const known = this.$byText?.get(key);
    const found = known ?? super.$find(key);
    if (found !== known && typeof key === "string" && !this.$comparator) (this.$byText ??= new Map()).set(key, found);
    return found;
  }

  $insert(key: K, value: V): void {
    // Java refuses even a first key that cannot be compared.
    if (this.$list.length === 0) orderOf(this.$comparator)(key, key);
    this.$list.splice(~this.$search(key), 0, new Mapping(key, value));
    this.$version++;
  }

  $delete(mapping: Mapping<K, V>): void {
    this.$list.splice(this.$list.indexOf(mapping), 1);
    this.$byText?.delete(mapping.key);
    this.$version++;
  }

  /** @javaOnly */
  override clear(): void {
    this.$list = [];
    this.$byText = undefined;
    this.$version++;
  }

  /** @javaOnly */
  override clone(): unknown {
    return (super.clone() as this).$copy(this);
  }
}
