import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Collection } from "./Collection.ts";
import { AbstractList, checkInsertion, checkListIndex } from "./List.ts";

/** A list in an array. */
export class StoredList<E> extends AbstractList<E> {
  $elements: E[];

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E>);
  constructor(source: int | Collection<E> = 0) {
    super();
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    this.$elements = typeof source === "object" ? [...nonNull(source)] : [];
  }

  size(): int {
    return this.$elements.length;
  }

  get(index: int): E {
    return this.$elements[checkListIndex(index, this.$elements.length)];
  }

  override set(index: int, element: E): E {
    const old = this.get(index);
    this.$elements[index] = element;
    return old;
  }

  override add(element: E): boolean {
    this.$version++;
    this.$elements.push(element);
    return true;
  }

  override add$at(index: int, element: E): void {
    this.$elements.splice(checkInsertion(index, this.$elements.length), 0, element);
    this.$version++;
  }

  override remove$at(index: int): E {
    const removed = this.get(index);
    // Engines shift without copying.
    if (index === 0) this.$elements.shift();
    else this.$elements.splice(index, 1);
    this.$version++;
    return removed;
  }

  override clear(): void {
    this.$version++;
    this.$elements = [];
  }

  override clone(): unknown {
    return Object.assign(super.clone() as object, { $elements: [...this.$elements] });
  }
}

export class ArrayList<E> extends StoredList<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.ArrayList";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];
}
