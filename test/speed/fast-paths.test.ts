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

function agree(name, arbitraries, scenario, numRuns = 2000) {
  test(name, () => {
    const property = fc.property(fc.tuple(...arbitraries), (args) => {
      expect(outcome(scenario, fast, args)).toEqual(outcome(scenario, plain, args));
    });
    fc.assert(property, { seed: 6, numRuns });
  });
}

agree("fields", [millis, calendar, zone], (joda, instant, name, id) => {
  const time = new joda.DateTime(instant, chronologyOf(joda, name, id));
  const getters = ["Year", "MonthOfYear", "DayOfMonth", "DayOfWeek", "HourOfDay", "SecondOfMinute", "MillisOfDay"];
  return [...getters.map((field) => time[`get${field}`]()), time.getDayOfYear(), time.dayOfMonth().getMaximumValue()];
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

const monthEnd = fc
  .tuple(near(2000, 8), fc.nat(11), near(0, 3), fc.nat(2))
  .map(([years, month, day, time]) => Date.UTC(years, month, day) + time * (DAY / 2 - 1));
const edgy = fc.oneof(millis, monthEnd);

agree("setting the year or the month", [edgy, calendar, year, near(6, 7)], (joda, instant, name, years, month) => {
  const time = new joda.DateTime(instant, chronologyOf(joda, name));
  return [() => time.withYear(years), () => time.withMonthOfYear(month)].map((set) =>
    outcome(() => set().getMillis(), joda, []),
  );
});

for (const [name, instant] of Object.entries({ anywhere: millis, "at the ends of months": monthEnd })) {
  agree(`months and years between instants ${name}`, [instant, instant, calendar], (joda, start, end, calendarName) => {
    const chronology = chronologyOf(joda, calendarName);
    return [chronology.months(), chronology.years()].map((field) => field.getDifferenceAsLong(end, start));
  });
}

const periodValue = fc.oneof(
  { arbitrary: fc.constant(0), weight: 8 },
  { arbitrary: near(0, 40), weight: 8 },
  amount,
  fc.constant(-(2 ** 31)),
);
const periodValues = fc.array(periodValue, { minLength: 8, maxLength: 8 });

agree("adding a period to a date", [edgy, calendar, periodValues, near(0, 2)], (joda, instant, name, values, times) => {
  const date = new joda.LocalDate(instant, chronologyOf(joda, name));
  const moved = date.withPeriodAdded(new joda.Period(...values), times);
  return [moved.toString(), moved === date];
});

agree("times from fields", [near(12, 13), near(30, 31), near(30, 31), near(500, 510), calendar], (joda, ...args) => {
  const time = new joda.LocalTime(...args.slice(0, 4), joda[`${args[4]}Chronology`].getInstanceUTC());
  return [time.getMillisOfDay(), String(time.getChronology())];
});

agree("a period's fields", [periodValues, fc.constantFrom("standard", "dayTime", "time")], (joda, values, type) => {
  const period = new joda.Period(...values);
  const places = period.getFieldTypes().map((field) => joda.PeriodType[type]().indexOf(field));
  return [places, period.toString(), period.withMillis(0).toString(), period.toMutablePeriod().toString()];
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

agree("week dates", [millis, fc.constantFrom("Gregorian", "Julian"), near(4, 3)], (joda, instant, name, minDays) => {
  const chronology = joda[`${name}Chronology`].getInstance(joda.DateTimeZone.UTC, minDays);
  const time = new joda.DateTime(instant, chronology);
  const newYear = [-7, -4, -3, -1, 0, 2, 3, 6].map((days) => time.withDayOfYear(1).plusDays(days));
  return [time, ...newYear].flatMap((each) => [each.getWeekyear(), each.getWeekOfWeekyear()]);
});

/** The text itself, and with a character replaced, inserted or dropped, or its end cut off. */
const damage = fc.tuple(fc.nat(35), fc.constantFrom(..."0123569+-:.,TtZzW/ ı"));
function variantsOf(text, [place, character]) {
  const [head, tail] = [text.slice(0, place % (text.length + 1)), text.slice(place % (text.length + 1))];
  return [text, head, head + tail.slice(1), head + character + tail, head + character + tail.slice(1)];
}

const periodDamage = fc.tuple(fc.nat(35), fc.constantFrom(..."09PTYMWDHSpty+-., "));

agree("parsing periods", [periodValues, periodDamage], (joda, values, fault) => {
  const text = new joda.Period(...values.map((value) => Math.abs(value % 2 ** 31))).withMillis(0).toString();
  return variantsOf(text, fault).map((each) => outcome(() => joda.Period.parse(each).getValues(), joda, []));
});

function parseEveryWay(joda, formatter, texts, name, id) {
  const formatters = [
    formatter,
    formatter.withOffsetParsed(),
    formatter.withZone(joda.DateTimeZone.forID(id)),
    formatter.withChronology(chronologyOf(joda, name, id)),
  ];
  const describe = (value) => `${value} ${value.getChronology?.()}`;
  return formatters.flatMap((each) =>
    texts.flatMap((text) =>
      ["parseDateTime", "parseLocalDateTime", "parseMillis"].map((method) =>
        outcome(() => describe(each[method](text)), joda, []),
      ),
    ),
  );
}

const recent = fc.oneof(near(0, 130 * 365 * DAY), near(-62135596800000, 800 * DAY), near(0, 1e15));
const printers = fc.constantFrom(
  ..."dateTime dateTimeNoMillis date dateHourMinute yearMonth time tTime ordinalDateTime weekDateTime".split(" "),
  ..."basicDate basicDateTime basicTime hourMinuteSecondFraction".split(" "),
);
const parsers = fc.constantFrom(null, "dateTimeParser", "dateOptionalTimeParser", "localTimeParser", "timeParser");

agree(
  "parsing ISO text",
  [recent, calendar, zone, printers, parsers, damage],
  (joda, instant, name, id, printer, parser, fault) => {
    const text = joda.ISODateTimeFormat[printer]().withZone(joda.DateTimeZone.forID(id)).print(instant);
    return parseEveryWay(joda, joda.ISODateTimeFormat[parser ?? printer](), variantsOf(text, fault), name, id);
  },
  500,
);

const numeric = fc
  .shuffledSubarray("yyyy YYYY M- MM dd d. HH H: mm ss .S SSSSS Z ZZ 'at' 'İ' DDD MMM".split(" "), {
    minLength: 1,
    maxLength: 4,
  })
  .map((all) => all.join(""));

agree(
  "parsing with choices",
  [recent, calendar, zone, fc.array(numeric, { minLength: 4, maxLength: 4 }), fc.nat(2), fc.boolean(), damage],
  (joda, instant, name, id, [head, ...choices], chosen, isOptional, fault) => {
    const alternatives = choices.map((each) => joda.DateTimeFormat.forPattern(each).getParser());
    const formatter = new joda.DateTimeFormatterBuilder()
      .appendPattern(head)
      .append(null, isOptional ? [...alternatives, null] : alternatives)
      .toFormatter();
    const time = new joda.DateTime(instant, joda.DateTimeZone.forID(id));
    const texts = [time.toString(head), ...variantsOf(time.toString(head) + time.toString(choices[chosen]), fault)];
    return parseEveryWay(joda, formatter, texts, name, id);
  },
  500,
);

agree(
  "parsing around a transition",
  [near(0, 80 * 365 * DAY), zone, near(0, 8)],
  (joda, from, id, quarters) => {
    const rules = joda.DateTimeZone.forID(id);
    const transition = rules.nextTransition(from);
    const text = new Date(transition + rules.getOffset(transition) + quarters * 900_000).toISOString().slice(0, -1);
    return parseEveryWay(joda, joda.ISODateTimeFormat.dateTimeParser(), [text], "ISO", id);
  },
  500,
);

test("the scenarios take every fast path, and every fall-back", () => {
  expect(usage.length).toBeGreaterThan(0);
  expect(usage.filter(({ calls, fallbacks }) => fallbacks === 0 || fallbacks >= calls)).toEqual([]);
});
