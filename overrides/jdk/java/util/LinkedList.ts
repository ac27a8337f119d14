import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { StoredList } from "./ArrayList.ts";
import { type Collection, removeWhere } from "./Collection.ts";
import { Deque } from "./Deque.ts";
import { NoSuchElementException } from "./exceptions.ts";
import { type JavaIterator, ReadOnlyIterator } from "./Iterator.ts";
import { checkPosition } from "./List.ts";
import { ListCursor, type Walk } from "./ListIterator.ts";

export class LinkedList<E> extends StoredList<E> implements Deque<E>, Cloneable, Serializable {
  static override readonly $name: string = "java.util.LinkedList";
  static override readonly $interfaces: readonly JavaType[] = [Deque, Cloneable, Serializable];

  constructor();
  constructor(elements: Collection<Extends<E>>);
  constructor(source?: Collection<E>) {
    super();
    if (typeof source === "object") this.addAll(source);
  }

  override $checked(index: int): int {
    return checkPosition(index, this.$elements.length, this.$elements.length - 1);
  }

  override $insert(index: int, added: E[]): boolean {
    return added.length > 0 && super.$insert(index, added);
  }

  override addAll(other: Collection<Extends<E>>): boolean {
    return this.addAll$at(this.$elements.length, other);
  }

  override $removeWhere$(matches: (element: E) => boolean): boolean {
    return removeWhere(this, matches);
  }

  override $walker(): Walk<E> {
    return {
      ...super.$walker(),
      has: (index) => index < this.$elements.length,
      put: (index, element) => (this.$elements[index] = element),
      insert: (index, element) => this.$insert(index, [element]),
      drop: (index) => this.$take(index),
    };
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator$();
  }

  override clone(): unknown {
    const copy = Object.assign(super.clone() as this, { $elements: [] });
    for (const element of this.$elements) copy.add(element);
    return copy;
  }

  descendingIterator(): JavaIterator<E> {
    const cursor = new ListCursor(this, this.size());
    return Object.assign(new ReadOnlyIterator(cursor), {
      hasNext: () => cursor.hasPrevious$(),
      next: () => cursor.previous$(),
      remove: () => cursor.remove(),
    });
  }

  addFirst(element: E): void {
    this.$insert(0, [element]);
  }

  addLast(element: E): void {
    this.$insert(this.$elements.length, [element]);
  }

  getFirst(): E {
    return this.$elements[this.$end(0)];
  }

  getLast(): E {
    return this.$elements[this.$end(this.$elements.length - 1)];
  }

  removeFirst(): E {
    return this.$take(this.$end(0));
  }

  removeLast(): E {
    return this.$take(this.$end(this.$elements.length - 1));
  }

  $end(index: int): int {
    if (this.$elements.length === 0) throw new NoSuchElementException();
    return index;
  }

  peekFirst(): E {
    return this.$elements[0] ?? null!;
  }

  peekLast(): E {
    return this.$elements.at(-1) ?? null!;
  }

  pollFirst(): E {
    return this.$elements.length > 0 ? this.$take(0) : null!;
  }

  pollLast(): E {
    return this.$elements.length > 0 ? this.$take(this.$elements.length - 1) : null!;
  }

  peek(): E {
    return this.$elements[0] ?? null!;
  }

  poll(): E {
    return this.$elements.length > 0 ? this.$take(0) : null!;
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  element(): E {
    return this.getFirst();
  }

  remove$head(): E {
    return this.removeFirst();
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }
}
