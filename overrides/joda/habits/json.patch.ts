import { DateTimeZone, Interval, LocalDate, LocalDateTime } from "../../../generated/src/index.ts";
import { BLANK } from "../../runtime/index.ts";
import { inIso } from "./iso.ts";

/** @patch org.joda.time.base.AbstractInstant */
export class InstantJson {
  /**
   * The ISO text with its offset, which `parse` reads back to the same instant. The zone's id and the chronology are
   * lost.
   * @add
   * @public
   * @reason JSON.stringify writes it.
   */
  toJSON(): string {
    return `${inIso(this.getMillis(), this.getZone())}`;
  }
}

/** @patch org.joda.time.base.AbstractInterval */
export class IntervalJson {
  /**
   * The ISO text of both ends, which `parse` reads back to the same instants. The zone's id and the chronology are
   * lost.
   * @add
   * @public
   * @reason JSON.stringify writes it.
   */
  toJSON(): string {
    return `${new Interval(BLANK).Interval$3$DateTimeZone(this.getStartMillis(), this.getEndMillis(), this.getChronology().getZone())}`;
  }
}

/** @patch org.joda.time.LocalDate */
export class LocalDateJson {
  /**
   * The ISO text of the same day, which `parse` reads back. The chronology is lost.
   * @add
   * @public
   * @reason Another calendar's own numbers would be read back as a different day.
   */
  override toJSON(): string {
    return `${new LocalDate(BLANK).LocalDate$long$DateTimeZone(this.getLocalMillis(), DateTimeZone.UTC)}`;
  }
}

/** @patch org.joda.time.LocalDateTime */
export class LocalDateTimeJson {
  /**
   * The ISO text of the same day and time, which `parse` reads back. The chronology is lost.
   * @add
   * @public
   * @reason Another calendar's own numbers would be read back as a different day.
   */
  override toJSON(): string {
    return `${new LocalDateTime(BLANK).LocalDateTime$long$DateTimeZone(this.getLocalMillis(), DateTimeZone.UTC)}`;
  }
}

/**
 * @patch org.joda.time.base.AbstractDuration
 * @patch org.joda.time.base.AbstractPartial
 * @patch org.joda.time.base.AbstractPeriod
 * @patch org.joda.time.base.BaseSingleFieldPeriod
 * @patch org.joda.time.Chronology
 * @patch org.joda.time.DateTimeField
 * @patch org.joda.time.DateTimeFieldType
 * @patch org.joda.time.DateTimeZone
 * @patch org.joda.time.DurationField
 * @patch org.joda.time.DurationFieldType
 * @patch org.joda.time.PeriodType
 */
export class TextJson {
  /**
   * The text of `toString()`, for `JSON.stringify`.
   * @add
   * @public
   * @reason JSON.stringify writes it.
   */
  toJSON(): string {
    return `${this}`;
  }
}
