import { longToDouble, longToFloat, longToInt } from "../../../runtime/conversions.ts";
import { longOf } from "../../../runtime/long-wide.ts";
import {
  longAdd,
  longAnd,
  longDiv,
  longNeg,
  longOr,
  longRem,
  longShl,
  longShr,
  longUshr,
} from "../../../runtime/long.ts";
import type { double, float, int, JavaType, long } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { parseUnsigned, parseWhole, unsignedToString, wholeToString } from "./integer-text.ts";
import { JavaNumber } from "./Number.ts";
import { type Class, primitiveClass } from "./Object.ts";

const cache: Long[] = [];

function unsigned(value: long): bigint {
  return BigInt.asUintN(64, BigInt(value));
}

export class Long extends JavaNumber implements Comparable<Long> {
  static override readonly $name: string = "java.lang.Long";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: long = -9223372036854775808n;
  static readonly MAX_VALUE: long = 9223372036854775807n;
  static readonly SIZE$: int = 64;
  static readonly BYTES$: int = 8;

  readonly $value: long;

  constructor(value: long);
  constructor(text: string);
  constructor(value: long | string) {
    super();
    this.$value = typeof value === "string" || value === null ? Long.parseLong(value) : value;
  }

  static get TYPE$(): Class<Long> {
    return primitiveClass("long");
  }

  static override valueOf(value: long): Long {
    return value < -128 || value > 127 ? new Long(value) : (cache[(value as number) + 128] ??= new Long(value));
  }

  static valueOf$String(text: string, radix: int = 10): Long {
    return Long.valueOf(Long.parseLong(text, radix));
  }

  static parseLong(text: string, radix: int = 10): long {
    return parseWhole(text, radix, 64);
  }

  static parseUnsignedLong$(text: string, radix: int = 10): long {
    return parseUnsigned(text, radix, 64);
  }

  static toString$long(value: long): string {
    return `${value}`;
  }

  static toString$long$int(value: long, radix: int): string {
    return wholeToString(value, radix);
  }

  static toHexString$(value: long): string {
    return unsignedToString(value, 64, 16);
  }

  static toOctalString$(value: long): string {
    return unsignedToString(value, 64, 8);
  }

  static toBinaryString$(value: long): string {
    return unsignedToString(value, 64, 2);
  }

  static toUnsignedString$(value: long): string {
    return unsignedToString(value, 64, 10);
  }

  static compare$(a: long, b: long): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static signum$(value: long): int {
    return value < 0 ? -1 : value > 0 ? 1 : 0;
  }

  static max$(a: long, b: long): long {
    return a > b ? a : b;
  }

  static min$(a: long, b: long): long {
    return a < b ? a : b;
  }

  static bitCount$(value: long): int {
    return unsignedToString(value, 64, 2).replaceAll("0", "").length;
  }

  static numberOfLeadingZeros$(value: long): int {
    return value === 0 ? 64 : 64 - unsignedToString(value, 64, 2).length;
  }

  static numberOfTrailingZeros$(value: long): int {
    return value === 0 ? 64 : /0*$/.exec(unsignedToString(value, 64, 2))![0].length;
  }

  static sum$(a: long, b: long): long {
    return longAdd(a, b);
  }

  static hashCode$long(value: long): int {
    return longToInt(value) ^ longToInt(longShr(value, 32));
  }

  static highestOneBit$(value: long): long {
    return longAnd(value, longShl(1, 63 - Long.numberOfLeadingZeros$(value)));
  }

  static lowestOneBit$(value: long): long {
    return longAnd(value, longNeg(value));
  }

  static rotateLeft$(value: long, distance: int): long {
    return longOr(longShl(value, distance), longUshr(value, -distance));
  }

  static rotateRight$(value: long, distance: int): long {
    return Long.rotateLeft$(value, -distance);
  }

  static reverse$(value: long): long {
    return longOf(BigInt(`0b${[...unsignedToString(value, 64, 2).padStart(64, "0")].reverse().join("")}`));
  }

  static reverseBytes$(value: long): long {
    const bytes = unsignedToString(value, 64, 16).padStart(16, "0").match(/../g)!;
    return longOf(BigInt(`0x${bytes.reverse().join("")}`));
  }

  static compareUnsigned$(a: long, b: long): int {
    return Long.compare$(unsigned(a), unsigned(b));
  }

  static divideUnsigned$(a: long, b: long): long {
    return longDiv(unsigned(a), b && unsigned(b));
  }

  static remainderUnsigned$(a: long, b: long): long {
    return longRem(unsigned(a), b && unsigned(b));
  }

  intValue(): int {
    return longToInt(this.$value);
  }

  longValue(): long {
    return this.$value;
  }

  floatValue(): float {
    return longToFloat(this.$value);
  }

  doubleValue(): double {
    return longToDouble(this.$value);
  }

  compareTo(other: Long): int {
    return Long.compare$(this.$value, other.$value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Long && other.$value === this.$value;
  }

  override hashCode(): int {
    return Long.hashCode$long(this.$value);
  }

  override toString(): string {
    return `${this.$value}`;
  }
}
