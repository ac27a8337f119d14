// Deep copying and deep equality go by `Symbol.toStringTag`: an object without one is taken apart, and an object with
// one is shared, and compared by identity.
import type { JavaType } from "../../runtime/index.ts";
import { answerThroughOriginal, copyHiddenFields, watchForCopies } from "./copies.ts";
import { tagOf } from "./primitives.ts";

/**
 * @patch org.joda.time.Chronology
 * @patch org.joda.time.DateTimeFieldType
 * @patch org.joda.time.DurationFieldType
 * @patch org.joda.time.format.DateTimeFormatterBuilder$Composite
 */
export class Shared {
  /**
   * @add
   * @reason A deep copy must share this object: Joda compares it by identity, or it holds private tables.
   */
  get [Symbol.toStringTag](): string | undefined {
    return tagOf(this);
  }
}

/**
 * @patch org.joda.time.chrono.LenientChronology
 * @patch org.joda.time.chrono.LimitChronology
 * @patch org.joda.time.chrono.StrictChronology
 * @patch org.joda.time.chrono.ZonedChronology
 */
export class NotShared {
  /**
   * @add
   * @reason Joda makes a new one each time, so deep equality has to look inside.
   */
  override get [Symbol.toStringTag](): string | undefined {
    return undefined;
  }
}

/**
 * @patch org.joda.time.chrono.LenientChronology
 * @patch org.joda.time.chrono.LimitChronology
 * @patch org.joda.time.chrono.StrictChronology
 * @patch org.joda.time.chrono.ZonedChronology
 * @patch org.joda.time.Partial
 * @patch org.joda.time.PeriodType
 * @patch org.joda.time.field.SkipDateTimeField
 * @patch org.joda.time.field.SkipUndoDateTimeField
 * @patch org.joda.time.tz.CachedDateTimeZone
 */
export class Watched {
  /**
   * @add
   * @reason A deep copy would lack the fields that are hidden from deep equality.
   */
  $type: string = watchForCopies(this);
}

/**
 * @patch org.joda.time.PeriodType
 * @patch org.joda.time.field.SkipDateTimeField
 * @patch org.joda.time.field.SkipUndoDateTimeField
 */
export class WithHiddenFields {
  /**
   * @add
   * @reason It runs on a deep copy, and completes it.
   */
  set $whole(_: boolean) {
    copyHiddenFields(this);
  }
}

/**
 * @patch org.joda.time.chrono.LenientChronology
 * @patch org.joda.time.chrono.LimitChronology
 * @patch org.joda.time.chrono.StrictChronology
 * @patch org.joda.time.chrono.ZonedChronology
 * @patch org.joda.time.Partial
 * @patch org.joda.time.tz.CachedDateTimeZone
 */
export class WithPrivateFields {
  /**
   * @add
   * @reason It runs on a deep copy, and completes it.
   */
  set $whole(_: boolean) {
    answerThroughOriginal(this);
  }
}

/**
 * @patch org.joda.time.DateMidnight
 * @patch org.joda.time.Duration
 * @patch org.joda.time.LocalDate
 * @patch org.joda.time.LocalDateTime
 * @patch org.joda.time.LocalTime
 * @patch org.joda.time.MonthDay
 * @patch org.joda.time.MutableInterval
 * @patch org.joda.time.MutablePeriod
 * @patch org.joda.time.TimeOfDay
 * @patch org.joda.time.YearMonth
 * @patch org.joda.time.YearMonthDay
 * @patch org.joda.time.base.BaseSingleFieldPeriod
 */
export class Typed {
  /**
   * @add
   * @reason Loose deep equality ignores the class, and another has the same fields: one day would equal one hour.
   */
  $type: string = (this.constructor as JavaType).$name;
}
