import { nonNull } from "../../../runtime/objects.ts";
import { ArithmeticException } from "../lang/Throwable.ts";
import { RoundingMode } from "./RoundingMode.ts";

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Whether an inexact quotient moves away from zero. `excess` is the remainder's distance above one half. */
function roundsAway(mode: RoundingMode, isNegative: boolean, excess: bigint, isOdd: boolean): boolean {
  if (mode === RoundingMode.UNNECESSARY) throw new ArithmeticException("Rounding necessary");
  const tie = mode === RoundingMode.HALF_UP || (mode === RoundingMode.HALF_EVEN && isOdd);
  return [true, false, !isNegative, isNegative][mode.ordinal()] ?? (excess === 0n ? tie : excess > 0n);
}

export function roundedQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  nonNull(mode);
  if (divisor === 0n) throw new ArithmeticException("/ by zero");
  const quotient = dividend / divisor;
  const remainder = magnitudeOf(dividend % divisor);
  const isNegative = dividend < 0n !== divisor < 0n;
  const away =
    remainder > 0n && roundsAway(mode, isNegative, 2n * remainder - magnitudeOf(divisor), quotient % 2n !== 0n);
  return away ? quotient + (isNegative ? -1n : 1n) : quotient;
}
