import { JavaInterface } from "../../../runtime/interface.ts";
import { identityHash } from "../../../runtime/natives.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { StoredList } from "./ArrayList.ts";
import { Collection } from "./Collection.ts";
import { NoSuchElementException } from "./exceptions.ts";
import { Cursor, type JavaIterator } from "./Iterator.ts";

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

export function nonEmpty<C extends { isEmpty(): boolean }>(collection: C): C {
  if (collection.isEmpty()) throw new NoSuchElementException();
  return collection;
}

/** A list with the operations of a deque. */
export class ListDeque<E> extends StoredList<E> implements Deque<E> {
  offer(element: E): boolean {
    return this.add(element);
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

  addFirst(element: E): void {
    this.add$at(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    return this.add(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  getFirst(): E {
    return nonEmpty(this).get(0);
  }

  peekFirst(): E {
    return this.isEmpty() ? null! : this.getFirst();
  }

  removeFirst(): E {
    return nonEmpty(this).remove$at(0);
  }

  pollFirst(): E {
    return this.isEmpty() ? null! : this.removeFirst();
  }

  getLast(): E {
    return nonEmpty(this).get(this.size() - 1);
  }

  peekLast(): E {
    return this.isEmpty() ? null! : this.getLast();
  }

  removeLast(): E {
    return nonEmpty(this).remove$at(this.size() - 1);
  }

  pollLast(): E {
    return this.isEmpty() ? null! : this.removeLast();
  }

  descendingIterator(): JavaIterator<E> {
    const last = (): int => this.size() - 1;
    return new Cursor({
      size: () => this.size(),
      at: (index) => this.get(last() - index),
      version: () => this.$version,
      remove: (index) => (this.remove$at(last() - index), true),
    });
  }
}

export class LinkedList<E> extends ListDeque<E> {
  static override readonly $name: string = "java.util.LinkedList";
  static override readonly $interfaces: readonly JavaType[] = [Deque];
}

/** Unlike Java's, it is a List too. */
export class ArrayDeque<E> extends ListDeque<E> {
  static override readonly $name: string = "java.util.ArrayDeque";
  static override readonly $interfaces: readonly JavaType[] = [Deque];

  override add(element: E): boolean {
    return super.add(nonNull(element));
  }

  override addFirst(element: E): void {
    super.addFirst(nonNull(element));
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  override hashCode(): int {
    return identityHash(this);
  }
}
