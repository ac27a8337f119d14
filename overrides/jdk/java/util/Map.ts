import { JavaInterface } from "../../../runtime/interface.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import type { Collection } from "./Collection.ts";
import type { BiConsumer } from "./function/BiConsumer.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { JavaFunction } from "./function/Function.ts";
import type { JavaSet } from "./Set.ts";

export interface JavaMap<K, V> {
  size(): int;
  isEmpty(): boolean;
  containsKey(key: unknown): boolean;
  containsValue$(value: unknown): boolean;
  get(key: unknown): V;
  getOrDefault$(key: unknown, fallback: V): V;
  put(key: K, value: V): V;
  putIfAbsent(key: K, value: V): V;
  putAll$(other: JavaMap<K, V>): void;
  computeIfAbsent$(key: K, create: JavaFunction<K, V>): V;
  merge$(key: K, value: V, combine: BiFunction<V, V, V>): V;
  remove(key: unknown): V;
  clear(): void;
  keySet(): JavaSet<K>;
  values(): Collection<V>;
  entrySet(): JavaSet<MapEntry<K, V>>;
  forEach$(action: BiConsumer<K, V>): void;
  [Symbol.iterator](): Iterator<[K, V]>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class JavaMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.Map";
}

export interface MapEntry<K, V> {
  getKey(): K;
  getValue(): V;
  setValue$(value: V): V;
}

// oxlint-disable-next-line no-unused-vars
export abstract class MapEntry<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.Map$Entry";
}

export class Mapping<K, V> extends JavaObject implements MapEntry<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [MapEntry];

  readonly key: K;
  value: V;

  constructor(key: K, value: V) {
    super();
    this.key = key;
    this.value = value;
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue$(value: V): V {
    const old = this.value;
    this.value = value;
    return old;
  }

  override equals(other: unknown): boolean {
    return other instanceof MapEntry && equalsOf(this.key, other.getKey()) && equalsOf(this.value, other.getValue());
  }

  override hashCode(): int {
    return hashCodeOf(this.key) ^ hashCodeOf(this.value);
  }

  override toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.value)}`;
  }
}
