import fc from "fast-check";
import { expect, test } from "vitest";
import { fast, plain, usage } from "./twins.ts";

const DAY = 86_400_000;
const ZONES = [...plain.DateTimeZone.getAvailableIDs()];

const near = (centre, span) => fc.integer({ min: -span, max: span }).map((step) => centre + step);
const millis = fc.oneof(
  near(0, 130 * 365 * DAY),
  near(0, 9e15),
  near(0, 200_000).map((day) => day * DAY - (day & 1)),
  fc.constantFrom(8e15, -8e15, -62135596800000, 253402300800000).chain((edge) => near(edge, 2 * DAY)),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
);
const year = fc.oneof(near(2000, 500), near(0, 300_000), near(250_000, 2), near(-250_000, 2), fc.integer());
const amount = fc.oneof(near(0, 30), near(0, 7_000_000), fc.integer());
const calendar = fc.constantFrom("ISO", "ISO", "ISO", "Gregorian", "Julian", "GJ", "Coptic");
const zone = fc.oneof(fc.constant("UTC"), fc.constantFrom(...ZONES), fc.constantFrom("+05:30", "-00:45", "-03:00:01"));
const letters = `yyyy YYYY yy y yyyyy MM M MMM dd d DDD HH H hh kk mm ss S SSS SSSS Z ZZ ZZZ EEE a xxxx ww - : 'T' 'at'`;
const pattern = fc
  .array(fc.constantFrom(...letters.split(" ")), { minLength: 2, maxLength: 9 })
  .map((all) => all.join("/"));

const chronologyOf = (joda, name, id = "UTC") => joda[`${name}Chronology`].getInstance(joda.DateTimeZone.forID(id));

function outcome(scenario, joda, args) {
  try {
    return scenario(joda, ...args);
  } catch (error) {
    if (!(error.constructor.$name ?? "").includes("Exception")) throw error;
    return `${error.name}: ${error.message}`;
  }
}

function agree(name, arbitraries, scenario) {
  test(name, () => {
    const property = fc.property(fc.tuple(...arbitraries), (args) => {
      expect(outcome(scenario, fast, args)).toEqual(outcome(scenario, plain, args));
    });
    fc.assert(property, { seed: 6, numRuns: 2000 });
  });
}

agree("fields", [millis, calendar, zone], (joda, instant, name, id) => {
  const time = new joda.DateTime(instant, chronologyOf(joda, name, id));
  const getters = ["Year", "MonthOfYear", "DayOfMonth", "DayOfWeek", "HourOfDay", "SecondOfMinute", "MillisOfDay"];
  return getters.map((field) => time[`get${field}`]());
});

agree("dates from fields", [year, near(6, 7), near(24, 25)], (joda, ...fields) => [
  new joda.LocalDate(...fields).toString(),
  new joda.DateTime(...fields, 0, 0, joda.DateTimeZone.UTC).getMillis(),
]);

agree("months and days", [millis, calendar, amount], (joda, instant, name, count) => {
  const chronology = chronologyOf(joda, name);
  const date = new joda.LocalDate(instant, chronology);
  const later = date.plusMonths(count);
  const moved = new joda.DateTime(instant, chronology).plusMonths(count).getMillis();
  return [
    moved,
    later.toString(),
    later === date,
    joda.Days.daysBetween(date, later).getDays(),
    date.withEra(1) === date,
  ];
});

agree("local times around a transition", [near(0, 80 * 365 * DAY), zone, near(0, 100)], (joda, from, id, quarters) => {
  const rules = joda.DateTimeZone.forID(id);
  const transition = rules.nextTransition(from);
  const local = transition + rules.getOffset(transition) + quarters * 900_000;
  // Twice, because the first call fills the cache.
  return [-1, 0, 1, -1, 0, 1].flatMap((step) => [
    rules.getOffsetFromLocal(local + step),
    rules.getOffset(local + step),
  ]);
});

agree("printing", [millis, calendar, zone, pattern], (joda, instant, name, id, text) => {
  const chronology = chronologyOf(joda, name, id);
  const values = ["DateTime", "LocalDateTime", "LocalDate", "LocalTime"].map(
    (type) => new joda[type](instant, chronology),
  );
  return values.flatMap((value) => [value.toString(), value.toString(text, joda.Locale.ENGLISH)]);
});

const FIELDS = ["year", "monthOfYear", "dayOfMonth", "hourOfDay", "minuteOfHour", "secondOfMinute", "millisOfSecond"];
const saved = fc.shuffledSubarray([...FIELDS, ...FIELDS.slice(0, 3), "dayOfWeek"], { minLength: 3, maxLength: 6 });
const values = fc.array(fc.oneof(near(6, 6), near(6, 6), near(30, 31)), { minLength: 7, maxLength: 7 });
const wholeDate = fc.shuffledSubarray(FIELDS, { minLength: 6 });

agree(
  "a bucket's fields",
  [fc.oneof(saved, wholeDate), values, zone, fc.boolean()],
  (joda, fields, numbers, id, reset) => {
    const bucket = new joda.DateTimeParserBucket(0, chronologyOf(joda, "ISO", id), joda.Locale.ENGLISH, null, 2000);
    const states = fields.map((field, i) => {
      bucket.saveField(joda.DateTimeFieldType[field](), numbers[i] + (field === "year" ? 1990 : 0));
      return bucket.saveState();
    });
    return [bucket.computeMillis(reset), bucket.restoreState(states[2]), bucket.computeMillis(reset)];
  },
);

agree("parsing", [near(0, 130 * 365 * DAY), zone, near(20, 10), near(12, 12)], (joda, instant, id, length, place) => {
  const text = new Date(instant).toISOString().slice(0, length);
  const parser = joda.ISODateTimeFormat.dateTimeParser().withZone(joda.DateTimeZone.forID(id));
  return [text, `${text}-04:30`, `${text.slice(0, place)}7${text.slice(place + 1)}`].map((each) =>
    outcome(() => parser.parseDateTime(each).getMillis(), joda, []),
  );
});

test("the scenarios take every fast path, and every fall-back", () => {
  expect(usage.length).toBeGreaterThan(0);
  expect(usage.filter(({ calls, fallbacks }) => fallbacks === 0 || fallbacks >= calls)).toEqual([]);
});
