import { caught } from "../../../runtime/exceptions.ts";
import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { hashCodeOf } from "../lang/Object.ts";
import { ClassCastException, NullPointerException } from "../lang/Throwable.ts";
import { AbstractCollection, Collection, isIterable } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { cursorOver, eachOf, type JavaIterator } from "./Iterator.ts";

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
  headSet$(to: E): SortedSet<E>;
  tailSet$(from: E): SortedSet<E>;
  subSet$(from: E, to: E): SortedSet<E>;
}

// oxlint-disable-next-line no-unused-vars
export abstract class SortedSet<E> extends JavaInterface {
  static override readonly $name: string = "java.util.SortedSet";
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];
}

/** A set or a map may refuse to look for null or for a value of the wrong class, and is then not equal. */
export function unlessRefused(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    const thrown = caught(error);
    if (thrown instanceof NullPointerException || thrown instanceof ClassCastException) return false;
    throw error;
  }
}

export abstract class AbstractSet<E> extends AbstractCollection<E> implements JavaSet<E> {
  static override readonly $name: string = "java.util.AbstractSet";
  static override readonly $interfaces: readonly JavaType[] = [JavaSet];

  override removeAll$<T>(other: Collection<T>): boolean {
    nonNull(other);
    if (this.size() <= other.size()) return super.removeAll$(other);
    let isChanged = false;
    for (const element of eachOf(other)) isChanged = this.remove(element) || isChanged;
    return isChanged;
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    return other instanceof JavaSet && other.size() === this.size() && unlessRefused(() => this.containsAll$(other));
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
