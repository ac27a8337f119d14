// What Double and Float share.
import { doubleToInt, doubleToLong } from "../../../runtime/conversions.ts";
import type { double, float, int, long } from "../../../runtime/types.ts";
import { badNumber } from "./integer-text.ts";
import { JavaNumber } from "./Number.ts";
import { trim } from "./strings.ts";
import { NumberFormatException } from "./Throwable.ts";

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?[fd]?$/i;
const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([-+]?\d+)[fd]?$/i;

/** Rounds numerator / denominator once, half to even, to `precision` bits whose lowest is at least 2^`minExponent`. */
function nearest(numerator: bigint, denominator: bigint, precision: int, minExponent: int): double {
  const scaled = (exponent: int): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let topBit = numerator.toString(2).length - denominator.toString(2).length;
  if (scaled(topBit)[0] < scaled(topBit)[1]) topBit--;
  const unitExponent = Math.max(topBit - precision + 1, minExponent);
  const [top, bottom] = scaled(unitExponent);
  const units = top / bottom;
  const excess = (top % bottom) * 2n - bottom;
  return Number(excess > 0n || (excess === 0n && units % 2n === 1n) ? units + 1n : units) * 2 ** unitExponent;
}

export function parseFloating(untrimmed: string, precision: int, minExponent: int): double {
  const text = trim(untrimmed);
  if (/^[-+]?(NaN|Infinity)$/.test(text)) return Number(text);
  if (text === "") throw new NumberFormatException("empty String");
  if (/^[-+]?\d*\.\d*\./.test(text)) throw new NumberFormatException("multiple points");
  const hexadecimal = HEXADECIMAL.exec(text);
  const [, sign, whole, fraction, written] = hexadecimal ?? DECIMAL.exec(text) ?? badNumber(text);
  const digits = BigInt((hexadecimal ? "0x" : "") + whole + fraction);
  // Past this bound the result is zero or infinite, whatever the digits.
  const bound = 4 * text.length + 1200;
  const exponent = Math.max(-bound, Math.min(bound, Number(written ?? 0) - fraction.length * (hexadecimal ? 4 : 1)));
  const power = (hexadecimal ? 2n : 10n) ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [digits, power] : [digits * power, 1n];
  const magnitude = digits === 0n ? 0 : nearest(numerator, denominator, precision, minExponent);
  return sign === "-" ? -magnitude : magnitude;
}

/** Java's total order: -0.0 before 0.0, and NaN last. */
export function compareFloating(a: double, b: double): int {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
}

export abstract class FloatingBox extends JavaNumber {
  declare $value: double;

  intValue(): int {
    return doubleToInt(this.$value);
  }

  longValue(): long {
    return doubleToLong(this.$value);
  }

  floatValue(): float {
    return Math.fround(this.$value);
  }

  doubleValue(): double {
    return this.$value;
  }

  isNaN(): boolean {
    return Number.isNaN(this.$value);
  }

  isInfinite(): boolean {
    return Math.abs(this.$value) === Infinity;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof FloatingBox && other.constructor === this.constructor && Object.is(other.$value, this.$value)
    );
  }
}
