// Compiled, never run.
import * as joda from "joda-time-ts";
import { DateTime, DateTimeFormat, DateTimeZone, Days, Duration, Interval, LocalDate, Locale } from "joda-time-ts";
import { ReadableInstant } from "joda-time-ts";
import * as core from "joda-time-ts/core";
import { Temporal } from "temporal-polyfill";
import { expectTypeOf } from "vitest";

const now = DateTime.now();
const date = new LocalDate(2024, 1, 31);
const interval = new Interval(now, now);
const format = DateTimeFormat.forPattern("yyyy");

// Results
expectTypeOf(now.getMillis()).toEqualTypeOf<number>();
expectTypeOf(now.toDate()).toEqualTypeOf<Date>();
expectTypeOf(now.dayOfMonth()).toEqualTypeOf<DateTime.Property>();
expectTypeOf(date.getValues()).toEqualTypeOf<number[]>();
expectTypeOf([...DateTimeZone.getAvailableIDs()]).toEqualTypeOf<string[]>();
expectTypeOf(date.toTemporal(Temporal)).toEqualTypeOf<Temporal.PlainDate>();
expectTypeOf(new joda.MutableDateTime().clone()).toEqualTypeOf<joda.MutableDateTime>();
expectTypeOf(core.LocalDate.now()).toEqualTypeOf<LocalDate>();

// Null results
expectTypeOf(interval.overlap(interval)).toEqualTypeOf<Interval | null>();
expectTypeOf(interval.gap(interval)).toEqualTypeOf<Interval | null>();
expectTypeOf(format.getZone()).toEqualTypeOf<DateTimeZone | null>();
expectTypeOf(format.getLocale()).toEqualTypeOf<Locale | null>();
expectTypeOf(format.getPivotYear()).toEqualTypeOf<number | null>();
expectTypeOf(now.year().getRangeDurationField()).toEqualTypeOf<joda.DurationField | null>();
expectTypeOf(now.year().getDurationField()).toEqualTypeOf<joda.DurationField>();
expectTypeOf(now.getZone()).toEqualTypeOf<DateTimeZone>();
expectTypeOf(now.getChronology()).toEqualTypeOf<joda.Chronology>();
expectTypeOf(DateTimeZone.forID("UTC")).toEqualTypeOf<DateTimeZone>();

// Null arguments
now.withZone(null).plus(null).isBefore(null);
format.withZone(null).withLocale(null).withChronology(null).withPivotYear(null);
new LocalDate(null);
Days.ONE.plus(null);
// @ts-expect-error text is needed
LocalDate.parse(null);
// @ts-expect-error a zone is needed
DateTime.now(null);
// @ts-expect-error a zone is needed
DateTimeZone.setDefault(null);
// @ts-expect-error a partial is needed
date.isBefore(null);
// @ts-expect-error a pattern is needed
DateTimeFormat.forPattern(null);

// Arguments
now.plus(5n).plus(5).plus(Duration.ZERO).plus(Days.ONE);
now.toString("MMMM", new Intl.Locale("fr"));
Duration.ZERO.dividedBy(2, joda.RoundingMode.HALF_UP);
date.equals(undefined);
// @ts-expect-error a bigint is no int
now.plusDays(5n);
// @ts-expect-error a string is no int
now.plusDays("5");
// @ts-expect-error undefined is not null
new DateTime(undefined);
// @ts-expect-error an instant and a partial
Days.daysBetween(now, date);
// @ts-expect-error a string is no instant
DateTimeZone.UTC.getOffset("0");
// @ts-expect-error the wrong Temporal type
LocalDate.fromTemporal(Temporal.Now.instant());

// Access
// @ts-expect-error a private constructor
new Days(1);
// @ts-expect-error an abstract class
new DateTimeZone("X");
// @ts-expect-error a protected method
date.getLocalMillis();
// @ts-expect-error a constant
DateTimeZone.UTC = DateTimeZone.getDefault();

export function narrow(value: unknown): void {
  if (value instanceof ReadableInstant) expectTypeOf(value.getMillis()).toEqualTypeOf<number>();
  if (value instanceof joda.IllegalFieldValueException) expectTypeOf(value).toExtend<Error>();
}
