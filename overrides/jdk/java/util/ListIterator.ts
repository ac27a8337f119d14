import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalStateException } from "../lang/Throwable.ts";
import { ConcurrentModificationException, NoSuchElementException } from "./exceptions.ts";
import { JavaIterator } from "./Iterator.ts";
import type { AbstractList } from "./List.ts";

export interface ListIterator<E> extends JavaIterator<E> {
  hasPrevious$(): boolean;
  previous$(): E;
  nextIndex$(): int;
  previousIndex$(): int;
  set(element: E): void;
  add(element: E): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ListIterator<E> extends JavaInterface {
  static override readonly $name: string = "java.util.ListIterator";
  static override readonly $interfaces: readonly JavaType[] = [JavaIterator];
}

export class ListCursor<E> extends JavaObject implements ListIterator<E> {
  static override readonly $interfaces: readonly JavaType[] = [ListIterator];

  readonly #list: AbstractList<E>;
  #version: int;
  #index: int;
  /** The index of the element last given, or -1 if it may not be changed. */
  #last: int = -1;

  constructor(list: AbstractList<E>, index: int) {
    super();
    this.#list = list;
    this.#version = list.$version;
    this.#index = index;
  }

  hasNext(): boolean {
    return this.#index !== this.#list.size();
  }

  hasPrevious$(): boolean {
    return this.#index > 0;
  }

  nextIndex$(): int {
    return this.#index;
  }

  previousIndex$(): int {
    return this.#index - 1;
  }

  next(): E {
    const list = this.#unchanged();
    if (!this.hasNext()) throw new NoSuchElementException();
    return list.get((this.#last = this.#index++));
  }

  previous$(): E {
    const list = this.#unchanged();
    if (!this.hasPrevious$()) throw new NoSuchElementException();
    return list.get((this.#last = --this.#index));
  }

  set(element: E): void {
    if (this.#last < 0) throw new IllegalStateException();
    this.#unchanged().set(this.#last, element);
  }

  remove(): void {
    if (this.#last < 0) throw new IllegalStateException();
    this.#unchanged().remove$at(this.#last);
    this.#resumeAt(this.#last);
  }

  add(element: E): void {
    this.#unchanged().add$at(this.#index, element);
    this.#resumeAt(this.#index + 1);
  }

  #unchanged(): AbstractList<E> {
    if (this.#version !== this.#list.$version) throw new ConcurrentModificationException();
    return this.#list;
  }

  #resumeAt(index: int): void {
    this.#index = index;
    this.#last = -1;
    this.#version = this.#list.$version;
  }
}
