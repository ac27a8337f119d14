import { nonNull } from "../../../runtime/objects.ts";
import type { Runnable } from "../lang/Runnable.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Consumer } from "./function/Consumer.ts";
import type { JavaFunction } from "./function/Function.ts";
import type { Predicate } from "./function/Predicate.ts";
import type { Supplier } from "./function/Supplier.ts";
import { Maybe } from "./Maybe.ts";

let absent: Optional<never> | undefined;

export class Optional<T> extends Maybe<T> {
  static override readonly $name: string = "java.util.Optional";

  static empty<T>(): Optional<T> {
    return (absent ??= new Optional<never>(null));
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(nonNull(value));
  }

  static ofNullable<T>(value: T): Optional<T> {
    return value === null ? Optional.empty() : new Optional(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  ifPresent(action: Consumer<T>): void {
    if (this.$content !== null) action.accept(this.$content);
  }

  ifPresentOrElse(action: Consumer<T>, otherwise: Runnable): void {
    if (this.$content === null) otherwise.run();
    else action.accept(this.$content);
  }

  filter(predicate: Predicate<T>): Optional<T> {
    nonNull(predicate);
    return this.$content === null || predicate.test(this.$content) ? this : Optional.empty();
  }

  map<U>(mapper: JavaFunction<T, Extends<U>>): Optional<U> {
    nonNull(mapper);
    return this.$content === null ? Optional.empty() : Optional.ofNullable(mapper.apply(this.$content));
  }

  flatMap<U>(mapper: JavaFunction<T, Optional<Extends<U>>>): Optional<U> {
    nonNull(mapper);
    return this.$content === null ? Optional.empty() : nonNull(mapper.apply(this.$content));
  }

  or(supplier: Supplier<Optional<Extends<T>>>): Optional<T> {
    nonNull(supplier);
    return this.$content === null ? nonNull(supplier.get()) : this;
  }

  orElseGet(supplier: Supplier<T>): T {
    return this.$content ?? supplier.get();
  }

  $boxed(): unknown {
    return this.$content;
  }
}
