// BigDecimal from text and from doubles, and to text.
import type { double } from "../../../runtime/types.ts";
import { withAsciiDigits } from "../lang/characters.ts";
import { NumberFormatException } from "../lang/Throwable.ts";
import { checkDigits, digitCount, type Scaled, shifted } from "./decimal-arithmetic.ts";
import { magnitudeOf } from "./rounding.ts";

function malformed(message: string | null): never {
  throw new NumberFormatException(message);
}

function parseExponent(text: string): number {
  const digits = text.replace(/^[-+]/, "");
  if (digits === "") malformed(null);
  if (digits.replace(/^0+/, "").length > 10) malformed("Too many nonzero exponent digits.");
  if (/\D/.test(digits)) malformed("Not a digit.");
  if (Number(text) !== (Number(text) | 0)) malformed("Exponent overflow.");
  return Number(text);
}

export function parseDecimal(written: string): Scaled {
  const text = withAsciiDigits(written);
  const [, sign, whole, fraction = "", rest] = /^([-+]?)(\d*)(?:\.(\d*))?(.*)/s.exec(text)!;
  if (text === "") malformed(null);
  if (rest[0] === ".") malformed("Character array contains more than one decimal point.");
  if (/^[^eE]/.test(rest)) {
    const isLong = text.length - sign.length > 18;
    const fault = isLong ? "array is missing" : `${rest[0]} is neither a decimal digit number, decimal point, nor`;
    malformed(`Character ${fault} "e" notation exponential mark.`);
  }
  const scale = fraction.length - (rest ? parseExponent(rest.slice(1)) : 0);
  if (whole + fraction === "") malformed("No digits found.");
  if (scale !== (scale | 0)) malformed("Scale out of range.");
  return [BigInt(sign + whole + fraction), scale];
}

export function exactDecimal(value: double): Scaled {
  if (!Number.isFinite(value)) malformed("Infinite or NaN");
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return [BigInt(value) * 5n ** BigInt(scale), scale];
}

export function plainText([unscaled, scale]: Scaled): string {
  if (scale <= 0) return `${shifted(unscaled, -scale)}`;
  checkDigits(scale);
  const digits = `${magnitudeOf(unscaled)}`.padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** An exponent, where one is needed, is a multiple of `step`. */
export function scientificText([unscaled, scale]: Scaled, step: 1 | 3): string {
  const leading = digitCount(unscaled) - 1 - scale;
  if (scale >= 0 && leading >= -6) return plainText([unscaled, scale]);
  const exponent = (unscaled === 0n ? Math.ceil : Math.floor)(leading / step) * step;
  return plainText([unscaled, scale + exponent]) + (exponent ? `E${exponent > 0 ? "+" : ""}${exponent}` : "");
}
