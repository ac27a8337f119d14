import { runInNewContext } from "node:vm";
import * as joda from "joda-time-ts";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  Days,
} from "joda-time-ts";
import { Duration, FieldUtils, Instant, ISODateTimeFormat, LocalDate, Locale, Partial, Period } from "joda-time-ts";
import { describe, expect, test } from "vitest";

const { UTC } = DateTimeZone;
const epoch = new DateTime(0, UTC);
const date = new LocalDate(2024, 1, 31);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

describe("numbers", () => {
  test("an integer within 32 bits picks int; a larger one or a bigint picks long", () => {
    expect(() => FieldUtils.safeAdd(2147483647, 1)).toThrow(joda.ArithmeticException);
    expect(FieldUtils.safeAdd(2147483648, 1)).toBe(2147483649);
    expect(FieldUtils.safeAdd(2147483647n, 1)).toBe(2147483648);
  });

  test("a long is a number exactly when it is safe", () => {
    expect(new Duration(2n ** 53n - 1n).getMillis()).toBe(2 ** 53 - 1);
    expect(new Duration(2n ** 53n).getMillis()).toBe(2n ** 53n);
    expect(new Duration(-(2n ** 63n)).getMillis()).toBe(-(2n ** 63n));
    expect(new Duration(5n).equals(new Duration(5))).toBe(true);
  });

  test("negative zero is zero", () => {
    expect(new Duration(-0).getMillis()).toBe(0);
    expect(new Period(0, 0, 0, -0).getMillis()).toBe(0);
  });

  test("a number given as Object is a Long", () => {
    expect(joda.ConverterManager.getInstance().getInstantConverter(5).getSupportedType().getName()).toBe(
      "java.lang.Long",
    );
    expect(joda.DateTimeComparator.getInstance().compare(1, 2n)).toBe(-1);
    expect(() => new DateTime(true)).toThrow("No instant converter found for type: java.lang.Boolean");
  });

  test("boxes go in and come out as numbers", () => {
    const format = DateTimeFormat.forPattern("yy");
    expect(format.getPivotYear()).toBe(null);
    expect(format.withPivotYear(1950).getPivotYear()).toBe(1950);
    expect(format.withPivotYear(1950).withPivotYear(null).getPivotYear()).toBe(null);
    const error = thrownBy(() => new LocalDate(2023, 2, 29));
    expect([error.getIllegalNumberValue(), error.getLowerBound(), error.getUpperBound()]).toEqual([29, 1, 28]);
    expect(new joda.IllegalFieldValueException("m", 5, 0, 1).message).toBe("Value 5 for m must be in the range [0,1]");
  });
});

describe("refusals", () => {
  test.each([
    [undefined, "undefined"],
    [NaN, "NaN"],
    [Infinity, "Infinity"],
    [1.5, "1.5"],
    ["1", '"1"'],
    [2 ** 31, "2147483648"],
    [1n, "1n"],
    [null, "null"],
    [true, "true"],
    [Symbol("s"), "Symbol(s)"],
    [Object.create(null), "an object"],
    [[1], "[1]"],
    [Days.ONE, "Days"],
  ])("an int parameter refuses value %#", (value, shown) => {
    const error = thrownBy(() => date.plusDays(value));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(`LocalDate.plusDays cannot take (${shown})`);
    expect(error.message).toContain("LocalDate.plusDays(int)");
  });

  test.each([
    [2 ** 53, "not a safe integer"],
    [2n ** 63n, "outside the range of a long"],
    [0.5, "not an integer"],
    [undefined, "(undefined)"],
  ])("a long or Object parameter refuses %s", (value, cause) => {
    expect(() => epoch.plus(value)).toThrow(cause);
    expect(() => new DateTime(value)).toThrow(cause);
    expect(() => Duration.millis(value)).toThrow(cause);
  });

  test("all signatures are listed", () => {
    const { message } = thrownBy(() => epoch.plus());
    for (const type of ["long", "ReadableDuration", "ReadablePeriod"])
      expect(message).toContain(`DateTime.plus(${type})`);
  });

  test("a huge argument is cut short", () => {
    expect(thrownBy(() => date.plusDays("x".repeat(1e6))).message.length).toBeLessThan(200);
  });

  test("classes that Java code cannot construct are refused", () => {
    expect(() => new Days(3)).toThrow("Days has no public constructor");
    expect(() => new DateTimeZone("X")).toThrow("DateTimeZone is abstract");
  });

  test("equals answers false", () => {
    const values = [
      epoch,
      date,
      Days.ONE,
      Period.ZERO,
      Duration.ZERO,
      UTC,
      epoch.getChronology(),
      date.year(),
      Locale.US,
    ];
    for (const value of values) {
      for (const other of [undefined, null, NaN, 0, 1n, "", String(value), {}, [], Symbol("s"), Object.create(null)]) {
        expect(value.equals(other)).toBe(false);
      }
    }
  });
});

