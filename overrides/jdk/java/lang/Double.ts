import { doubleToString } from "../../../runtime/floating-text.ts";
import { longOf } from "../../../runtime/long-wide.ts";
import type { double, int, JavaType, long } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { compareFloating, FloatingBox, parseFloating } from "./floating.ts";
import { Long } from "./Long.ts";
import { type Class, primitiveClass } from "./Object.ts";

export class Double extends FloatingBox implements Comparable<Double> {
  static override readonly $name: string = "java.lang.Double";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: double = 5e-324;
  static readonly MIN_NORMAL: double = 2.2250738585072014e-308;
  static readonly MAX_VALUE: double = 1.7976931348623157e308;
  static readonly POSITIVE_INFINITY: double = Infinity;
  static readonly NEGATIVE_INFINITY: double = -Infinity;
  static readonly NaN: double = NaN;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;

  constructor(value: double);
  constructor(text: string);
  constructor(value: double | string) {
    super();
    this.$value = typeof value === "string" || value === null ? Double.parseDouble(value) : value;
  }

  static get TYPE$(): Class<Double> {
    return primitiveClass("double");
  }

  static override valueOf(value: double): Double {
    return new Double(value);
  }

  static valueOf$String(text: string): Double {
    return new Double(text);
  }

  static toString$double(value: double): string {
    return doubleToString(value);
  }

  static compare(a: double, b: double): int {
    return compareFloating(a, b);
  }

  static isNaN(value: double): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: double): boolean {
    return Math.abs(value) === Infinity;
  }

  static isFinite(value: double): boolean {
    return Number.isFinite(value);
  }

  static max(a: double, b: double): double {
    return Math.max(a, b);
  }

  static min(a: double, b: double): double {
    return Math.min(a, b);
  }

  static parseDouble(text: string): double {
    return parseFloating(text, 53, -1074);
  }

  static sum(a: double, b: double): double {
    return a + b;
  }

  static doubleToLongBits(value: double): long {
    return Number.isNaN(value) ? 0x7ff8000000000000n : longOf(new BigInt64Array(Float64Array.of(value).buffer)[0]);
  }

  /** JavaScript does not keep the bits of a NaN. */
  static doubleToRawLongBits(value: double): long {
    return Double.doubleToLongBits(value);
  }

  static longBitsToDouble(bits: long): double {
    return new Float64Array(BigInt64Array.of(BigInt(bits)).buffer)[0];
  }

  static hashCode$double(value: double): int {
    return Long.hashCode$long(Double.doubleToLongBits(value));
  }

  compareTo(other: Double): int {
    return compareFloating(this.$value, other.$value);
  }

  override hashCode(): int {
    return Double.hashCode$double(this.$value);
  }

  override toString(): string {
    return doubleToString(this.$value);
  }
}
