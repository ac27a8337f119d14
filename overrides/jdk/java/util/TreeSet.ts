import type { JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { OrderedKeys } from "./NavigableSet.ts";
import { SortedSet } from "./Set.ts";
import { TreeMap } from "./TreeMap.ts";

export class TreeSet<E> extends OrderedKeys<E> implements Serializable {
  static override readonly $name: string = "java.util.TreeSet";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  constructor();
  constructor(comparator: Comparator<E>);
  constructor(elements: Collection<E>);
  constructor(elements: SortedSet<E>);
  constructor(source?: Comparator<E> | Collection<E>) {
    const comparator = source instanceof SortedSet ? source.comparator() : source instanceof Collection ? null : source;
    super(new TreeMap(comparator as Comparator<E>));
    if (source instanceof Collection) this.addAll(source);
  }

  override add(element: E): boolean {
    return this.$map.put(element, this) === null;
  }
}
