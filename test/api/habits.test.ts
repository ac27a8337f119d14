import assert from "node:assert";
import { format } from "node:util";
import * as joda from "joda-time-ts";
import { DateTime, DateTimeFieldType, DateTimeZone, Days, Duration, Instant, Interval, LocalDate } from "joda-time-ts";
import { LocalDateTime, LocalTime, MonthDay, Partial, Period, PeriodType, YearMonth } from "joda-time-ts";
import { afterEach, describe, expect, test, vi } from "vitest";

const { UTC } = DateTimeZone;
const paris = DateTimeZone.forID("Europe/Paris");
const iso = joda.ISOChronology.getInstance(paris);
const coptic = joda.CopticChronology.getInstance(paris);

/** Each makes a new value, unequal to all the others. */
const makers = [
  () => new DateTime(0, UTC),
  () => new DateTime(1, UTC),
  () => new DateTime(0, paris),
  () => new DateTime(0, DateTimeZone.forID("Europe/Rome")),
  () => new DateTime(0, DateTimeZone.forOffsetHours(1)),
  () => new DateTime(0, coptic),
  () => new DateTime(0, joda.EthiopicChronology.getInstance(paris)),
  () => new DateTime(0, joda.GregorianChronology.getInstance(paris)),
  () => new DateTime(0, joda.GregorianChronology.getInstance(paris, 1)),
  () => new DateTime(0, joda.GJChronology.getInstance(paris)),
  () => new DateTime(0, joda.GJChronology.getInstance(paris, new Instant(0))),
  () => new DateTime(0, joda.IslamicChronology.getInstance(paris)),
  () => new DateTime(0, joda.IslamicChronology.getInstance(paris, joda.IslamicChronology.LEAP_YEAR_INDIAN)),
  () => new DateTime(0, joda.LenientChronology.getInstance(iso)),
  () => new DateTime(0, joda.StrictChronology.getInstance(iso)),
  () => new DateTime(0, joda.LimitChronology.getInstance(iso, null, new DateTime(2e12, paris))),
  () => new Instant(2),
  () => new Duration(2),
  () => new LocalDate(1970, 1, 1),
  () => new LocalDate(1970, 1, 2),
  () => new LocalDate(0, coptic),
  () => new LocalDateTime(1970, 1, 1, 0, 0),
  () => new LocalTime(0, 0),
  () => new YearMonth(1, 2),
  () => new MonthDay(1, 2),
  () => new Partial(DateTimeFieldType.year(), 5),
  () => new Partial(DateTimeFieldType.dayOfWeek(), 5),
  () => Days.days(50),
  () => joda.Hours.hours(50),
  () => Period.days(1),
  () => Period.hours(24),
  () => Period.days(1).withPeriodType(PeriodType.dayTime()),
  () => new Interval(0, 1, UTC),
  () => new Interval(0, 1, paris),
  () => DateTimeZone.forOffsetMillis(1),
  () => DateTimeZone.forID("Asia/Tokyo"),
];

/** Fills whatever the value and its chronology cache. */
function use(value) {
  value.getFormatter?.();
  value.getChronology?.().withUTC();
  if (value.getYear) value.plusYears(23).getYear();
  value.getOffset?.(0);
  return [value.hashCode(), value.toString(), JSON.stringify(value)];
}

