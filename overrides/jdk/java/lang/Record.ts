import type { int } from "../../../runtime/types.ts";
import { equalsOf, hashCodeOf, JavaObject } from "./Object.ts";

/** The helpers are not the JDK's: they serve the `equals` and `hashCode` that the compiler writes for a record. */
export abstract class JavaRecord extends JavaObject {
  static override readonly $name: string = "java.lang.Record";

  static areEqualComponents$(a: unknown, b: unknown): boolean {
    return a === b || equalsOf(a, b);
  }

  /** @varargs */
  static hashOfComponents$(values: unknown[]): int {
    return values.reduce<int>((hash, value) => (Math.imul(hash, 31) + hashCodeOf(value)) | 0, 0);
  }
}
