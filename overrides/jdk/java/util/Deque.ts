import { JavaInterface } from "../../../runtime/interface.ts";
import type { JavaType } from "../../../runtime/types.ts";
import { Collection } from "./Collection.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { JavaIterator } from "./Iterator.ts";

export interface Queue<E> extends Collection<E> {
  offer(element: E): boolean;
  poll(): E;
  peek(): E;
  element(): E;
  remove$head(): E;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Queue<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Queue";
  static override readonly $interfaces: readonly JavaType[] = [Collection];
}

export interface Deque<E> extends Queue<E> {
  addFirst(element: E): void;
  addLast(element: E): void;
  offerFirst(element: E): boolean;
  offerLast(element: E): boolean;
  push(element: E): void;
  pop(): E;
  getFirst(): E;
  peekFirst(): E;
  removeFirst(): E;
  pollFirst(): E;
  getLast(): E;
  peekLast(): E;
  removeLast(): E;
  pollLast(): E;
  descendingIterator(): JavaIterator<E>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Deque<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Deque";
  static override readonly $interfaces: readonly JavaType[] = [Queue];
}

/** What `poll` or `peek` gave, where null means that there was nothing. */
export function required<E>(element: E): E {
  if (element === null) throw new NoSuchElementException();
  return element;
}
