import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "../lang/Object.ts";
import { NullPointerException } from "../lang/Throwable.ts";
import { hashOfSequence } from "./List.ts";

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
}
