import type { BLANK, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { equalsOf } from "../lang/Object.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { eachOf } from "./Iterator.ts";
import type { NavigableMap } from "./NavigableMap.ts";
import { type NavigableSet, OrderedKeys } from "./NavigableSet.ts";
import { SortedSet } from "./Set.ts";
import { TreeMap } from "./TreeMap.ts";

export class TreeSet<E> extends OrderedKeys<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.TreeSet";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];

  /** @internal */
  constructor(_blank?: typeof BLANK) {
    super(new TreeMap());
  }

  init$(comparator: Comparator<E> = null!): this {
    this.$map = new TreeMap(comparator);
    return this;
  }

  init$Collection(elements: Collection<Extends<E>>): this {
    this.addAll(elements);
    return this;
  }

  /** Only this overload takes over the order. */
  init$SortedSet(elements: SortedSet<E>): this {
    return this.init$(elements.comparator()).init$Collection(elements);
  }

  override $view$(map: NavigableMap<E, unknown>): NavigableSet<E> {
    return Object.assign(new TreeSet<E>(), { $map: map });
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  /** @javaOnly */
  override addAll(other: Collection<Extends<E>>): boolean {
    const isInOrder = other instanceof SortedSet && equalsOf(other.comparator(), this.$map.comparator());
    if (!isInOrder || !this.$map.isEmpty()) return super.addAll(other);
    for (const element of eachOf<E>(other)) this.$map.put(element, true);
    return !this.$map.isEmpty();
  }

  /** @javaOnly */
  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  /** @javaOnly */
  override clone(): unknown {
    return Object.assign(super.clone() as object, { $map: new TreeMap(this.$map.comparator()).$copy(this.$map) });
  }
}
