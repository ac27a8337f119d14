// BigDecimal's arithmetic. Each result has the preferred scale that the Javadoc gives, or the nearest to it.
import type { int } from "../../../runtime/types.ts";
import { ArithmeticException, UnsupportedOperationException } from "../lang/Throwable.ts";
import { MathContext } from "./MathContext.ts";
import { magnitudeOf, roundedQuotient } from "./rounding.ts";
import { RoundingMode } from "./RoundingMode.ts";

/** The number `unscaled` / 10^`scale`. */
export type Scaled = readonly [unscaled: bigint, scale: number];

/** Engines give up on bigints at various sizes, and take minutes to reach them. */
const MAX_DIGITS = 1_000_000;

export function checkDigits(count: number): void {
  if (count <= MAX_DIGITS) return;
  throw new UnsupportedOperationException(`A BigDecimal of more than ${MAX_DIGITS} digits is not supported`);
}

export function shifted(value: bigint, places: number): bigint {
  if (value === 0n || places === 0) return value;
  checkDigits(places);
  return value * 10n ** BigInt(places);
}

export function digitCount(value: bigint): int {
  return `${magnitudeOf(value)}`.length;
}

/** Both unscaled values at the greater of the two scales. */
export function aligned([a, aScale]: Scaled, [b, bScale]: Scaled): [bigint, bigint, number] {
  const scale = Math.max(aScale, bScale);
  return [shifted(a, scale - aScale), shifted(b, scale - bScale), scale];
}

export function compareScaled(a: Scaled, b: Scaled): int {
  const [aSign, bSign] = [a, b].map(([unscaled]) => Math.sign(Number(unscaled)));
  if (aSign !== bSign || aSign === 0) return Math.sign(aSign - bSign);
  const longer = digitCount(a[0]) - a[1] - (digitCount(b[0]) - b[1]);
  if (longer !== 0) return Math.sign(longer * aSign);
  const [left, right] = aligned(a, b);
  return Math.sign(Number(left - right));
}

export function quotientAtScale([a, aScale]: Scaled, [b, bScale]: Scaled, scale: number, mode: RoundingMode): Scaled {
  const places = scale + bScale - aScale;
  return [roundedQuotient(shifted(a, Math.max(places, 0)), shifted(b, Math.max(-places, 0)), mode), scale];
}

export function rescaled(value: Scaled, scale: number, mode: RoundingMode): Scaled {
  return quotientAtScale(value, [1n, 0], scale, mode);
}

/** Drops trailing zeros while the scale is above `lowest`. */
export function stripped([unscaled, scale]: Scaled, lowest: number): Scaled {
  if (unscaled === 0n) return [0n, lowest];
  for (; scale > lowest && unscaled % 10n === 0n; scale--) unscaled /= 10n;
  return [unscaled, scale];
}

export function roundedTo(value: Scaled, context: MathContext): Scaled {
  const precision = context.getPrecision();
  const excess = precision && digitCount(value[0]) - precision;
  // Rounding 99 up gives a digit too many again.
  return excess > 0 ? roundedTo(rescaled(value, value[1] - excess, context.getRoundingMode()), context) : value;
}

export function checkDivisor([dividend]: Scaled, [divisor]: Scaled): void {
  if (divisor === 0n) throw new ArithmeticException(dividend === 0n ? "Division undefined" : "Division by zero");
}

export function exactQuotient(a: Scaled, b: Scaled): Scaled {
  checkDivisor(a, b);
  // A divisor has no more factors of two or five than it has bits.
  const places = b[0].toString(2).length;
  const dividend = shifted(a[0], places);
  if (dividend % b[0] === 0n) return stripped([dividend / b[0], a[1] - b[1] + places], a[1] - b[1]);
  throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
}

export function quotientInContext(a: Scaled, b: Scaled, context: MathContext): Scaled {
  const precision = context.getPrecision();
  if (precision === 0) return exactQuotient(a, b);
  checkDivisor(a, b);
  const [aDigits, bDigits] = [digitCount(a[0]), digitCount(b[0])];
  const leadsHigher = compareScaled([magnitudeOf(a[0]), aDigits], [magnitudeOf(b[0]), bDigits]) >= 0;
  const scale = a[1] - b[1] + precision - (aDigits - bDigits + Number(leadsHigher));
  const quotient = roundedTo(quotientAtScale(a, b, scale, context.getRoundingMode()), context);
  const isExact = compareScaled([quotient[0] * b[0], quotient[1] + b[1]], a) === 0;
  return isExact ? stripped(quotient, a[1] - b[1]) : quotient;
}

/** Adds zeros to reach the `preferred` scale, as far as `precision` digits allow. */
export function padded([unscaled, scale]: Scaled, preferred: number, precision: int): Scaled {
  const room = precision && unscaled !== 0n ? precision - digitCount(unscaled) : Infinity;
  const places = Math.max(0, Math.min(preferred - scale, room));
  return [shifted(unscaled, places), scale + places];
}

export function integralQuotient(a: Scaled, b: Scaled, precision: int): Scaled {
  checkDivisor(a, b);
  const preferred = a[1] - b[1];
  const whole = quotientAtScale(a, b, 0, RoundingMode.DOWN);
  if (precision === 0 || whole[0] === 0n) return padded(stripped(whole, preferred), preferred, 0);
  const shortest = stripped(whole, -Infinity);
  if (digitCount(shortest[0]) > precision) throw new ArithmeticException("Division impossible");
  return padded(shortest, preferred, precision);
}

/** The algorithm of ANSI X3.274, as the Javadoc describes it. */
export function powerInContext(base: Scaled, exponent: int, context: MathContext): Scaled {
  const size = Math.abs(exponent);
  if (size === 0) return [1n, 0];
  const exponentDigits = `${size}`.length;
  if (exponentDigits > context.getPrecision()) throw new ArithmeticException("Invalid operation");
  const working = new MathContext(context.getPrecision() + exponentDigits + 1, context.getRoundingMode());
  const times = (a: Scaled, b: Scaled): Scaled => roundedTo([a[0] * b[0], a[1] + b[1]], working);
  let power: Scaled = [1n, 0];
  for (const bit of size.toString(2)) {
    power = times(power, power);
    if (bit === "1") power = times(power, base);
  }
  return roundedTo(exponent < 0 ? quotientInContext([1n, 0], power, working) : power, context);
}
