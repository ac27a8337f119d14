import { CopticChronology, DateTime, DateTimeZone, Duration, Instant, LocalDate, LocalDateTime } from "joda-time-ts";
import { LocalTime, MonthDay, Period, PeriodType, YearMonth } from "joda-time-ts";
import { Temporal } from "temporal-polyfill/full";
import { afterEach, expect, test, vi } from "vitest";

const newYork = DateTimeZone.forID("America/New_York");
const coptic = CopticChronology.getInstanceUTC();

afterEach(() => vi.unstubAllGlobals());

test.each([
  [new Instant(-1), "Instant", "1969-12-31T23:59:59.999Z"],
  [
    new DateTime(2024, 11, 3, 1, 30, newYork).withLaterOffsetAtOverlap(),
    "ZonedDateTime",
    "2024-11-03T01:30:00-05:00[America/New_York]",
  ],
  [new DateTime(0, DateTimeZone.UTC), "ZonedDateTime", "1970-01-01T00:00:00+00:00[UTC]"],
  [new DateTime(0, DateTimeZone.forID("+05:45")), "ZonedDateTime", "1970-01-01T05:45:00+05:45[+05:45]"],
  [new LocalDate(-44, 3, 15), "PlainDate", "-000044-03-15"],
  [new LocalTime(23, 59, 58, 7), "PlainTime", "23:59:58.007"],
  [new LocalDateTime(2024, 2, 29, 13, 2, 3, 4), "PlainDateTime", "2024-02-29T13:02:03.004"],
  [new YearMonth(2024, 12), "PlainYearMonth", "2024-12"],
  [new MonthDay(2, 29), "PlainMonthDay", "02-29"],
  [new Duration(-90_061_001), "Duration", "-PT25H1M1.001S"],
  [new Period(1, 2, 3, 4, 5, 6, 7, 8), "Duration", "P1Y2M3W4DT5H6M7.008S"],
])("%s converts both ways", (value, name, text) => {
  const converted = value.toTemporal(Temporal);
  expect(converted).toBeInstanceOf(Temporal[name]);
  expect(converted.toString()).toBe(text);
  expect(value.constructor.fromTemporal(Temporal[name].from(text))).toEqual(value);
});

test("the global Temporal is the default", () => {
  vi.stubGlobal("Temporal", undefined);
  expect(() => new Instant(0).toTemporal()).toThrow("This host has no Temporal");
  vi.stubGlobal("Temporal", Temporal);
  expect(new Instant(0).toTemporal()).toBeInstanceOf(Temporal.Instant);
});

test("a period's fields keep their units whatever its type", () => {
  expect(Period.days(3).withPeriodType(PeriodType.dayTime()).toTemporal(Temporal).toString()).toBe("P3D");
});

test("digits below a millisecond are dropped", () => {
  expect(Instant.fromTemporal(new Temporal.Instant(-1n)).getMillis()).toBe(-1);
  expect(LocalTime.fromTemporal(Temporal.PlainTime.from("00:00:00.001999")).getMillisOfDay()).toBe(1);
  expect(Duration.fromTemporal(Temporal.Duration.from({ days: 1, microseconds: 2500 })).getMillis()).toBe(86_400_002);
});

test("other calendars convert by the day", () => {
  expect(new LocalDate(0, coptic).toTemporal(Temporal).toString()).toBe("1970-01-01");
  expect(LocalDate.fromTemporal(Temporal.PlainDate.from("2024-01-31[u-ca=hebrew]")).toString()).toBe("2024-01-31");
});

test("what has no equivalent is refused", () => {
  expect(() => new YearMonth(0, coptic).toTemporal(Temporal)).toThrow("no ISO equivalent");
  expect(() => YearMonth.fromTemporal(Temporal.PlainYearMonth.from("2024-01-11[u-ca=hebrew]"))).toThrow(
    "no ISO equivalent",
  );
  expect(() => Duration.fromTemporal(Temporal.Duration.from("P1M"))).toThrow("convert it to a Period");
  expect(() => Period.days(1).minusHours(1).toTemporal(Temporal)).toThrow(RangeError);
  expect(() => LocalDate.fromTemporal(new Temporal.Instant(0n))).toThrow("takes a Temporal.PlainDate");
  expect(() => LocalDate.fromTemporal({ year: 2024, month: 1, day: 1 })).toThrow(TypeError);
  expect(() => new Instant(0).toTemporal({})).toThrow("takes the Temporal namespace");
});
