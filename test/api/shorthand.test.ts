// What people write without reading the docs. types.test.ts also compiles this file.
import { DateTime, DateTimeFormat, DateTimeZone, Days, Duration, Instant, Interval, Period } from "joda-time-ts";
import { type Chronology, ISOChronology, LocalDate, LocalDateTime, Locale, LocalTime, YearMonth } from "joda-time-ts";
import { describe, expect, test } from "vitest";

const paris = DateTimeZone.forID("Europe/Paris");
const noon = new DateTime(2024, 1, 31, 12, 0, paris);
const day = noon.toLocalDate();

describe("a zone id", () => {
  test("serves where a zone is wanted", () => {
    expect(noon.withZone("Asia/Tokyo")).toEqual(noon.withZone(DateTimeZone.forID("Asia/Tokyo")));
    expect(new DateTime(2024, 1, 31, 12, 0, "Europe/Paris")).toEqual(noon);
    expect(day.toDateTimeAtStartOfDay("Europe/Paris")).toEqual(day.toDateTimeAtStartOfDay(paris));
    expect(DateTimeFormat.forPattern("HH").withZone("+05:00").getZone()).toEqual(DateTimeZone.forOffsetHours(5));
    expect(ISOChronology.getInstance("Europe/Paris")).toBe(noon.getChronology());
    expect(() => noon.withZone("Mars/Olympus")).toThrow("The datetime zone id 'Mars/Olympus' is not recognised");
  });

  test("stays text where an overload takes an Object", () => {
    expect(() => new DateTime("Europe/Paris")).toThrow('Invalid format: "Europe/Paris"');
  });
});

describe("undefined", () => {
  test("means null for a zone, a chronology or a locale", () => {
    const passOn = (zone?: DateTimeZone, chronology?: Chronology, locale?: Locale) => [
      noon.withZone(zone),
      noon.withChronology(chronology),
      new DateTime(0, zone),
      day.toString("MMMM", locale),
    ];
    expect(passOn()).toEqual([noon.withZone(null), noon.withChronology(null), new DateTime(0), day.toString("MMMM")]);
  });

  test("stays an error where it could be a missing value", () => {
    expect(() => Reflect.construct(DateTime, [undefined])).toThrow(TypeError);
    expect(() => Reflect.apply(day.plusDays, day, [undefined])).toThrow(TypeError);
  });
});

test("a static method serves as the callback of map", () => {
  expect(["2024-01-31"].map(LocalDate.parse)).toEqual([day]);
  expect(["P1D", "PT1H"].map(Period.parse)).toEqual([Period.days(1), Period.hours(1)]);
  expect([1, 2].map(Days.days)).toEqual([Days.ONE, Days.TWO]);
  expect(["Europe/Paris"].map(DateTimeZone.forID)).toEqual([paris]);
});

test("a union that the overloads cover together is taken", () => {
  const format = DateTimeFormat.forPattern("d");
  const amounts: (Period | Duration)[] = [Period.days(1), Duration.standardDays(1)];
  const values: (DateTime | LocalDate)[] = [noon, day];
  const limits: (DateTime | number)[] = [noon.plusDays(1), 0];
  expect(amounts.map((amount) => noon.plus(amount).getDayOfMonth())).toEqual([1, 1]);
  expect(values.map((value) => format.print(value))).toEqual(["31", "31"]);
  expect(limits.map((limit) => noon.isBefore(limit))).toEqual([true, false]);
});

describe("toLocaleString", () => {
  const native = (tag: string, options: Intl.DateTimeFormatOptions) =>
    noon.toDate().toLocaleString(tag, { timeZone: "Europe/Paris", ...options });

  test.each<Intl.DateTimeFormatOptions>([{}, { dateStyle: "full", timeStyle: "long" }, { timeZone: "Asia/Tokyo" }])(
    "words an instant as Date does with %j",
    (options) => expect(noon.toLocaleString("de-DE", options)).toBe(native("de-DE", options)),
  );

  test("shows a partial's own fields", () => {
    expect(day.toLocaleString(Locale.FRANCE, { dateStyle: "long" })).toBe(native("fr-FR", { dateStyle: "long" }));
    expect(noon.toLocalTime().toLocaleString("en-GB")).toBe(native("en-GB", { timeStyle: "medium" }));
    expect(new YearMonth(day).toLocaleString("ja")).toBe(native("ja", { year: "numeric", month: "numeric" }));
  });
});

test.each([
  [LocalDate, "new LocalDate(year, month, day)"],
  [LocalDateTime, "new LocalDateTime(year, month, day, hour, minute)"],
  [LocalTime, "new LocalTime(hour, minute, second)"],
  [Instant, "new Instant(millis)"],
  [Interval, "new Interval(start, end)"],
])("an object of fields gets an error that says what to write, case %#", (type, advice) => {
  expect(() => new type({ year: 2024, month: 1, day: 31 })).toThrow(`write ${advice}`);
});
