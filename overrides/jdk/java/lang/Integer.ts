import { intDiv, intRem } from "../../../runtime/int.ts";
import type { int, JavaType, long } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { parseUnsigned, parseWhole, unsignedToString, wholeToString } from "./integer-text.ts";
import { IntBox } from "./Number.ts";
import { type Class, primitiveClass } from "./Object.ts";
import { System } from "./System.ts";
import { NumberFormatException } from "./Throwable.ts";

const cache: Integer[] = [];

export class Integer extends IntBox implements Comparable<Integer> {
  static override readonly $name: string = "java.lang.Integer";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: int = -2147483648;
  static readonly MAX_VALUE: int = 2147483647;
  static readonly SIZE$: int = 32;
  static readonly BYTES$: int = 4;

  constructor(value: int);
  constructor(text: string);
  constructor(value: int | string) {
    super();
    this.$value = typeof value === "string" || value === null ? Integer.parseInt(value) : value;
  }

  static get TYPE$(): Class<Integer> {
    return primitiveClass("int");
  }

  static override valueOf(value: int): Integer {
    return value < -128 || value > 127 ? new Integer(value) : (cache[value + 128] ??= new Integer(value));
  }

  static valueOf$String(text: string, radix: int = 10): Integer {
    return Integer.valueOf(Integer.parseInt(text, radix));
  }

  static parseInt(text: string, radix: int = 10): int {
    return (parseWhole(text, radix, 32) as int) | 0;
  }

  static parseUnsignedInt$(text: string, radix: int = 10): int {
    return parseUnsigned(text, radix, 32) as int;
  }

  static decode$(text: string): Integer {
    if (text.length === 0) throw new NumberFormatException("Zero length string");
    const [, sign, prefix, digits] = /^([-+]?)(0x|#|0(?=.)|)(.*)/is.exec(text)!;
    if (/^[-+]/.test(digits)) throw new NumberFormatException("Sign character in wrong position");
    return Integer.valueOf$String((sign === "-" ? sign : "") + digits, prefix === "" ? 10 : prefix === "0" ? 8 : 16);
  }

  static getInteger(property: string): Integer | null {
    const text = System.getProperty(property);
    try {
      return text === null ? null : Integer.decode$(text);
    } catch {
      return null;
    }
  }

  static toString$int(value: int): string {
    return `${value}`;
  }

  static toString$int$int(value: int, radix: int): string {
    return wholeToString(value, radix);
  }

  static toHexString$(value: int): string {
    return unsignedToString(value, 32, 16);
  }

  static toOctalString$(value: int): string {
    return unsignedToString(value, 32, 8);
  }

  static toBinaryString$(value: int): string {
    return unsignedToString(value, 32, 2);
  }

  static toUnsignedString$(value: int): string {
    return unsignedToString(value, 32, 10);
  }

  static compare$(a: int, b: int): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static signum$(value: int): int {
    return value < 0 ? -1 : value > 0 ? 1 : 0;
  }

  static max$(a: int, b: int): int {
    return a > b ? a : b;
  }

  static min$(a: int, b: int): int {
    return a < b ? a : b;
  }

  static bitCount$(value: int): int {
    return unsignedToString(value, 32, 2).replaceAll("0", "").length;
  }

  static numberOfLeadingZeros$(value: int): int {
    return value === 0 ? 32 : 32 - unsignedToString(value, 32, 2).length;
  }

  static numberOfTrailingZeros$(value: int): int {
    return value === 0 ? 32 : /0*$/.exec(unsignedToString(value, 32, 2))![0].length;
  }

  static sum$(a: int, b: int): int {
    return (a + b) | 0;
  }

  static hashCode$int(value: int): int {
    return value;
  }

  static highestOneBit$(value: int): int {
    return value & (1 << (31 - Math.clz32(value)));
  }

  static lowestOneBit$(value: int): int {
    return value & -value;
  }

  static rotateLeft$(value: int, distance: int): int {
    return (value << distance) | (value >>> -distance);
  }

  static rotateRight$(value: int, distance: int): int {
    return (value >>> distance) | (value << -distance);
  }

  static reverse$(value: int): int {
    let reversed = 0;
    for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((value >>> bit) & 1);
    return reversed;
  }

  static reverseBytes$(value: int): int {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }

  static toUnsignedLong$(value: int): long {
    return value >>> 0;
  }

  static compareUnsigned$(a: int, b: int): int {
    return Integer.compare$(a >>> 0, b >>> 0);
  }

  static divideUnsigned$(a: int, b: int): int {
    return intDiv(a >>> 0, b >>> 0);
  }

  static remainderUnsigned$(a: int, b: int): int {
    return intRem(a >>> 0, b >>> 0);
  }

  compareTo(other: Integer): int {
    return Integer.compare$(this.$value, other.$value);
  }
}