describe("null", () => {
  test("means what it means in Joda", () => {
    expect(epoch.plus(null)).toBe(epoch);
    expect(new DateTime(0, null).getZone()).toBe(DateTimeZone.getDefault());
    expect(new Period(null).toString()).toBe("PT0S");
    expect(epoch.toString(null)).toBe("1970-01-01T00:00:00.000Z");
    expect(() => date.get(null)).toThrow("The DateTimeFieldType must not be null");
  });

  test("is a NullPointerException where it means nothing", () => {
    expect(() => LocalDate.parse(null)).toThrow(joda.NullPointerException);
    expect(() => LocalDate.parse("2024", null)).toThrow(joda.NullPointerException);
  });
});

describe("conversions", () => {
  test("a locale may be a tag or an Intl.Locale", () => {
    for (const locale of [Locale.FRANCE, "fr-FR", new Intl.Locale("fr-FR")]) {
      expect(date.monthOfYear().getAsText(locale)).toBe("janvier");
      expect(DateTimeFormat.shortDate().withLocale(locale).getLocale()).toEqual(Locale.FRANCE);
    }
    expect(() => date.toString("MMMM", "not a tag")).toThrow(TypeError);
  });

  test("Dates go in and come out, from another realm too", () => {
    expect(new Instant(new Date(5)).toDate()).toEqual(new Date(5));
    expect(new Instant(runInNewContext("new Date(5)")).getMillis()).toBe(5);
    expect(LocalDate.fromDateFields(runInNewContext("new Date(2024, 0, 31)"))).toEqual(date);
    expect(date.toDate()).toEqual(new Date(2024, 0, 31));
  });

  test("an invalid Date is refused", () => {
    const invalid = new Date(NaN);
    for (const type of [DateTime, Instant, LocalDate]) expect(() => new type(invalid)).toThrow("The Date is invalid");
    for (const type of [LocalDate, joda.LocalTime, joda.LocalDateTime, joda.YearMonth, joda.MonthDay]) {
      expect(() => type.fromDateFields(invalid)).toThrow("The Date is invalid");
    }
  });

  test("arrays are plain, and their elements are checked", () => {
    const types = [DateTimeFieldType.year(), DateTimeFieldType.monthOfYear()];
    expect(new Partial(types, [2024, 2]).getValues()).toEqual([2024, 2]);
    expect(() => new Partial(types, [2024, 2.5])).toThrow("[2024, 2.5]");
    expect(() => new Partial(types, Object.assign([], { length: 2 }))).toThrow(TypeError);
  });

  test("collections are iterable, and iterables and maps are taken", () => {
    expect([...DateTimeZone.getAvailableIDs()]).toContain("Europe/Paris");
    expect(DateTimeZone.getAvailableIDs().contains("UTC")).toBe(true);
    expect(new Map(joda.DateTimeUtils.getDefaultTimeZoneNames()).get("EST").getID()).toBe("America/New_York");
    const fields = [DateTimeFieldType.year(), DateTimeFieldType.monthOfYear()];
    expect(ISODateTimeFormat.forFields(fields, true, true).print(date)).toBe("2024-01");
    const tokyo = DateTimeZone.forID("Asia/Tokyo");
    for (const names of [{ JST: tokyo }, new Map([["JST", tokyo]])]) {
      const format = new DateTimeFormatterBuilder().appendPattern("yyyy ").appendTimeZoneShortName(names).toFormatter();
      expect(format.parseMillis("1970 JST")).toBe(-9 * 3_600_000);
    }
  });

  test("text is printed to a builder or to any object with append", () => {
    const parts = [];
    const sink = { append: (text) => parts.push(text), toString: () => parts.join("") };
    for (const out of [new joda.StringBuilder(), new joda.StringBuffer(), sink]) {
      ISODateTimeFormat.date().printTo(out, date);
      expect(out.toString()).toBe("2024-01-31");
    }
  });

  test("nested classes and interfaces serve instanceof", () => {
    expect(epoch.year()).toBeInstanceOf(DateTime.Property);
    expect([epoch, date, null, 5].map((value) => value instanceof joda.ReadableInstant)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

test.each([
  ["an exception from deep in the library", () => DateTime.parse("2023-02-29T00:00Z")],
  ["a refusal", () => new DateTime(1.5)],
  ["a null fault", () => LocalDate.parse(null)],
])("the stack trace of %s reaches the caller", (_, action) => {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(Error);
  expect(error.stack.startsWith(error.name)).toBe(true);
  expect(error.stack).toContain("dispatch.test.ts");
});
