import { equalsOf, JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { JavaError } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { stringOf } from "../../../../../../overrides/runtime/text.ts";
import type { byte, char, double, int, long, short } from "../../../../../../overrides/runtime/types.ts";

let failuresRaised = 0;

/** Lets the runner notice a failed assertion that some `catch` swallowed. */
export function countFailuresRaised(): number {
  return failuresRaised;
}

export class AssertionFailedError extends JavaError {
  static override readonly $name: string = "junit.framework.AssertionFailedError";
}

function check(holds: boolean, message: string | null, detail: () => string = () => ""): void {
  if (holds) return;
  failuresRaised++;
  throw new AssertionFailedError([message, detail()].filter(Boolean).join(" ") || null);
}

function compare<T>(message: string | null, expected: T, actual: T, same: (a: T, b: T) => boolean): void {
  check(same(expected, actual), message, () => `expected:<${shown(expected)}> but was:<${shown(actual)}>`);
}

/** Tells apart what the translation must never produce: `-0`, `undefined`, a bigint in place of a number. */
function shown(value: unknown): string {
  return typeof value === "bigint"
    ? `${value}n`
    : Object.is(value, -0)
      ? "-0"
      : value === undefined
        ? "undefined"
        : stringOf(value);
}

/** JUnit 3's assertions. Primitives are compared by `Object.is`, and a condition must be a boolean. */
export class Assert extends JavaObject {
  static override readonly $name: string = "junit.framework.Assert";

  static fail(message: string = null!): void {
    check(false, message);
  }

  static assertTrue(condition: boolean): void {
    Assert.assertTrue$described(null!, condition);
  }

  static assertTrue$described(message: string, condition: boolean): void {
    check(condition === true, message);
  }

  static assertFalse(condition: boolean): void {
    Assert.assertFalse$described(null!, condition);
  }

  static assertFalse$described(message: string, condition: boolean): void {
    check(condition === false, message);
  }

  static assertNull(value: unknown): void {
    Assert.assertNull$described(null!, value);
  }

  static assertNull$described(message: string, value: unknown): void {
    compare(message, null, value, Object.is);
  }

  static assertNotNull(value: unknown): void {
    Assert.assertNotNull$described(null!, value);
  }

  static assertNotNull$described(message: string, value: unknown): void {
    check(value !== null && value !== undefined, message);
  }

  static assertSame(expected: unknown, actual: unknown): void {
    Assert.assertSame$described(null!, expected, actual);
  }

  static assertSame$described(message: string, expected: unknown, actual: unknown): void {
    check(expected === actual, message, () => `expected same:<${shown(expected)}> was not:<${shown(actual)}>`);
  }

  static assertNotSame(expected: unknown, actual: unknown): void {
    Assert.assertNotSame$described(null!, expected, actual);
  }

  static assertNotSame$described(message: string, expected: unknown, actual: unknown): void {
    check(expected !== actual, message, () => "expected not same");
  }

  static assertEquals$Object(expected: unknown, actual: unknown): void {
    Assert.assertEquals$Object$described(null!, expected, actual);
  }

  static assertEquals$Object$described(message: string, expected: unknown, actual: unknown): void {
    compare(message, expected, actual, equalsOf);
  }

  static assertEquals$delta(expected: double, actual: double, delta: double): void {
    Assert.assertEquals$delta$described(null!, expected, actual, delta);
  }

  static assertEquals$delta$described(message: string, expected: double, actual: double, delta: double): void {
    compare(message, expected, actual, (a, b) => Object.is(a, b) || Math.abs(a - b) <= delta);
  }

  static assertEquals(expected: boolean, actual: boolean): void;
  static assertEquals(expected: byte, actual: byte): void;
  static assertEquals(expected: char, actual: char): void;
  static assertEquals(expected: short, actual: short): void;
  static assertEquals(expected: int, actual: int): void;
  static assertEquals(expected: long, actual: long): void;
  static assertEquals(expected: string, actual: string): void;
  static assertEquals(expected: unknown, actual: unknown): void {
    compare(null, expected, actual, Object.is);
  }

  static assertEquals$described(message: string, expected: boolean, actual: boolean): void;
  static assertEquals$described(message: string, expected: byte, actual: byte): void;
  static assertEquals$described(message: string, expected: char, actual: char): void;
  static assertEquals$described(message: string, expected: short, actual: short): void;
  static assertEquals$described(message: string, expected: int, actual: int): void;
  static assertEquals$described(message: string, expected: long, actual: long): void;
  static assertEquals$described(message: string, expected: string, actual: string): void;
  static assertEquals$described(message: string, expected: unknown, actual: unknown): void {
    compare(message, expected, actual, Object.is);
  }
}
