// What `List.of`, `Set.of` and `Map.of` give. They refuse even to look for null. The JVM shuffles the order of such a
// set or map in each run; here it is the order given.
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { Arrays } from "./Arrays.ts";
import type { Collection } from "./Collection.ts";
import { LinkedHashMap } from "./HashMap.ts";
import { LinkedHashSet } from "./HashSet.ts";
import { eachOf } from "./Iterator.ts";
import { checkListIndex, type List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import type { JavaMap } from "./Map.ts";
import { type MapEntry, Mapping } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";
import { UnmodifiableList, UnmodifiableSet } from "./unmodifiable.ts";
import { UnmodifiableMap } from "./UnmodifiableMap.ts";

export class ImmutableList<E> extends UnmodifiableList<E> {
  private readonly allowsNull: boolean;

  constructor(elements: E[], allowsNull: boolean = false) {
    super(Arrays.asList$(allowsNull ? elements : elements.map(nonNull)));
    this.allowsNull = allowsNull;
  }

  override get(index: int): E {
    const size = this.size();
    const isShort = !this.allowsNull && (size === 1 || size === 2);
    if (isShort && (index < 0 || index >= size)) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
    return super.get(index);
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: unknown): int {
    return super.indexOf(this.allowsNull ? value : nonNull(value));
  }

  override lastIndexOf$(value: unknown): int {
    return super.lastIndexOf$(this.allowsNull ? value : nonNull(value));
  }

  override listIterator$(index: int = 0): ListIterator<E> {
    if (index < 0 || index > this.size()) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${this.size()}`);
    // At either end, a part's iterator throws as the JVM's does: without a cause.
    return new UnmodifiableList(this.$inner.subList$(0, this.size())).listIterator$(index);
  }

  override subList$(from: int, to: int): List<E> {
    const part = new ImmutableList([...this.$inner.subList$(from, to)], this.allowsNull);
    return Object.assign(part, { get: (index: int) => part.$inner.get(checkListIndex(index, to - from)) });
  }

  static copyOf<E>(elements: Collection<E>): List<E> {
    const isReady = elements instanceof ImmutableList && !elements.allowsNull;
    return isReady ? elements : new ImmutableList(elements.toArray() as E[]);
  }
}

class ImmutableSet<E> extends UnmodifiableSet<E> {
  override contains(value: unknown): boolean {
    return super.contains(nonNull(value));
  }
}

class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {
  constructor(entries: Iterable<MapEntry<K, V>>) {
    super(new LinkedHashMap());
    for (const entry of entries) {
      const key = nonNull(entry.getKey());
      if (this.$inner.put(key, nonNull(entry.getValue())) === null) continue;
      throw new IllegalArgumentException(`duplicate key: ${stringOf(key)}`);
    }
  }

  override get(key: unknown): V {
    return super.get(nonNull(key));
  }

  override getOrDefault$(key: unknown, fallback: V): V {
    return this.get(key) ?? fallback;
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  override containsValue$(value: unknown): boolean {
    return super.containsValue$(nonNull(value));
  }
}

class ImmutableEntry<K, V> extends Mapping<K, V> {
  override setValue$(): never {
    throw new UnsupportedOperationException("not supported");
  }
}

/** @addsTo java.util.List */
export abstract class ListFactories extends JavaObject {
  static override readonly $name: string = "additions.ListFactories";

  /** @varargs */
  static of<E>(elements: E[]): List<E> {
    return new ImmutableList(elements);
  }

  static copyOf<E>(elements: Collection<Extends<E>>): List<E> {
    return ImmutableList.copyOf(elements);
  }
}

/** @addsTo java.util.Set */
export abstract class SetFactories extends JavaObject {
  static override readonly $name: string = "additions.SetFactories";

  /** @varargs */
  static of<E>(elements: E[]): JavaSet<E> {
    const set = new LinkedHashSet<E>();
    for (const element of elements) {
      if (!set.add(nonNull(element))) throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
    }
    return new ImmutableSet<E>(set);
  }

  static copyOf<E>(elements: Collection<Extends<E>>): JavaSet<E> {
    return elements instanceof ImmutableSet ? elements : SetFactories.of([...new LinkedHashSet(elements)]);
  }
}

/** @addsTo java.util.Map */
export abstract class MapFactories extends JavaObject {
  static override readonly $name: string = "additions.MapFactories";

  static of<K, V>(): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
    k10: K,
    v10: V,
  ): JavaMap<K, V>;
  static of(...parts: unknown[]): JavaMap<unknown, unknown> {
    return new ImmutableMap(parts.flatMap((key, index) => (index % 2 ? [] : new Mapping(key, parts[index + 1]))));
  }

  /** @varargs */
  static ofEntries<K, V>(entries: MapEntry<Extends<K>, Extends<V>>[]): JavaMap<K, V> {
    return new ImmutableMap(entries);
  }

  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return new ImmutableEntry(nonNull(key), nonNull(value));
  }

  static copyOf<K, V>(map: JavaMap<Extends<K>, Extends<V>>): JavaMap<K, V> {
    return map instanceof ImmutableMap ? map : new ImmutableMap(eachOf(map.entrySet()));
  }
}
