import { JavaInterface } from "../../../runtime/interface.ts";
import type { JavaType } from "../../../runtime/types.ts";
import type { Comparator } from "./Comparator.ts";
import type { JavaIterator } from "./Iterator.ts";
import { KeySet } from "./map-views.ts";
import type { NavigableMap, OrderedMap } from "./NavigableMap.ts";
import { SortedSet } from "./Set.ts";

export interface NavigableSet<E> extends SortedSet<E> {
  lower$(element: E): E;
  floor$(element: E): E;
  ceiling$(element: E): E;
  higher$(element: E): E;
  pollFirst$(): E;
  pollLast$(): E;
  headSet$bound(to: E, inclusive: boolean): NavigableSet<E>;
  tailSet$bound(from: E, inclusive: boolean): NavigableSet<E>;
  subSet$bounds(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  descendingSet$(): NavigableSet<E>;
  descendingIterator$(): JavaIterator<E>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class NavigableSet<E> extends JavaInterface {
  static override readonly $name: string = "java.util.NavigableSet";
  static override readonly $interfaces: readonly JavaType[] = [SortedSet];
}

export class OrderedKeys<E> extends KeySet<E> implements NavigableSet<E> {
  static override readonly $interfaces: readonly JavaType[] = [NavigableSet];

  declare $map: OrderedMap<E, unknown>;

  $view$(map: NavigableMap<E, unknown>): NavigableSet<E> {
    return new OrderedKeys(map as OrderedMap<E, unknown>);
  }

  comparator(): Comparator<E> {
    return this.$map.comparator();
  }

  /** @javaOnly */
  override remove(value: unknown): boolean {
    const size = this.$map.size();
    this.$map.remove(value);
    return this.$map.size() !== size;
  }

  first(): E {
    return this.$map.firstKey();
  }

  last(): E {
    return this.$map.lastKey();
  }

  lower$(element: E): E {
    return this.$map.lowerKey$(element);
  }

  floor$(element: E): E {
    return this.$map.floorKey$(element);
  }

  ceiling$(element: E): E {
    return this.$map.ceilingKey$(element);
  }

  higher$(element: E): E {
    return this.$map.higherKey$(element);
  }

  pollFirst$(): E {
    return this.$map.pollFirstEntry$()?.getKey() ?? null!;
  }

  pollLast$(): E {
    return this.$map.pollLastEntry$()?.getKey() ?? null!;
  }

  headSet$(to: E): SortedSet<E> {
    return this.headSet$bound(to, false);
  }

  headSet$bound(to: E, inclusive: boolean): NavigableSet<E> {
    return this.$view$(this.$map.headMap$bound(to, inclusive));
  }

  tailSet$(from: E): SortedSet<E> {
    return this.tailSet$bound(from, true);
  }

  tailSet$bound(from: E, inclusive: boolean): NavigableSet<E> {
    return this.$view$(this.$map.tailMap$bound(from, inclusive));
  }

  subSet$(from: E, to: E): SortedSet<E> {
    return this.subSet$bounds(from, true, to, false);
  }

  subSet$bounds(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return this.$view$(this.$map.subMap$bounds(from, fromInclusive, to, toInclusive));
  }

  descendingSet$(): NavigableSet<E> {
    return this.$view$(this.$map.descendingMap$());
  }

  descendingIterator$(): JavaIterator<E> {
    return this.$map.descendingKeySet$().iterator();
  }
}
