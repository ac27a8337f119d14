import { cast, nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { equalsOf } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import { type Comparator, orderOf } from "./Comparator.ts";
import { Queue, required } from "./Deque.ts";
import type { Consumer } from "./function/Consumer.ts";
import { checkUnchanged, type JavaIterator, Lookahead } from "./Iterator.ts";
import { SortedSet } from "./Set.ts";
import { generated } from "./stream/steps.ts";

/** A binary heap. */
export class PriorityQueue<E> extends AbstractCollection<E> implements Queue<E>, Serializable {
  static override readonly $name: string = "java.util.PriorityQueue";
  static override readonly $interfaces: readonly JavaType[] = [Queue, Serializable];

  $heap: E[] = [];
  $version: int = 0;
  readonly $comparator: Comparator<E> | null = null;

  constructor();
  constructor(capacity: int);
  constructor(comparator: Comparator<E>);
  constructor(capacity: int, comparator: Comparator<E>);
  constructor(elements: Collection<Extends<E>>);
  constructor(first?: int | Comparator<E> | Collection<E>, second?: Comparator<E>) {
    super();
    if (typeof first === "number" && first < 1) throw new IllegalArgumentException();
    if (first instanceof Collection) {
      if (first instanceof PriorityQueue || first instanceof SortedSet) this.$comparator = first.comparator();
      this.$fill((first.toArray() as E[]).map(nonNull));
    } else this.$comparator = (typeof first === "object" ? first : second) ?? null;
  }

  comparator(): Comparator<E> {
    return this.$comparator!;
  }

  size(): int {
    return this.$heap.length;
  }

  override contains(value: unknown): boolean {
    return this.$heap.some((element) => equalsOf(value, element));
  }

  override *$each$(): Iterable<E> {
    yield* this.$toArray();
  }

  override $toArray(): E[] {
    return [...this.$heap];
  }

  override forEach(action: Consumer<E>): void {
    nonNull(action);
    const version = this.$version;
    for (const element of this.$toArray()) action.accept(element);
    checkUnchanged(version, this.$version);
  }

  /** A removal can lift an element past the iterator. Such elements come last. */
  iterator(): JavaIterator<E> {
    const lifted: E[] = [];
    let index = 0;
    let given: E;
    let isLifted = false;
    const next = (): E => {
      isLifted = index >= this.$heap.length;
      return (given = isLifted ? required(lifted.shift() ?? null!) : this.$heap[index++]);
    };
    const drop = (): void => {
      const last = this.$heap.at(-1)!;
      if (this.$removeAt(isLifted ? this.$heap.indexOf(given) : index - 1) && !isLifted) lifted.push(last);
      else if (!isLifted) index--;
    };
    const cursor = new Lookahead(
      generated(() => 0),
      next,
      drop,
      () => this.$version,
    );
    return Object.assign(cursor, { hasNext: () => index < this.$heap.length || lifted.length > 0 });
  }

  override add(element: E): boolean {
    return this.offer(element);
  }

  override addAll(other: Collection<Extends<E>>): boolean {
    if (other === this) throw new IllegalArgumentException();
    return super.addAll(other);
  }

  offer(element: E): boolean {
    if (!this.$comparator) cast(element, Comparable);
    this.$rise(this.$heap.length, nonNull(element));
    this.$version++;
    return true;
  }

  peek(): E {
    return this.$heap[0] ?? null!;
  }

  element(): E {
    return required(this.peek());
  }

  poll(): E {
    const head = this.$heap[0];
    if (head !== undefined) this.$removeAt(0);
    return head ?? null!;
  }

  remove$head(): E {
    return required(this.poll());
  }

  override remove(value: unknown): boolean {
    const index = this.$heap.findIndex((element) => equalsOf(value, element));
    if (index >= 0) this.$removeAt(index);
    return index >= 0;
  }

  override $removeWhere$(matches: (element: E) => boolean): boolean {
    const kept = this.$heap.filter((element) => !matches(element));
    this.$version++;
    return kept.length < this.$heap.length && (this.$fill(kept), true);
  }

  override clear(): void {
    this.$version++;
    this.$heap = [];
  }

  $fill(elements: E[]): void {
    this.$heap = elements;
    for (let index = (elements.length >> 1) - 1; index >= 0; index--) this.$sink(index, elements[index]);
  }

  /** Tells whether the element that filled the gap went up. */
  $removeAt(index: int): boolean {
    const last = this.$heap.pop()!;
    this.$version++;
    return index < this.$heap.length && this.$sink(index, last) === index && this.$rise(index, last) < index;
  }

  $rise(index: int, element: E): int {
    const [heap, order] = [this.$heap, orderOf(this.$comparator)];
    for (let parent; index > 0 && order(element, heap[(parent = (index - 1) >> 1)]) < 0; index = parent) {
      heap[index] = heap[parent];
    }
    heap[index] = element;
    return index;
  }

  $sink(index: int, element: E): int {
    const [heap, order] = [this.$heap, orderOf(this.$comparator)];
    for (let child; (child = 2 * index + 1) < heap.length; index = child) {
      if (child + 1 < heap.length && order(heap[child], heap[child + 1]) > 0) child++;
      if (order(element, heap[child]) <= 0) break;
      heap[index] = heap[child];
    }
    heap[index] = element;
    return index;
  }
}
