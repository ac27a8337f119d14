import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { searchSorted } from "./binary-search.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, orderOf, reversalOf } from "./Comparator.ts";
import { EmptyList, FixedSet, RepeatedList, SingletonList, TinyMap } from "./fixed.ts";
import { cursorOver, eachOf, type JavaIterator } from "./Iterator.ts";
import type { List } from "./List.ts";
import type { JavaMap } from "./Map.ts";
import type { SortedMap } from "./NavigableMap.ts";
import { Random } from "./Random.ts";
import { JavaSet, type SortedSet } from "./Set.ts";
import { UnmodifiableCollection, UnmodifiableList, UnmodifiableSet, UnmodifiableSortedSet } from "./unmodifiable.ts";
import { UnmodifiableMap, UnmodifiableSortedMap } from "./UnmodifiableMap.ts";

let emptyList: List<never> | undefined;
let emptySet: JavaSet<never> | undefined;
let emptyMap: JavaMap<never, never> | undefined;

function best<T>(collection: Collection<T>, comparator: Comparator<T> | undefined, side: 1 | -1): T {
  const [order, iterator] = [orderOf(comparator), collection.iterator()];
  let found = iterator.next();
  while (iterator.hasNext()) {
    const next = iterator.next();
    if (side * order(next, found) > 0) found = next;
  }
  return found;
}

export abstract class Collections extends JavaObject {
  static override readonly $name: string = "java.util.Collections";

  static get EMPTY_LIST$(): List<unknown> {
    return Collections.emptyList$();
  }

  static get EMPTY_SET$(): JavaSet<unknown> {
    return Collections.emptySet$();
  }

  static get EMPTY_MAP$(): JavaMap<unknown, unknown> {
    return Collections.emptyMap$();
  }

  static emptyList$<T>(): List<T> {
    return (emptyList ??= new EmptyList());
  }

  static emptySet$<T>(): JavaSet<T> {
    return (emptySet ??= new FixedSet([]));
  }

  static emptyMap$<K, V>(): JavaMap<K, V> {
    return (emptyMap ??= new TinyMap([]));
  }

  static emptyIterator$<T>(): JavaIterator<T> {
    return cursorOver([]);
  }

  static singleton$<T>(element: T): JavaSet<T> {
    return new FixedSet([element]);
  }

  static singletonList$<T>(element: T): List<T> {
    return new SingletonList(1, element);
  }

  static singletonMap$<K, V>(key: K, value: V): JavaMap<K, V> {
    return new TinyMap([[key, value]]);
  }

  static nCopies$<T>(count: int, element: T): List<T> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new RepeatedList(count, element);
  }

  static frequency$<T>(collection: Collection<T>, value: unknown): int {
    return [...eachOf(collection)].filter((element) => equalsOf(value, element)).length;
  }

  static binarySearch$<T>(list: List<Extends<T>>, key: T, comparator?: Comparator<T>): int {
    return searchSorted(list.toArray() as T[], key, orderOf(comparator));
  }

  static unmodifiableCollection$<T>(collection: Collection<Extends<T>>): Collection<T> {
    return new UnmodifiableCollection<T>(collection);
  }

  static unmodifiableList$<T>(list: List<Extends<T>>): List<T> {
    return new UnmodifiableList(list);
  }

  static unmodifiableSet$<T>(set: JavaSet<Extends<T>>): JavaSet<T> {
    return new UnmodifiableSet<T>(set);
  }

  static unmodifiableSortedSet$<T>(set: SortedSet<T>): SortedSet<T> {
    return new UnmodifiableSortedSet(set);
  }

  static unmodifiableMap$<K, V>(map: JavaMap<Extends<K>, Extends<V>>): JavaMap<K, V> {
    return new UnmodifiableMap<K, V>(map);
  }

  static unmodifiableSortedMap$<K, V>(map: SortedMap<K, Extends<V>>): SortedMap<K, V> {
    return new UnmodifiableSortedMap(map);
  }

  // There is one thread, so these need no wrapper.

  static synchronizedList$<T>(list: List<T>): List<T> {
    return nonNull(list);
  }

  static synchronizedSet$<T>(set: JavaSet<T>): JavaSet<T> {
    return nonNull(set);
  }

  static synchronizedMap$<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return nonNull(map);
  }

  /** @varargs */
  static addAll$<T>(collection: Collection<T>, elements: T[]): boolean {
    return elements.map((element) => collection.add(element)).includes(true);
  }

  static sort$<T>(list: List<T>, comparator: Comparator<T> = null!): void {
    list.sort$(comparator);
  }

  static reverse$<T>(list: List<T>): void {
    for (let i = 0, j = list.size() - 1; i < j; i++, j--) Collections.swap$(list, i, j);
  }

  static rotate$<T>(list: List<T>, distance: int): void {
    const size = list.size();
    if (distance % size === 0) return;
    (list.toArray() as T[]).forEach((element, index) => list.set((index + (distance % size) + size) % size, element));
  }

  static fill$<T>(list: List<T>, value: T): void {
    for (let index = 0, size = list.size(); index < size; index++) list.set(index, value);
  }

  /** Looks in the one that is a set, or else in the smaller. */
  static disjoint$<T, U>(a: Collection<T>, b: Collection<U>): boolean {
    const looksInFirst =
      a instanceof JavaSet || (!(b instanceof JavaSet) && (a as Collection<T>).size() > (b as Collection<U>).size());
    const [searched, walked] = (looksInFirst ? [a, b] : [b, a]) as Collection<unknown>[];
    for (const element of eachOf(walked)) if (searched.contains(element)) return false;
    return true;
  }

  static swap$<T>(list: List<T>, i: int, j: int): void {
    list.set(i, list.set(j, list.get(i)));
  }

  static shuffle$<T>(list: List<T>, random: Random = new Random()): void {
    for (let count = list.size(); count > 1; count--) Collections.swap$(list, count - 1, random.nextInt$bound(count));
  }

  static reverseOrder$<T>(comparator: Comparator<T> = null!): Comparator<T> {
    return reversalOf(comparator);
  }

  static min$<T>(collection: Collection<Extends<T>>, comparator?: Comparator<T>): T {
    return best(collection, comparator, -1);
  }

  static max$<T>(collection: Collection<Extends<T>>, comparator?: Comparator<T>): T {
    return best(collection, comparator, 1);
  }
}
