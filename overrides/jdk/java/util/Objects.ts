import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import { NullPointerException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Comparator } from "./Comparator.ts";
import type { Supplier } from "./function/Supplier.ts";
import { checkListIndex, hashOfSequence } from "./List.ts";

export abstract class Objects extends JavaObject {
  static override readonly $name: string = "java.util.Objects";

  static equals$(a: unknown, b: unknown): boolean {
    return a === b || equalsOf(a, b);
  }

  static hashCode$(value: unknown): int {
    return hashCodeOf(value);
  }

  /** @varargs */
  static hash$(values: unknown[]): int {
    return values === null ? 0 : hashOfSequence(values);
  }

  static toString$(value: unknown, fallback: string = "null"): string {
    return value === null ? fallback : stringOf(value);
  }

  static isNull$(value: unknown): boolean {
    return value === null;
  }

  static nonNull$(value: unknown): boolean {
    return value !== null;
  }

  static requireNonNull$<T>(value: T, message?: string): T {
    if (value === null) throw new NullPointerException(message);
    return value;
  }

  static requireNonNull$Supplier<T>(value: T, message: Supplier<string>): T {
    return value ?? Objects.requireNonNull$(value, message?.get());
  }

  static requireNonNullElse$<T>(value: T, fallback: T): T {
    return value ?? Objects.requireNonNull$(fallback, "defaultObj");
  }

  static requireNonNullElseGet$<T>(value: T, fallback: Supplier<Extends<T>>): T {
    return value ?? Objects.requireNonNull$(Objects.requireNonNull$(fallback, "supplier").get(), "supplier.get()");
  }

  static compare$<T>(a: T, b: T, order: Comparator<T>): int {
    return a === b ? 0 : order.compare(a, b);
  }

  static checkIndex$(index: int, length: int): int {
    return checkListIndex(index, length);
  }
}
