import { nonNull } from "../../../runtime/objects.ts";
import type { BLANK, float, int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { HashedMap, HashedMapping, tableSizeFor } from "./HashedMap.ts";
import { eachOf } from "./Iterator.ts";
import { JavaMap } from "./Map.ts";
import type { MapEntry, Mapping } from "./MapEntry.ts";

export class HashMap<K, V> extends HashedMap<K, V> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.HashMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap, Cloneable, Serializable];

  constructor();
  constructor(capacity: int, loadFactor?: float);
  constructor(mappings: JavaMap<Extends<K>, Extends<V>>);
  /** @internal */
  constructor(blank: typeof BLANK);
  constructor(source?: int | JavaMap<K, V> | typeof BLANK, loadFactor?: float) {
    super();
    if (typeof source === "number") this.$reserve(source, loadFactor);
    else if (typeof source === "object") this.$putAll(source);
  }

  $reserve(capacity: int, loadFactor: float = 0.75): void {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
    if (!(loadFactor > 0))
      throw new IllegalArgumentException(`Illegal load factor: ${loadFactor % 1 ? loadFactor : loadFactor.toFixed(1)}`);
    this.$capacity = tableSizeFor(capacity);
    this.$loadFactor = loadFactor;
  }

  override $compute$(key: K, given: unknown, compute: (old: V) => V, keepsNull?: boolean): V {
    nonNull(given);
    if (this.$table.length === 0) this.$table = Array((this.$capacity ||= 16));
    else if (this.$isTooSmallFor(this.$size)) this.$grow();
    return super.$compute$(key, given, compute, keepsNull);
  }

  /** @javaOnly */
  override putAll$(other: JavaMap<Extends<K>, Extends<V>>): void {
    this.$putAll(other);
  }

  $putAll(other: JavaMap<K, V>): void {
    const size = other.size();
    if (size === 0) return;
    if (this.$table.length > 0) while (this.$isTooSmallFor(size)) this.$grow();
    else this.$capacity = Math.max(this.$capacity, tableSizeFor(Math.floor(size / this.$loadFactor) + 1));
    for (const entry of eachOf(other.entrySet())) this.$put(entry.getKey(), entry.getValue());
  }

  /** @javaOnly */
  override clone(): unknown {
    const copy = Object.assign(super.clone() as this, { $byKey: new Map(), $table: [], $capacity: 0, $size: 0 });
    copy.$refill(this);
    return copy;
  }

  $refill(original: JavaMap<K, V>): void {
    this.$putAll(original);
  }
}

class LinkedMapping<K, V> extends HashedMapping<K, V> {
  $older: LinkedMapping<K, V> = this;
  $newer: LinkedMapping<K, V> = this;

  /** Links to its neighbours stay, for an iterator that has come to it. */
  $unlink(): void {
    this.$older.$newer = this.$newer;
    this.$newer.$older = this.$older;
  }

  $linkBefore(next: LinkedMapping<K, V>): void {
    this.$older = next.$older;
    this.$newer = next;
    next.$older = this.$older.$newer = this;
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  static override readonly $name: string = "java.util.LinkedHashMap";

  /** Joins the two ends of the ring of mappings. */
  $ends: LinkedMapping<K, V> = new LinkedMapping<K, V>(null!, null!);
  $isInAccessOrder: boolean = false;
  /** A copy is filled without asking what to evict. */
  $isFilling: boolean = false;

  init$(): this {
    return this;
  }

  init$Map(mappings: JavaMap<Extends<K>, Extends<V>>): this {
    this.$refill(mappings);
    return this;
  }

  /** @javaOnly */
  init$int(capacity: int, loadFactor?: float, accessOrder: boolean = false): this {
    this.$reserve(capacity, loadFactor);
    this.$isInAccessOrder = accessOrder;
    return this;
  }

  override $refill(original: JavaMap<K, V>): void {
    this.$ends = new LinkedMapping<K, V>(null!, null!);
    this.$isFilling = true;
    this.$putAll(original);
    this.$isFilling = false;
  }

  protected removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  /** @javaOnly */
  override $use(key: unknown): Mapping<K, V> | undefined {
    const found = this.$find(key) as LinkedMapping<K, V> | undefined;
    if (found && this.$isInAccessOrder && found !== this.$ends.$older) {
      found.$unlink();
      found.$linkBefore(this.$ends);
      this.$version++;
    }
    return found;
  }

  override $insert(key: K, value: V, computed?: boolean): void {
    const mapping = new LinkedMapping(key, value);
    this.$place(mapping, computed);
    mapping.$linkBefore(this.$ends);
    const eldest = this.$ends.$newer;
    const evicted = !this.$isFilling && this.removeEldestEntry(eldest) && this.$find(eldest.key);
    if (evicted) this.$delete(evicted);
  }

  override $delete(mapping: Mapping<K, V>): void {
    super.$delete(mapping);
    (mapping as LinkedMapping<K, V>).$unlink();
  }

  override *$mappings(): Iterable<Mapping<K, V>> {
    for (let mapping = this.$ends.$newer; mapping !== this.$ends; mapping = mapping.$newer) yield mapping;
  }
}
