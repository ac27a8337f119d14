import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import { type Comparator, comparatorOf, orderOf } from "./Comparator.ts";
import { refuseChange } from "./Iterator.ts";

export interface MapEntry<K, V> {
  getKey(): K;
  getValue(): V;
  setValue$(value: V): V;
}

// oxlint-disable-next-line no-unused-vars
export abstract class MapEntry<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.Map$Entry";

  static comparingByKey$<K, V>(order?: Comparator<K>): Comparator<MapEntry<K, V>> {
    if (order !== undefined) nonNull(order);
    return comparatorOf((a, b) => orderOf(order)(a.getKey(), b.getKey()));
  }

  static comparingByValue$<K, V>(order?: Comparator<V>): Comparator<MapEntry<K, V>> {
    if (order !== undefined) nonNull(order);
    return comparatorOf((a, b) => orderOf(order)(a.getValue(), b.getValue()));
  }
}

export class Mapping<K, V> extends JavaObject implements MapEntry<K, V> {
  static override readonly $interfaces: readonly JavaType[] = [MapEntry];

  /** @internal */
  readonly key: K;
  /** @internal */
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

export class FixedMapping<K, V> extends Mapping<K, V> {
  override setValue$(_value: V): V {
    refuseChange();
  }
}
