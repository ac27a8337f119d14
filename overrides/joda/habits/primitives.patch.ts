import type { long } from "../../runtime/index.ts";
import { textOnly } from "./primitives.ts";

/**
 * @patch org.joda.time.base.AbstractInstant
 * @patch org.joda.time.base.AbstractDuration
 */
export class Ordered {
  /**
   * @add
   * @reason The operator < compares milliseconds, and a template gives the text.
   */
  [Symbol.toPrimitive](hint: string): string | long {
    return hint === "number" ? this.getMillis() : String(this.toString());
  }
}

/**
 * @patch org.joda.time.base.AbstractPartial
 * @patch org.joda.time.base.AbstractPeriod
 * @patch org.joda.time.base.AbstractInterval
 * @patch org.joda.time.base.BaseSingleFieldPeriod
 * @patch org.joda.time.field.AbstractPartialFieldProperty
 * @patch org.joda.time.field.AbstractReadableInstantFieldProperty
 * @patch org.joda.time.Chronology
 * @patch org.joda.time.DateTimeField
 * @patch org.joda.time.DateTimeFieldType
 * @patch org.joda.time.DateTimeZone
 * @patch org.joda.time.DurationField
 * @patch org.joda.time.DurationFieldType
 * @patch org.joda.time.PeriodType
 */
export class Unordered {
  /**
   * @add
   * @reason The operator < throws instead of comparing text.
   */
  [Symbol.toPrimitive](hint: string): string {
    return textOnly(this, hint);
  }
}
