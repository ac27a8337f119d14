import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalStateException, UnsupportedOperationException } from "../lang/Throwable.ts";
import { ConcurrentModificationException, NoSuchElementException } from "./exceptions.ts";

export interface JavaIterator<E> {
  hasNext(): boolean;
  next(): E;
}

// oxlint-disable-next-line no-unused-vars
export abstract class JavaIterator<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Iterator";

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }
}

/** What a `Cursor` walks. */
export interface Walk<E> {
  size(): int;
  at(index: int): E;
  /** Changes whenever elements come or go. */
  version(): int;
  /** Removes the element, and tells whether those after it moved down. Absent when nothing may be removed. */
  remove?(index: int): boolean;
}

/** The iterator of every collection. */
export class Cursor<E> extends JavaObject implements JavaIterator<E> {
  static override readonly $interfaces: readonly JavaType[] = [JavaIterator];

  readonly #walk: Walk<E>;
  #version: int;
  #index = 0;
  #canRemove = false;

  constructor(walk: Walk<E>) {
    super();
    this.#walk = walk;
    this.#version = walk.version();
  }

  hasNext(): boolean {
    return this.#index !== this.#walk.size();
  }

  next(): E {
    this.#checkVersion();
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#canRemove = true;
    return this.#walk.at(this.#index++);
  }

  remove(): void {
    if (!this.#walk.remove) throw new UnsupportedOperationException();
    if (!this.#canRemove) throw new IllegalStateException();
    this.#checkVersion();
    if (this.#walk.remove(this.#index - 1)) this.#index--;
    this.#canRemove = false;
    this.#version = this.#walk.version();
  }

  #checkVersion(): void {
    if (this.#version !== this.#walk.version()) throw new ConcurrentModificationException();
  }
}

export function cursorOver<E>(elements: E[]): JavaIterator<E> {
  return new Cursor({
    size: () => elements.length,
    at: (index) => elements[index],
    version: () => elements.length,
    remove: (index) => (elements.splice(index, 1), true),
  });
}
