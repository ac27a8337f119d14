import { doubleToInt, doubleToLong } from "../../../runtime/conversions.ts";
import { longAdd, longDiv, longNeg, longRem, longSub } from "../../../runtime/long.ts";
import { longOf } from "../../../runtime/long-wide.ts";
import type { double, float, int, long } from "../../../runtime/types.ts";
import { JavaObject } from "./Object.ts";
import { ArithmeticException } from "./Throwable.ts";

function exactInt(value: long): int {
  if (value < -2147483648 || value > 2147483647) throw new ArithmeticException("integer overflow");
  return (value as int) | 0;
}

function exactLong(value: bigint): long {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException("long overflow");
  return longOf(value);
}

/** Whether truncating a / b rounds it up. */
function truncatesUp(a: long, b: long): boolean {
  return longRem(a, b) !== 0 && a < 0 !== b < 0;
}

/** Java lets the transcendental functions differ in their last place between platforms, and they may here. */
export abstract class JavaMath extends JavaObject {
  static override readonly $name: string = "java.lang.Math";
  // oxlint-disable-next-line approx-constant
  static readonly PI$: double = 3.141592653589793;
  // oxlint-disable-next-line approx-constant
  static readonly E$: double = 2.718281828459045;

  static abs$int(value: int): int {
    return value < 0 ? -value | 0 : value;
  }

  static abs$long(value: long): long {
    return value < 0 ? longNeg(value) : value;
  }

  static max$int(a: int, b: int): int {
    return a > b ? a : b;
  }

  static max$long(a: long, b: long): long {
    return a > b ? a : b;
  }

  static min$int(a: int, b: int): int {
    return a < b ? a : b;
  }

  static min$long(a: long, b: long): long {
    return a < b ? a : b;
  }

  static abs$float(value: float): float {
    return Math.abs(value);
  }

  static signum$float(value: float): float {
    return Math.sign(value);
  }

  static max$float(a: float, b: float): float {
    return Math.max(a, b);
  }

  static min$float(a: float, b: float): float {
    return Math.min(a, b);
  }

  static copySign$float(value: float, sign: float): float {
    return sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value);
  }

  static abs$double(value: double): double {
    return Math.abs(value);
  }

  static signum$double(value: double): double {
    return Math.sign(value);
  }

  static max$double(a: double, b: double): double {
    return Math.max(a, b);
  }

  static min$double(a: double, b: double): double {
    return Math.min(a, b);
  }

  static copySign$double(value: double, sign: double): double {
    return sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value);
  }

  static floor(value: double): double {
    return Math.floor(value);
  }

  static log(value: double): double {
    return Math.log(value);
  }

  static ceil$(value: double): double {
    return Math.ceil(value);
  }

  static sqrt$(value: double): double {
    return Math.sqrt(value);
  }

  static cbrt$(value: double): double {
    return Math.cbrt(value);
  }

  static exp$(value: double): double {
    return Math.exp(value);
  }

  static expm1$(value: double): double {
    return Math.expm1(value);
  }

  static log10$(value: double): double {
    return Math.log10(value);
  }

  static log1p$(value: double): double {
    return Math.log1p(value);
  }

  static sin$(value: double): double {
    return Math.sin(value);
  }

  static cos$(value: double): double {
    return Math.cos(value);
  }

  static tan$(value: double): double {
    return Math.tan(value);
  }

  static asin$(value: double): double {
    return Math.asin(value);
  }

  static acos$(value: double): double {
    return Math.acos(value);
  }

  static atan$(value: double): double {
    return Math.atan(value);
  }

  static sinh$(value: double): double {
    return Math.sinh(value);
  }

  static cosh$(value: double): double {
    return Math.cosh(value);
  }

  static tanh$(value: double): double {
    return Math.tanh(value);
  }

  static atan2$(a: double, b: double): double {
    return Math.atan2(a, b);
  }

  static hypot$(a: double, b: double): double {
    return Math.hypot(a, b);
  }

  static addExact$int(a: int, b: int): int {
    return exactInt(a + b);
  }

  static addExact$long(a: long, b: long): long {
    return exactLong(BigInt(a) + BigInt(b));
  }

  static subtractExact$int(a: int, b: int): int {
    return exactInt(a - b);
  }

  static subtractExact$long(a: long, b: long): long {
    return exactLong(BigInt(a) - BigInt(b));
  }

  static multiplyExact$int(a: int, b: int): int {
    return exactInt(a * b);
  }

  static multiplyExact$long(a: long, b: long): long {
    return exactLong(BigInt(a) * BigInt(b));
  }

  static negateExact$int(value: int): int {
    return exactInt(-value);
  }

  static negateExact$long(value: long): long {
    return exactLong(-BigInt(value));
  }

  static incrementExact$int(value: int): int {
    return exactInt(value + 1);
  }

  static incrementExact$long(value: long): long {
    return exactLong(BigInt(value) + 1n);
  }

  static decrementExact$int(value: int): int {
    return exactInt(value - 1);
  }

  static decrementExact$long(value: long): long {
    return exactLong(BigInt(value) - 1n);
  }

  static toIntExact$(value: long): int {
    return exactInt(value);
  }

  static floorDiv$int(a: int, b: int): int {
    return (JavaMath.floorDiv$long(a, b) as int) | 0;
  }

  static floorDiv$long(a: long, b: long): long {
    return longSub(longDiv(a, b), truncatesUp(a, b) ? 1 : 0);
  }

  static floorMod$int(a: long, b: int): int {
    return JavaMath.floorMod$long(a, b) as int;
  }

  static floorMod$long(a: long, b: long): long {
    return longAdd(longRem(a, b), truncatesUp(a, b) ? b : 0);
  }

  static round$float(value: float): int {
    return doubleToInt(Math.round(value));
  }

  static round$double(value: double): long {
    return doubleToLong(Math.round(value));
  }

  static rint$(value: double): double {
    const isTie = Math.abs(value % 1) === 0.5;
    return isTie ? 2 * Math.round(value / 2) : Math.round(value);
  }

  static nextUp$float(value: float): float {
    if (!(value < Infinity)) return value;
    const bits = new Int32Array(Float32Array.of(value + 0).buffer);
    bits[0] += value < 0 ? -1 : 1;
    return new Float32Array(bits.buffer)[0];
  }

  static nextUp$double(value: double): double {
    if (!(value < Infinity)) return value;
    const bits = new BigInt64Array(Float64Array.of(value + 0).buffer);
    bits[0] += value < 0 ? -1n : 1n;
    return new Float64Array(bits.buffer)[0];
  }

  static nextDown$float(value: float): float {
    return -JavaMath.nextUp$float(-value);
  }

  static nextDown$double(value: double): double {
    return -JavaMath.nextUp$double(-value);
  }

  static ulp$float(value: float): float {
    const size = Math.abs(value);
    return size === Infinity ? size : Math.min(JavaMath.nextUp$float(size) - size, 2 ** 104);
  }

  static ulp$double(value: double): double {
    const size = Math.abs(value);
    return size === Infinity ? size : Math.min(JavaMath.nextUp$double(size) - size, 2 ** 971);
  }

  static multiplyHigh$(a: long, b: long): long {
    return longOf((BigInt(a) * BigInt(b)) >> 64n);
  }

  static pow$(base: double, exponent: double): double {
    return base ** exponent;
  }

  static toRadians$(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  static toDegrees$(radians: double): double {
    return radians * (180 / Math.PI);
  }

  static random$(): double {
    return Math.random();
  }
}
