import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import type { Throwable } from "../lang/Throwable.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { Supplier } from "./function/Supplier.ts";

/** What the four optionals share. */
export abstract class Maybe<T> extends JavaObject {
  readonly $content: T | null;

  /** @internal */
  constructor(value: T | null) {
    super();
    this.$content = value;
  }

  isPresent(): boolean {
    return this.$content !== null;
  }

  isEmpty(): boolean {
    return this.$content === null;
  }

  orElse(other: T): T {
    return this.$content ?? other;
  }

  orElseThrow(): T;
  orElseThrow<X extends Throwable>(supplier: Supplier<X>): T;
  orElseThrow(supplier?: Supplier<Throwable>): T {
    if (this.$content !== null) return this.$content;
    throw supplier === undefined ? new NoSuchElementException("No value present") : nonNull(supplier.get());
  }

  override equals(other: unknown): boolean {
    return other instanceof Maybe && other.constructor === this.constructor && equalsOf(this.$boxed(), other.$boxed());
  }

  override hashCode(): int {
    return hashCodeOf(this.$boxed());
  }

  override toString(): string {
    return this.getClass().getSimpleName() + (this.$content === null ? ".empty" : `[${stringOf(this.$boxed())}]`);
  }

  abstract $boxed(): unknown;
}
