import { newArray } from "../../../runtime/arrays.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { ArrayList } from "./ArrayList.ts";
import { Arrays } from "./Arrays.ts";
import { searchSorted } from "./binary-search.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, orderOf, reversalOf } from "./Comparator.ts";
import { HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import type { List } from "./List.ts";
import type { JavaMap } from "./Map.ts";
import { Random } from "./Random.ts";
import type { JavaSet, SortedSet } from "./Set.ts";
import {
  UnmodifiableCollection,
  UnmodifiableList,
  UnmodifiableMap,
  UnmodifiableSet,
  UnmodifiableSortedSet,
} from "./unmodifiable.ts";

export abstract class Collections extends JavaObject {
  static override readonly $name: string = "java.util.Collections";

  static emptyList$<T>(): List<T> {
    return new UnmodifiableList(new ArrayList<T>());
  }

  static emptySet$<T>(): JavaSet<T> {
    return new UnmodifiableSet<T>(new HashSet<T>());
  }

  static emptyMap$<K, V>(): JavaMap<K, V> {
    return new UnmodifiableMap(new HashMap<K, V>());
  }

  static singleton$<T>(element: T): JavaSet<T> {
    const set = new HashSet<T>();
    set.add(element);
    return new UnmodifiableSet<T>(set);
  }

  static singletonList$<T>(element: T): List<T> {
    return new UnmodifiableList(Arrays.asList$([element]));
  }

  static singletonMap$<K, V>(key: K, value: V): JavaMap<K, V> {
    const map = new HashMap<K, V>();
    map.put(key, value);
    return new UnmodifiableMap(map);
  }

  static nCopies$<T>(count: int, element: T): List<T> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new UnmodifiableList(Arrays.asList$(newArray(count, element)));
  }

  static frequency$<T>(collection: Collection<T>, value: unknown): int {
    return [...collection].filter((element) => equalsOf(value, element)).length;
  }

  static binarySearch$<T>(list: List<T>, key: T, comparator?: Comparator<T>): int {
    return searchSorted([...list], key, orderOf(comparator));
  }

  static unmodifiableCollection$<T>(collection: Collection<T>): Collection<T> {
    return new UnmodifiableCollection<T>(collection);
  }

  static unmodifiableList$<T>(list: List<T>): List<T> {
    return new UnmodifiableList(list);
  }

  static unmodifiableSet$<T>(set: JavaSet<T>): JavaSet<T> {
    return new UnmodifiableSet<T>(set);
  }

  static unmodifiableSortedSet$<T>(set: SortedSet<T>): SortedSet<T> {
    return new UnmodifiableSortedSet(set);
  }

  static unmodifiableMap$<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return new UnmodifiableMap(map);
  }

  /** There is one thread. */
  static synchronizedMap$<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return nonNull(map);
  }

  /** @varargs */
  static addAll$<T>(collection: Collection<T>, elements: T[]): boolean {
    return collection.addAll(Arrays.asList$(elements));
  }

  static sort$<T>(list: List<T>, comparator: Comparator<T> = null!): void {
    list.sort$(comparator);
  }

  static reverse$<T>(list: List<T>): void {
    [...list].reverse().forEach((element, index) => list.set(index, element));
  }

  static rotate$<T>(list: List<T>, distance: int): void {
    [...list].forEach((element, index, { length }) =>
      list.set((index + (distance % length) + length) % length, element),
    );
  }

  static fill$<T>(list: List<T>, value: T): void {
    for (let index = 0; index < list.size(); index++) list.set(index, value);
  }

  static disjoint$<T, U>(a: Collection<T>, b: Collection<U>): boolean {
    return ![...a].some((element) => b.contains(element));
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

  static min$<T>(collection: Collection<T>, comparator?: Comparator<T>): T {
    const order = orderOf(comparator);
    return [...collection].reduce((best, each) => (order(each, best) < 0 ? each : best), collection.iterator().next());
  }

  static max$<T>(collection: Collection<T>, comparator?: Comparator<T>): T {
    const order = orderOf(comparator);
    return [...collection].reduce((best, each) => (order(each, best) > 0 ? each : best), collection.iterator().next());
  }
}
