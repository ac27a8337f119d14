import { DateTime, DateTimeZone, Duration, Instant, LocalDate, LocalDateTime } from "../../../generated/src/index.ts";
import { LocalTime, MonthDay, Period, PeriodType, YearMonth } from "../../../generated/src/index.ts";
import { isoValuesOf } from "./iso.ts";
import type { GlobalTemporal, TemporalNamespace, TemporalValue } from "./temporal-types.ts";
import { exactMillis, makeTemporal, millisBelowSecond, nanosOf, readTemporal, timeUnitsOf } from "./temporal.ts";

/** @patch org.joda.time.Instant */
export class InstantTemporal {
  /**
   * The same instant as a `Temporal.Instant`.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"Instant">;
  /**
   * The same instant as a `Temporal.Instant`.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"Instant", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "Instant", nanosOf(this.getMillis()));
  }

  /**
   * The instant of a `Temporal.Instant`. Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"Instant">): Instant {
    return new Instant(readTemporal(value, "Instant").epochMilliseconds);
  }
}

/** @patch org.joda.time.DateTime */
export class DateTimeTemporal {
  /**
   * The same instant and zone as a `Temporal.ZonedDateTime` in the ISO calendar.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"ZonedDateTime">;
  /**
   * The same instant and zone as a `Temporal.ZonedDateTime` in the ISO calendar.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"ZonedDateTime", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "ZonedDateTime", nanosOf(this.getMillis()), this.getZone().getID());
  }

  /**
   * The instant and zone of a `Temporal.ZonedDateTime`, in the ISO chronology.
   * Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"ZonedDateTime">): DateTime {
    const zoned = readTemporal(value, "ZonedDateTime");
    return new DateTime(zoned.epochMilliseconds, DateTimeZone.forID(zoned.timeZoneId));
  }
}

/** @patch org.joda.time.LocalDate */
export class LocalDateTemporal {
  /**
   * The same day as a `Temporal.PlainDate` in the ISO calendar.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"PlainDate">;
  /**
   * The same day as a `Temporal.PlainDate` in the ISO calendar.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"PlainDate", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "PlainDate", ...new LocalDate(this.getLocalMillis(), DateTimeZone.UTC).getValues());
  }

  /**
   * The day of a `Temporal.PlainDate`, in the ISO chronology.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"PlainDate">): LocalDate {
    const date = readTemporal(value, "PlainDate");
    return new LocalDate(date.year, date.month, date.day);
  }
}

/** @patch org.joda.time.LocalTime */
export class LocalTimeTemporal {
  /**
   * The same time as a `Temporal.PlainTime`.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"PlainTime">;
  /**
   * The same time as a `Temporal.PlainTime`.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"PlainTime", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "PlainTime", ...this.getValues());
  }

  /**
   * The time of a `Temporal.PlainTime`. Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"PlainTime">): LocalTime {
    const time = readTemporal(value, "PlainTime");
    return new LocalTime(time.hour, time.minute, time.second, time.millisecond);
  }
}

/** @patch org.joda.time.LocalDateTime */
export class LocalDateTimeTemporal {
  /**
   * The same day and time as a `Temporal.PlainDateTime` in the ISO calendar.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"PlainDateTime">;
  /**
   * The same day and time as a `Temporal.PlainDateTime` in the ISO calendar.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"PlainDateTime", T>): T;
  toTemporal(temporal?: unknown): unknown {
    const [year, month, day, millis] = new LocalDateTime(this.getLocalMillis(), DateTimeZone.UTC).getValues();
    return makeTemporal(temporal, "PlainDateTime", year, month, day, ...timeUnitsOf(millis));
  }

  /**
   * The day and time of a `Temporal.PlainDateTime`, in the ISO chronology.
   * Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"PlainDateTime">): LocalDateTime {
    const { year, month, day, hour, minute, second, millisecond } = readTemporal(value, "PlainDateTime");
    return new LocalDateTime(year, month, day, hour, minute, second, millisecond);
  }
}

/** @patch org.joda.time.YearMonth */
export class YearMonthTemporal {
  /**
   * The same month as a `Temporal.PlainYearMonth`. The chronology must be ISO.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"PlainYearMonth">;
  /**
   * The same month as a `Temporal.PlainYearMonth`. The chronology must be ISO.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"PlainYearMonth", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "PlainYearMonth", ...isoValuesOf(this));
  }

  /**
   * The month of a `Temporal.PlainYearMonth`, whose calendar must be ISO.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"PlainYearMonth">): YearMonth {
    const { year, month } = readTemporal(value, "PlainYearMonth");
    return new YearMonth(year, month);
  }
}

/** @patch org.joda.time.MonthDay */
export class MonthDayTemporal {
  /**
   * The same month and day as a `Temporal.PlainMonthDay`. The chronology must be ISO.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"PlainMonthDay">;
  /**
   * The same month and day as a `Temporal.PlainMonthDay`. The chronology must be ISO.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"PlainMonthDay", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "PlainMonthDay", ...isoValuesOf(this));
  }

  /**
   * The month and day of a `Temporal.PlainMonthDay`, whose calendar must be ISO.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"PlainMonthDay">): MonthDay {
    const { monthCode, day } = readTemporal(value, "PlainMonthDay");
    return new MonthDay(Number(monthCode.slice(1)), day);
  }
}

/** @patch org.joda.time.Duration */
export class DurationTemporal {
  /**
   * The same length as a `Temporal.Duration` whose largest unit is hours.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"Duration">;
  /**
   * The same length as a `Temporal.Duration` whose largest unit is hours.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"Duration", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "Duration", 0, 0, 0, 0, ...timeUnitsOf(this.getMillis()));
  }

  /**
   * The length of a `Temporal.Duration`, which must have no years, months or weeks. A day counts as 24 hours.
   * Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"Duration">): Duration {
    return new Duration(exactMillis(readTemporal(value, "Duration")));
  }
}

/** @patch org.joda.time.Period */
export class PeriodTemporal {
  /**
   * The same fields as a `Temporal.Duration`, which refuses fields of mixed sign.
   * It uses the global `Temporal`.
   * @add
   * @public
   * @reason Conversion to Temporal.
   */
  toTemporal(): GlobalTemporal<"Duration">;
  /**
   * The same fields as a `Temporal.Duration`, which refuses fields of mixed sign.
   * @param temporal - the `Temporal` namespace of a polyfill
   */
  toTemporal<T>(temporal: TemporalNamespace<"Duration", T>): T;
  toTemporal(temporal?: unknown): unknown {
    return makeTemporal(temporal, "Duration", ...new Period(this, PeriodType.standard()).getValues());
  }

  /**
   * The fields of a `Temporal.Duration`. Digits below a millisecond are dropped.
   * @add
   * @public
   * @reason Conversion from Temporal.
   */
  static fromTemporal(value: TemporalValue<"Duration">): Period {
    const duration = readTemporal(value, "Duration");
    const { years, months, weeks, days, hours, minutes, seconds } = duration;
    return new Period(years, months, weeks, days, hours, minutes, seconds, Number(millisBelowSecond(duration)));
  }
}
