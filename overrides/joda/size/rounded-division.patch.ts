import type { RoundingMode } from "../../jdk/java/math/RoundingMode.ts";
import { roundedQuotient } from "../../jdk/java/math/rounding.ts";
import { FieldUtils } from "../../../generated/src/index.ts";
import { type long, longOf } from "../../runtime/index.ts";

/** @patch org.joda.time.field.FieldUtils */
export class RoundedDivisionPatch {
  /**
   * @replace safeDivide(long,long,RoundingMode)
   * @hash b667d7f55785
   * @reason This is Joda's only use of BigDecimal, which would otherwise be in the bundle of every application.
   */
  static safeDivide(dividend: long, divisor: long, roundingMode: RoundingMode): long {
    // The one quotient that overflows is exact.
    if (divisor === -1) FieldUtils.safeDivide$2(dividend, divisor);
    return longOf(roundedQuotient(BigInt(dividend), BigInt(divisor), roundingMode));
  }
}
