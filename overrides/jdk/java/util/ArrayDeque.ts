import { lambda } from "../../../runtime/lambda.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { equalsOf } from "../lang/Object.ts";
import type { Extends } from "../lang/wildcards.ts";
import { AbstractCollection, type Collection } from "./Collection.ts";
import { Deque, required } from "./Deque.ts";
import { ConcurrentModificationException } from "./exceptions.ts";
import { Consumer } from "./function/Consumer.ts";
import { checkUnchanged, type JavaIterator, Lookahead } from "./Iterator.ts";

export class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
  static override readonly $name: string = "java.util.ArrayDeque";
  static override readonly $interfaces: readonly JavaType[] = [Deque, Cloneable, Serializable];

  $elements: E[] = [];
  /** How far the head has moved, so that an iterator keeps its place while the ends change. */
  $shift: number = 0;

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<Extends<E>>);
  constructor(source?: int | Collection<E>) {
    super();
    if (typeof source === "object") this.addAll(source);
  }

  size(): int {
    return this.$elements.length;
  }

  override isEmpty(): boolean {
    return this.$elements.length === 0;
  }

  override contains(value: unknown): boolean {
    return this.$elements.some((element) => equalsOf(value, element));
  }

  override *$each$(): Iterable<E> {
    yield* this.$toArray();
  }

  override $toArray(): E[] {
    return [...this.$elements];
  }

  override forEach(action: Consumer<E>): void {
    nonNull(action);
    const size = this.$elements.length;
    for (const element of this.$toArray()) action.accept(element);
    checkUnchanged(size, this.$elements.length);
  }

  iterator(): JavaIterator<E> {
    return this.$cursor(0, 1);
  }

  descendingIterator(): JavaIterator<E> {
    return this.$cursor(this.$elements.length - 1, -1);
  }

  /** Like the JVM's, it notices a change only when it comes to a place that has been emptied. */
  $cursor(start: int, step: 1 | -1): JavaIterator<E> {
    let place = this.$shift + start - step;
    const next = (): E => {
      const element = this.$elements[(place += step) - this.$shift];
      if (element === undefined) throw new ConcurrentModificationException();
      return element;
    };
    const drop = (): void => {
      this.$elements.splice(place - this.$shift, 1);
      if (step > 0) place--;
    };
    return new Lookahead(Array(this.size()).keys(), next, drop);
  }

  addFirst(element: E): void {
    this.$elements.unshift(nonNull(element));
    this.$shift--;
  }

  addLast(element: E): void {
    this.$elements.push(nonNull(element));
  }

  pollFirst(): E {
    if (this.$elements.length > 0) this.$shift++;
    return this.$elements.shift() ?? null!;
  }

  pollLast(): E {
    return this.$elements.pop() ?? null!;
  }

  peekFirst(): E {
    return this.$elements[0] ?? null!;
  }

  peekLast(): E {
    return this.$elements.at(-1) ?? null!;
  }

  getFirst(): E {
    return required(this.$elements[0] ?? null!);
  }

  getLast(): E {
    return required(this.$elements.at(-1) ?? null!);
  }

  removeFirst(): E {
    return required(this.pollFirst());
  }

  removeLast(): E {
    return required(this.pollLast());
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override addAll(other: Collection<Extends<E>>): boolean {
    const size = this.size();
    other.forEach(lambda(Consumer, ["accept"], (element: E) => this.addLast(element)));
    return this.size() > size;
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  poll(): E {
    return this.pollFirst();
  }

  peek(): E {
    return this.peekFirst();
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

  override remove(value: unknown): boolean {
    const index = this.$elements.findIndex((element) => equalsOf(value, element));
    if (index >= 0) this.$elements.splice(index, 1);
    return index >= 0;
  }

  override $removeWhere$(matches: (element: E) => boolean): boolean {
    const size = this.$elements.length;
    this.$elements = this.$elements.filter((element) => !matches(element));
    return this.$elements.length < size;
  }

  override clear(): void {
    this.$elements = [];
  }

  override clone(): ArrayDeque<E> {
    return Object.assign(super.clone() as this, { $elements: this.$toArray() });
  }
}
