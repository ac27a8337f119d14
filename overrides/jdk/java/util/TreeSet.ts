import type { JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { StoredSet } from "./map-views.ts";
import { SortedSet } from "./Set.ts";
import { TreeMap } from "./TreeMap.ts";

export class TreeSet<E> extends StoredSet<E> implements SortedSet<E>, Serializable {
  static override readonly $name: string = "java.util.TreeSet";
  static override readonly $interfaces: readonly JavaType[] = [SortedSet, Serializable];

  declare readonly $map: TreeMap<E, unknown>;

  constructor();
  constructor(comparator: Comparator<E>);
  constructor(elements: Collection<E>);
  constructor(elements: SortedSet<E>);
  constructor(source?: Comparator<E> | Collection<E>) {
    const comparator = source instanceof SortedSet ? source.comparator() : source instanceof Collection ? null : source;
    super(new TreeMap(comparator as Comparator<E>));
    if (source instanceof Collection) this.addAll(source);
  }

  comparator(): Comparator<E> {
    return this.$map.comparator();
  }

  first(): E {
    return this.$map.firstKey();
  }

  last(): E {
    return this.$map.lastKey();
  }
}
