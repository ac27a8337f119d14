import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { hashCodeOf } from "../lang/Object.ts";
import { AbstractCollection, Collection, isIterable } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { cursorOver, type JavaIterator } from "./Iterator.ts";

export interface JavaSet<E> extends Collection<E> {}

// oxlint-disable-next-line no-unused-vars
export abstract class JavaSet<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Set";
  static override readonly $interfaces: readonly JavaType[] = [Collection];

  static $from(value: unknown): unknown {
    return isIterable(value) ? new CopiedSet(value) : undefined;
  }
}

export interface SortedSet<E> extends JavaSet<E> {
  comparator(): Comparator<E>;
  first(): E;
  last(): E;
}

// oxlint-disable-next-line no-unused-vars
export abstract class SortedSet<E> extends JavaInterface {
  static override readonly $name: string = "java.util.SortedSet";
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];
}

export abstract class AbstractSet<E> extends AbstractCollection<E> implements JavaSet<E> {
  static override readonly $name: string = "java.util.AbstractSet";
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];

  override equals(other: unknown): boolean {
    return other instanceof JavaSet && other.size() === this.size() && this.containsAll$(other);
  }

  override hashCode(): int {
    return [...this].reduce((sum, element) => (sum + hashCodeOf(element)) | 0, 0);
  }
}

class CopiedSet<E> extends AbstractSet<E> {
  readonly #elements: E[];

  constructor(elements: Iterable<E>) {
    super();
    this.#elements = [...new Set(elements)];
  }

  size(): int {
    return this.#elements.length;
  }

  iterator(): JavaIterator<E> {
    return cursorOver(this.#elements);
  }
}
