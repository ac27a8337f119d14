import { implementsInterface, JavaInterface } from "../../../runtime/interface.ts";
import { compareStrings } from "../../../runtime/natives.ts";
import { castFailure, nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";

export interface Comparable<T> {
  compareTo(other: T): int;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Comparable<T> extends JavaInterface {
  static override readonly $name: string = "java.lang.Comparable";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "string" || value instanceof Date || implementsInterface(value, Comparable);
  }

  static compareTo<T>(self: Comparable<T>, other: T): int {
    return compareOf(self, other);
  }
}

/** `((Comparable) a).compareTo(b)` for any values: their natural order. */
export function compareOf(a: unknown, b: unknown): int {
  if (typeof a === "string") {
    return typeof b === "string" ? compareStrings(a, b) : castFailure(b, "java.lang.String");
  }
  if (a instanceof Date) {
    return b instanceof Date ? Math.sign(a.getTime() - b.getTime()) : castFailure(b, "java.util.Date");
  }
  const comparable = nonNull(a) as Comparable<unknown>;
  // A translated class checks its argument itself, and the JDK's classes do not.
  const type = comparable.constructor as JavaType;
  if (b !== null && (b as object).constructor !== type && "compareTo" in comparable && isJdkValue(type))
    castFailure(b, type.$name);
  return typeof comparable.compareTo === "function" ? comparable.compareTo(b) : castFailure(a, Comparable.$name);
}

function isJdkValue(type: JavaType): boolean {
  return Object.hasOwn(type, "$name") && /^java\.(lang|math|util\.UUID)/.test(type.$name);
}
