import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { IllegalStateException } from "../lang/Throwable.ts";
import { Cursor, JavaIterator, ReadOnlyIterator, refuseChange } from "./Iterator.ts";
import type { AbstractList } from "./List.ts";

export interface ListIterator<E> extends JavaIterator<E> {
  hasPrevious$(): boolean;
  previous$(): E;
  nextIndex$(): int;
  previousIndex$(): int;
  set$(element: E): void;
  add$(element: E): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ListIterator<E> extends JavaInterface {
  static override readonly $name: string = "java.util.ListIterator";
  static override readonly $interfaces: readonly JavaType[] = [JavaIterator];
}

/** How an iterator reaches a list. The JDK's lists differ in which of these are the methods that a subclass overrides. */
export interface Walk<E> {
  has(index: int): boolean;
  at(index: int): E;
  put(index: int, element: E): void;
  insert(index: int, element: E): void;
  drop(index: int): void;
}

export class IndexCursor<E> extends Cursor<E> {
  readonly $walk: Walk<E>;
  $index: int;
  /** The index of the element last given, or -1 if it may not be changed. */
  $last: int = -1;

  constructor(list: AbstractList<E>, index: int) {
    super(() => list.$changes());
    this.$walk = list.$walker();
    this.$index = index;
  }

  hasNext(): boolean {
    return this.$walk.has(this.$index);
  }

  next(): E {
    this.$check();
    const element = this.$walk.at(this.$index);
    this.$last = this.$index++;
    return element;
  }

  remove(): void {
    this.$walk.drop(this.$changeable());
    this.$resumeAt(this.$last);
  }

  $changeable(): int {
    if (this.$last < 0) throw new IllegalStateException();
    this.$check();
    return this.$last;
  }

  $resumeAt(index: int): void {
    this.$index = index;
    this.$last = -1;
    this.$expected = this.$version();
  }
}

export class ListCursor<E> extends IndexCursor<E> implements ListIterator<E> {
  static override readonly $interfaces: readonly JavaType[] = [ListIterator];

  hasPrevious$(): boolean {
    return this.$index > 0;
  }

  nextIndex$(): int {
    return this.$index;
  }

  previousIndex$(): int {
    return this.$index - 1;
  }

  previous$(): E {
    this.$check();
    const element = this.$walk.at(this.$index - 1);
    this.$last = --this.$index;
    return element;
  }

  set$(element: E): void {
    this.$walk.put(this.$changeable(), element);
  }

  add$(element: E): void {
    this.$check();
    this.$walk.insert(this.$index, element);
    this.$resumeAt(this.$index + 1);
  }
}

export class ReadOnlyListIterator<E> extends ReadOnlyIterator<E> implements ListIterator<E> {
  static override readonly $interfaces: readonly JavaType[] = [ListIterator];

  declare readonly $inner: ListIterator<E>;

  hasPrevious$(): boolean {
    return this.$inner.hasPrevious$();
  }

  nextIndex$(): int {
    return this.$inner.nextIndex$();
  }

  previousIndex$(): int {
    return this.$inner.previousIndex$();
  }

  previous$(): E {
    return this.$inner.previous$();
  }

  set$(): void {
    refuseChange();
  }

  add$(): void {
    refuseChange();
  }
}
