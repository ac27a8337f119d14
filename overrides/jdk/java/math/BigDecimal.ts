import { longOf } from "../../../runtime/long-wide.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { long } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { ArithmeticException } from "../lang/Throwable.ts";
import { RoundingMode } from "./RoundingMode.ts";

/** Whether an inexact quotient moves away from zero. `excess` is the remainder's distance above one half. */
function roundsAway(mode: RoundingMode, isNegative: boolean, excess: bigint, isOdd: boolean): boolean {
  if (mode === RoundingMode.UNNECESSARY) throw new ArithmeticException("Rounding necessary");
  const tie = mode === RoundingMode.HALF_UP || (mode === RoundingMode.HALF_EVEN && isOdd);
  return [true, false, !isNegative, isNegative][mode.ordinal()] ?? (excess === 0n ? tie : excess > 0n);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Whole numbers only, which is all that rounded division of longs needs. */
export class BigDecimal extends JavaObject {
  static override readonly $name: string = "java.math.BigDecimal";

  private readonly value: bigint;

  constructor(value: long) {
    super();
    this.value = BigInt(value);
  }

  divide({ value: divisor }: BigDecimal, mode: RoundingMode): BigDecimal {
    nonNull(mode);
    if (divisor === 0n) throw new ArithmeticException("/ by zero");
    const quotient = this.value / divisor;
    const remainder = magnitude(this.value % divisor);
    const isNegative = this.value < 0n !== divisor < 0n;
    const away =
      remainder > 0n && roundsAway(mode, isNegative, 2n * remainder - magnitude(divisor), quotient % 2n !== 0n);
    return new BigDecimal(away ? quotient + (isNegative ? -1n : 1n) : quotient);
  }

  longValue(): long {
    return longOf(BigInt.asIntN(64, this.value));
  }

  override equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.value === this.value;
  }

  override toString(): string {
    return `${this.value}`;
  }
}
