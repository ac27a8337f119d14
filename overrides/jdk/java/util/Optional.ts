import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import type { Throwable } from "../lang/Throwable.ts";
import { NoSuchElementException } from "./exceptions.ts";
import type { Consumer } from "./function/Consumer.ts";
import type { JavaFunction } from "./function/Function.ts";
import type { Predicate } from "./function/Predicate.ts";
import type { Supplier } from "./function/Supplier.ts";

export class Optional<T> extends JavaObject {
  static override readonly $name: string = "java.util.Optional";

  private readonly value: T | null;

  private constructor(value: T | null) {
    super();
    this.value = value;
  }

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(nonNull(value));
  }

  static ofNullable<T>(value: T): Optional<T> {
    return new Optional(value);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  get(): T {
    if (this.value === null) throw new NoSuchElementException("No value present");
    return this.value;
  }

  ifPresent(action: Consumer<T>): void {
    if (this.value !== null) action.accept(this.value);
  }

  filter(predicate: Predicate<T>): Optional<T> {
    return this.value === null || predicate.test(this.value) ? this : Optional.empty();
  }

  map<U>(mapper: JavaFunction<T, U>): Optional<U> {
    return new Optional(this.value === null ? null : mapper.apply(this.value));
  }

  flatMap<U>(mapper: JavaFunction<T, Optional<U>>): Optional<U> {
    return this.value === null ? Optional.empty() : nonNull(mapper.apply(this.value));
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(supplier: Supplier<T>): T {
    return this.value ?? supplier.get();
  }

  orElseThrow<X extends Throwable>(supplier: Supplier<X>): T {
    if (this.value === null) throw supplier.get();
    return this.value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Optional && equalsOf(this.value, other.value);
  }

  override hashCode(): int {
    return hashCodeOf(this.value);
  }

  override toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${stringOf(this.value)}]`;
  }
}
