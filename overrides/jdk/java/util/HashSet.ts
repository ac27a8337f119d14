import type { float, int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Collection } from "./Collection.ts";
import { HashMap, LinkedHashMap } from "./HashMap.ts";
import { eachOf } from "./Iterator.ts";
import { KeySet } from "./map-views.ts";

/** A set that keeps its elements as the keys of a map of its own. */
export abstract class KeysAsSet<E> extends KeySet<E> {
  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  /** @javaOnly */
  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  /** @javaOnly */
  override clone(): unknown {
    return Object.assign(super.clone() as object, { $map: this.$map.clone() });
  }
}

export class HashSet<E> extends KeysAsSet<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.HashSet";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];

  constructor();
  constructor(capacity: int, loadFactor?: float);
  constructor(elements: Collection<Extends<E>>);
  constructor(source?: int | Collection<E>, loadFactor?: float) {
    const capacity = typeof source === "object" ? Math.max(Math.floor(source.size() / 0.75) + 1, 16) : source;
    super(new.target.$newMap(capacity!, loadFactor));
    if (typeof source === "object") this.addAll(source);
  }

  /** @javaOnly */
  override $toArray(): E[] {
    return Array.from(this.$map.$mappings(), ({ key }) => key);
  }

  static $newMap<E>(capacity: int, loadFactor?: float): HashMap<E, unknown> {
    return new HashMap(capacity, loadFactor);
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  static override readonly $name: string = "java.util.LinkedHashSet";

  override $each$(): Iterable<E> {
    return eachOf(this);
  }

  static override $newMap<E>(capacity: int, loadFactor?: float): HashMap<E, unknown> {
    return new LinkedHashMap(capacity, loadFactor);
  }
}
