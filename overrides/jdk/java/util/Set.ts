import { JavaInterface } from "../../../runtime/interface.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { hashCodeOf } from "../lang/Object.ts";
import { AbstractCollection, Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";

export interface JavaSet<E> extends Collection<E> {}

// oxlint-disable-next-line no-unused-vars
export abstract class JavaSet<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Set";
  static override readonly $interfaces: readonly JavaType[] = [Collection];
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
