import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import { type Comparator, type Order, orderOf } from "./Comparator.ts";
import { nonEmpty, Queue } from "./Deque.ts";
import { Cursor, type JavaIterator } from "./Iterator.ts";
import { SortedSet } from "./Set.ts";

/** A binary heap. */
export class PriorityQueue<E> extends AbstractCollection<E> implements Queue<E> {
  static override readonly $name: string = "java.util.PriorityQueue";
  static override readonly $interfaces: readonly JavaType[] = [Queue];

  private readonly heap: E[] = [];
  private readonly order: Order<E>;

  constructor();
  constructor(capacity: int);
  constructor(comparator: Comparator<E>);
  constructor(capacity: int, comparator: Comparator<E>);
  constructor(elements: Collection<E>);
  constructor(first?: int | Comparator<E> | Collection<E>, second?: Comparator<E>) {
    super();
    if (first instanceof Collection) {
      this.order =
        first instanceof PriorityQueue ? first.order : orderOf(first instanceof SortedSet ? first.comparator() : null);
      this.heap = Array.from(first, nonNull);
      for (let index = (this.heap.length >> 1) - 1; index >= 0; index--) this.#sink(index);
    } else this.order = orderOf(typeof first === "object" ? first : second);
  }

  size(): int {
    return this.heap.length;
  }

  iterator(): JavaIterator<E> {
    const elements = [...this.heap];
    return new Cursor({
      size: () => elements.length,
      at: (index) => elements[index],
      version: () => this.size(),
      remove: (index) => (this.#removeAt(this.heap.indexOf(elements[index])), false),
    });
  }

  override add(element: E): boolean {
    this.#rise(this.heap.push(nonNull(element)) - 1);
    return true;
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  peek(): E {
    return this.heap[0] ?? null!;
  }

  element(): E {
    return nonEmpty(this).peek();
  }

  poll(): E {
    return this.isEmpty() ? null! : this.remove$head();
  }

  remove$head(): E {
    const head = this.element();
    this.#removeAt(0);
    return head;
  }

  #removeAt(index: int): void {
    const last = this.heap.pop()!;
    if (index === this.heap.length) return;
    this.heap[index] = last;
    this.#sink(index);
    this.#rise(index);
  }

  #swapIfGreater(parent: int, child: int): boolean {
    const { heap } = this;
    if (this.order(heap[parent], heap[child]) <= 0) return false;
    [heap[parent], heap[child]] = [heap[child], heap[parent]];
    return true;
  }

  #rise(index: int): void {
    while (index > 0 && this.#swapIfGreater((index - 1) >> 1, index)) index = (index - 1) >> 1;
  }

  #sink(index: int): void {
    const { heap } = this;
    for (let child; (child = 2 * index + 1) < heap.length; index = child) {
      if (child + 1 < heap.length && this.order(heap[child], heap[child + 1]) > 0) child++;
      if (!this.#swapIfGreater(index, child)) return;
    }
  }
}
