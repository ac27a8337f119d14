import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Collection } from "./Collection.ts";
import { HashMap, LinkedHashMap } from "./HashMap.ts";
import { KeySet } from "./map-views.ts";

export class HashSet<E> extends KeySet<E> implements Serializable {
  static override readonly $name: string = "java.util.HashSet";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E>);
  constructor(source?: int | Collection<E>) {
    const capacity = typeof source === "object" ? Math.max(Math.floor(source.size() / 0.75) + 1, 16) : source;
    super(new.target.$newMap(capacity!));
    if (typeof source === "object") this.addAll(source);
  }

  override add(element: E): boolean {
    return this.$map.put(element, this) === null;
  }

  static $newMap<E>(capacity: int): HashMap<E, unknown> {
    return new HashMap(capacity);
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  static override readonly $name: string = "java.util.LinkedHashSet";

  static override $newMap<E>(capacity: int): HashMap<E, unknown> {
    return new LinkedHashMap(capacity);
  }
}