function deepFreeze(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

describe("deep equality", () => {
  test.each(makers)("%s is deep-equal to its like, whatever has been cached", (make) => {
    const [used, fresh] = [make(), make()];
    use(used);
    expect(used).toStrictEqual(fresh);
    assert.deepStrictEqual(used, fresh);
  });

  test("different values are not deep-equal, even loosely", () => {
    const values = makers.map((make) => make());
    for (const [i, a] of values.entries()) {
      for (const b of values.slice(0, i)) {
        expect(a.equals(b)).toBe(false);
        expect(a).not.toEqual(b);
        assert.notDeepEqual(a, b);
      }
    }
  });

  test("period types are equal by their fields, not their names", () => {
    const derived = PeriodType.yearDayTime().withYearsRemoved();
    assert.deepStrictEqual(new Period(5, derived), new Period(5, PeriodType.dayTime()));
  });

  test("a failed assertion stays short", () => {
    const { message } = new assert.AssertionError({
      actual: new LocalDate(2024, 1, 1),
      expected: new LocalDate(2024, 1, 2),
      operator: "strictEqual",
    });
    expect(message.length).toBeLessThan(5000);
  });
});

describe("JSON", () => {
  test.each([
    [new DateTime(2024, 7, 1, 9, 0, DateTimeZone.forOffsetHours(2)), "2024-07-01T09:00:00.000+02:00"],
    [new Instant(0), "1970-01-01T00:00:00.000Z"],
    [new LocalDate(-44, 3, 15), "-0044-03-15"],
    [new LocalTime(9, 30), "09:30:00.000"],
    [new LocalDateTime(12024, 1, 31, 9, 30), "12024-01-31T09:30:00.000"],
    [new YearMonth(2024, 2), "2024-02"],
    [new MonthDay(2, 29), "--02-29"],
    [new Duration(-1500), "PT-1.500S"],
    [new Period(1, 2, 3, 4, 5, 6, 7, 8), "P1Y2M3W4DT5H6M7.008S"],
  ])("%s is read back by parse", (value, text) => {
    expect(JSON.stringify(value)).toBe(`"${text}"`);
    expect(value.constructor.parse(text)).toEqual(value);
  });

  test("another calendar's values are written as the same instant or day", () => {
    const value = new DateTime(1e12, coptic);
    expect(DateTime.parse(value.toJSON()).getMillis()).toBe(1e12);
    expect(value.toLocalDate().toJSON()).toBe("2001-09-09");
    expect(value.toLocalDateTime().toJSON()).toBe("2001-09-09T03:46:40.000");
    expect(Interval.parse(new Interval(0, 1e12, coptic).toJSON()).getEndMillis()).toBe(1e12);
  });

  test("zones and single-field periods are text", () => {
    expect(JSON.stringify([paris, Days.TWO])).toBe('["Europe/Paris","P2D"]');
  });
});

test.each(makers)("%s prints as its value", (make) => {
  const value = make();
  const text = value.toString();
  expect([`${value}`, "" + value, format(value), format({ value }).replace(/\s+/g, " ")]).toEqual([
    text,
    text,
    text,
    `{ value: ${text} }`,
  ]);
});

test("the JDK's values print as text too, and an object without text as its class", () => {
  expect(format([joda.Locale.FRANCE, joda.RoundingMode.UP])).toBe("[ fr_FR, UP ]");
  expect(format(joda.DateTimeFormat.shortDate())).toBe("[DateTimeFormatter]");
});

describe("<", () => {
  test("orders instants by time, not by text", () => {
    const early = DateTime.parse("2024-01-01T10:00+05:00");
    const late = DateTime.parse("2024-01-01T09:00Z");
    expect([early < late, late < early, early <= early.toInstant(), late - early]).toEqual([
      true,
      false,
      true,
      4 * 3_600_000,
    ]);
  });

  test("orders durations, beyond 2^53 too", () => {
    expect(Duration.standardSeconds(9) < Duration.standardSeconds(10)).toBe(true);
    expect(new Duration(2n ** 60n) < new Duration(2n ** 60n + 1n)).toBe(true);
  });

  test("throws for the rest", () => {
    const others = makers
      .map((make) => make())
      .filter((value) => !(value instanceof joda.ReadableInstant || value instanceof Duration));
    for (const value of others) expect(() => value < others[0]).toThrow("is not a number");
  });
});

describe("fake timers", () => {
  afterEach(() => vi.useRealTimers());

  test("move now()", () => {
    const before = new Date(7);
    vi.useFakeTimers({ now: 1e12 });
    expect(Instant.now().getMillis()).toBe(1e12);
    vi.advanceTimersByTime(86_400_000);
    expect(LocalDate.now(UTC).toString()).toBe("2001-09-10");
    expect(new Instant(new Date()).getMillis()).toBe(1e12 + 86_400_000);
    expect(new Instant(before).getMillis()).toBe(7);
  });
});

// Last, because it freezes the chronologies that all values share.
test.each(makers)("%s works when deeply frozen", (make) => {
  const frozen = deepFreeze(make());
  expect(use(frozen)).toEqual(use(make()));
  if (frozen.getYear) expect(frozen.plusYears(7).getYear()).toBe(frozen.getYear() + 7);
});
