import { floatToString } from "../../../runtime/floating-text.ts";
import type { double, float, int, JavaType } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { compareFloating, FloatingBox, parseFloating } from "./floating.ts";
import { type Class, primitiveClass } from "./Object.ts";

export class Float extends FloatingBox implements Comparable<Float> {
  static override readonly $name: string = "java.lang.Float";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: float = 1.401298464324817e-45;
  static readonly MIN_NORMAL: float = 1.1754943508222875e-38;
  static readonly MAX_VALUE: float = 3.4028234663852886e38;
  static readonly POSITIVE_INFINITY: float = Infinity;
  static readonly NEGATIVE_INFINITY: float = -Infinity;
  static readonly NaN: float = NaN;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;

  constructor(value: double);
  constructor(text: string);
  constructor(value: double | string) {
    super();
    this.$value = typeof value === "string" || value === null ? Float.parseFloat(value) : Math.fround(value);
  }

  static get TYPE$(): Class<Float> {
    return primitiveClass("float");
  }

  static override valueOf(value: float): Float {
    return new Float(value);
  }

  static valueOf$String(text: string): Float {
    return new Float(text);
  }

  static toString$float(value: float): string {
    return floatToString(value);
  }

  static compare(a: float, b: float): int {
    return compareFloating(a, b);
  }

  static isNaN(value: float): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: float): boolean {
    return Math.abs(value) === Infinity;
  }

  static isFinite(value: float): boolean {
    return Number.isFinite(value);
  }

  static max(a: float, b: float): float {
    return Math.max(a, b);
  }

  static min(a: float, b: float): float {
    return Math.min(a, b);
  }

  static parseFloat(text: string): float {
    return Math.fround(parseFloating(text, 24, -149));
  }

  static sum(a: float, b: float): float {
    return Math.fround(a + b);
  }

  static floatToIntBits(value: float): int {
    return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0];
  }

  /** JavaScript does not keep the bits of a NaN. */
  static floatToRawIntBits(value: float): int {
    return Float.floatToIntBits(value);
  }

  static intBitsToFloat(bits: int): float {
    return new Float32Array(Int32Array.of(bits).buffer)[0];
  }

  static hashCode$float(value: float): int {
    return Float.floatToIntBits(value);
  }

  compareTo(other: Float): int {
    return compareFloating(this.$value, other.$value);
  }

  override hashCode(): int {
    return Float.hashCode$float(this.$value);
  }

  override toString(): string {
    return floatToString(this.$value);
  }
}
