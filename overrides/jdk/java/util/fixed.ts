// The empty and singleton collections. Unlike the read-only views, they allow most changes that would change nothing.
import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { IndexOutOfBoundsException } from "../lang/Throwable.ts";
import type { Collection } from "./Collection.ts";
import type { BiFunction } from "./function/BiFunction.ts";
import type { Predicate } from "./function/Predicate.ts";
import { cursorOver, itself, type JavaIterator, Lookahead, refuseChange } from "./Iterator.ts";
import { AbstractList, checkPosition } from "./List.ts";
import { CopiedMap } from "./Map.ts";
import { FixedMapping, type MapEntry } from "./MapEntry.ts";
import { AbstractSet, type JavaSet } from "./Set.ts";

/** The same element `count` times. */
export class RepeatedList<E> extends AbstractList<E> {
  readonly $element: E;
  readonly $count: int;

  constructor(count: int, element: E) {
    super();
    this.$count = count;
    this.$element = element;
  }

  size(): int {
    return this.$count;
  }

  get(index: int): E {
    checkPosition(index, this.$count, this.$count - 1);
    return this.$element;
  }
}

export class EmptyList<E> extends AbstractList<E> {
  size(): int {
    return 0;
  }

  get(index: int): E {
    throw new IndexOutOfBoundsException(`Index: ${index}`);
  }

  override iterator(): JavaIterator<E> {
    return cursorOver([]);
  }
}

export class SingletonList<E> extends RepeatedList<E> {
  override iterator(): JavaIterator<E> {
    return new Lookahead([this.$element], itself);
  }

  override sort$(): void {}

  override removeIf$(): never {
    refuseChange();
  }

  override replaceAll$(): never {
    refuseChange();
  }
}

/** Of no element or one. */
export class FixedSet<E> extends AbstractSet<E> {
  readonly $elements: E[];

  constructor(elements: E[]) {
    super();
    this.$elements = elements;
  }

  size(): int {
    return this.$elements.length;
  }

  iterator(): JavaIterator<E> {
    return this.isEmpty() ? cursorOver([]) : new Lookahead(this.$elements, itself);
  }

  override removeIf$(filter: Predicate<E>): boolean {
    return this.isEmpty() ? super.removeIf$(filter) : refuseChange();
  }
}

export class FixedMap<K, V> extends CopiedMap<K, V> {
  constructor(entries: [K, V][]) {
    super([]);
    this.$list = entries.map(([key, value]) => new FixedMapping(key, value));
  }

  override $insert(): never {
    refuseChange();
  }

  override $delete(): never {
    refuseChange();
  }
}

/** Of no mapping or one. */
export class TinyMap<K, V> extends FixedMap<K, V> {
  override keySet(): JavaSet<K> {
    return new FixedSet(this.$list.map(({ key }) => key));
  }

  override values(): Collection<V> {
    return new FixedSet(this.$list.map(({ value }) => value));
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new FixedSet<MapEntry<K, V>>(this.$list);
  }

  override replaceAll$(update: BiFunction<K, V, V>): void {
    if (!this.isEmpty()) refuseChange();
    nonNull(update);
  }

  override putIfAbsent(): never {
    refuseChange();
  }

  override remove$mapping(): never {
    refuseChange();
  }

  override replace$(): never {
    refuseChange();
  }

  override replace$mapping(): never {
    refuseChange();
  }

  override computeIfAbsent$(): never {
    refuseChange();
  }

  override computeIfPresent$(): never {
    refuseChange();
  }

  override compute$(): never {
    refuseChange();
  }

  override merge$(): never {
    refuseChange();
  }
}
