// `double` and `float` as text. JDK 17 does not always print the shortest digits that JavaScript would (2e23 is
// 1.9999999999999998E23), so the digits come from Steele and White's free-format algorithm, with the JVM's habits.
import type { double, float, int } from "./types.ts";

/** The value is 0.`digits` times ten to the power `point`. */
export interface Decimal {
  digits: string;
  point: int;
}

/** Whole numbers below 2^63 print in full, less the digits that lie wholly under the precision. */
function wholeDigits(value: double, unitExponent: int): Decimal {
  const dropped = unitExponent > 3 ? `${2n ** BigInt(unitExponent - 2)}`.length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  const digits = `${((BigInt(value) + unit / 2n) / unit) * unit}`;
  return { digits: digits.replace(/0+$/, ""), point: digits.length };
}

function bitLength(value: bigint): int {
  return value.toString(2).length;
}

/** The digits of a positive finite value that has `precision` bits, the lowest worth at least 2^`minExponent`. */
export function decimalOf(value: double, precision: int = 53, minExponent: int = -1074): Decimal {
  let topBit = Math.min(Math.floor(Math.log2(value)), 1023);
  if (2 ** topBit > value) topBit--;
  const unitExponent = Math.max(topBit - precision + 1, minExponent);
  if (Number.isInteger(value) && topBit < 63) return wholeDigits(value, unitExponent);

  // The exponent is estimated along a tangent of the logarithm, so it may be one too large.
  let exponent = Math.floor((value / 2 ** topBit - 1.5) * 0.289529654 + 0.176091259 + topBit * 0.301029995663981);

  // value / 10^exponent is rest / scale; digits within margin / scale of it read back as the same value.
  let rest = BigInt(value / 2 ** unitExponent) * 4n;
  let margin = 2 ** topBit === value ? 1n : 2n;
  let scale = 1n;
  const twos = unitExponent - 2 - exponent;
  const up = 2n ** BigInt(Math.max(twos, 0)) * 5n ** BigInt(Math.max(-exponent, 0));
  rest *= up;
  margin *= up;
  scale *= 2n ** BigInt(Math.max(-twos, 0)) * 5n ** BigInt(Math.max(exponent, 0));
  while (((rest | margin | scale) & 1n) === 0n) [rest, margin, scale] = [rest >> 1n, margin >> 1n, scale >> 1n];

  // Where the numbers fit a machine word the JVM computes in one, and its overflow shows in the last digit.
  const bits = Math.max(bitLength(rest) + (exponent < 0 ? 1 : 0), bitLength(scale * 10n));
  const word = bits < 32 ? 32 : bits < 64 ? 64 : 0;
  const wrap = (number: bigint): bigint => (word ? BigInt.asIntN(word, number) : number);

  let digits = "";
  let isLow = false;
  let isHigh = false;
  for (let isFirst = true; !isLow && !isHigh; isFirst = false) {
    const digit = rest / scale;
    rest = (rest % scale) * 10n;
    margin = wrap(margin * 10n);
    isLow = rest < margin || margin <= 0n;
    isHigh = word ? wrap(rest + margin) > scale * 10n || margin <= 0n : rest + margin >= scale * 10n;
    if (isFirst && digit === 0n && !isHigh) exponent--;
    else digits += digit;
    // Scientific notation has at least two digits.
    if (isFirst && (exponent < -3 || exponent >= 8)) isLow = isHigh = false;
  }
  const excess = wrap(wrap(rest * 2n) - scale * 10n);
  const roundsUp = isHigh && (!isLow || excess > 0n || (excess === 0n && BigInt(digits) % 2n === 1n));
  const rounded = `${BigInt(digits) + (roundsUp ? 1n : 0n)}`;
  return { digits: rounded.replace(/0+$/, ""), point: exponent + 1 + rounded.length - digits.length };
}

function toText(value: double, precision: int, minExponent: int): string {
  if (!Number.isFinite(value)) return `${value}`;
  if (value === 0) return Object.is(value, 0) ? "0.0" : "-0.0";
  if (value < 0) return `-${toText(-value, precision, minExponent)}`;
  const { digits, point } = decimalOf(value, precision, minExponent);
  if (point > 7 || point < -2) return `${digits[0]}.${digits.slice(1) || "0"}E${point - 1}`;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, "0")}.${digits.slice(point) || "0"}`;
}

export function doubleToString(value: double): string {
  return toText(value, 53, -1074);
}

export function floatToString(value: float): string {
  return toText(value, 24, -149);
}
