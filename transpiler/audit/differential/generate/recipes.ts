/** How to make the few types for which a producer drawn at random would seldom give an interesting value. */
import type { Operand } from "../chain.ts";
import type { Builder } from "./builder.ts";
import { instantOf, longFor, offsetOf } from "./numbers.ts";
import { DAY, HOUR } from "./scene.ts";
import { word } from "./texts.ts";

export const joda = (name: string): string => `org.joda.time.${name}`;

/** One of the members whose ids match. */
function any(builder: Builder, ids: RegExp, receiver?: Operand): Operand {
  return builder.invoke(builder.random.pick(builder.catalog.matching(ids)), receiver);
}

function customZone(builder: Builder): Operand {
  const { random } = builder;
  const rules = builder.construct(joda("tz.DateTimeZoneBuilder"));
  builder.call(rules, "setStandardOffset", offsetOf(random));
  const lastYear = random.pick([2010, 2147483647]);
  for (const [key, saving, month] of [
    ["D", HOUR, 3],
    ["S", 0, 9],
  ] as const) {
    const day = [random.pick([1, 8, -1]), random.between(0, 7), random.chance(0.5), random.between(0, 3) * HOUR];
    builder.call(
      rules,
      "addRecurringSavings",
      key,
      saving,
      1990,
      lastYear,
      random.pick([..."uws"]),
      month + random.between(0, 1),
      ...day,
    );
  }
  // Joda caches chronologies by zone, so each custom zone needs an id of its own.
  return builder.call(rules, "toDateTimeZone", `Custom/${random.between(0, 2 ** 40)}`, true);
}

function zone(builder: Builder): Operand {
  const { random, scene, catalog } = builder;
  return random.weighted(
    [80, () => builder.callStatic(joda("DateTimeZone"), "forID", scene.zoneId)],
    [10, () => builder.callStatic(joda("DateTimeZone"), "forID", random.pick(catalog.zoneIds))],
    [8, () => builder.callStatic(joda("DateTimeZone"), "forOffsetMillis", offsetOf(random))],
    [1, () => customZone(builder)],
  );
}

function chronology(builder: Builder): Operand {
  const { random, scene } = builder;
  const inZone = (name: string): Operand =>
    builder.callStatic(joda(`chrono.${name}Chronology`), "getInstance", builder.object(joda("DateTimeZone"), 0.8));
  const base = random.weighted(
    [8, () => inZone("ISO")],
    [7, () => inZone(random.pick(["GJ", "GJ", "Gregorian", "Julian", "Buddhist", "Coptic", "Ethiopic", "Islamic"]))],
    [3, () => any(builder, /\.(GJ|Gregorian|Julian|Coptic|Ethiopic|Islamic)Chronology\.getInstance\([^,]+,/)],
  );
  const limit = (days: number): Operand =>
    random.chance(0.2) ? null : builder.construct(joda("DateTime"), BigInt(scene.instant + days * DAY), base);
  return random.weighted(
    [20, () => base],
    [1, () => builder.callStatic(joda("chrono.LenientChronology"), "getInstance", base)],
    [1, () => builder.callStatic(joda("chrono.StrictChronology"), "getInstance", base)],
    [1, () => builder.callStatic(joda("chrono.LimitChronology"), "getInstance", base, limit(-400), limit(400))],
  );
}

/** Applies a few of the matching methods, each to the result of the last. */
function refine(builder: Builder, start: Operand, ids: RegExp, least: number, most: number): Operand {
  let current = start;
  for (let count = builder.random.between(least, most); count > 0; count--) {
    current = builder.attempt(() => any(builder, ids, current)) ?? current;
  }
  return current;
}

function dateTimeFormatter(builder: Builder): Operand {
  const built = (): Operand => {
    const parts = builder.construct(joda("format.DateTimeFormatterBuilder"));
    return builder.call(refine(builder, parts, /DateTimeFormatterBuilder\.append/, 1, 6), "toFormatter");
  };
  const formatter = builder.random.weighted(
    [10, () => any(builder, /\.DateTimeFormat\.forPattern/)],
    [6, () => any(builder, /\.ISODateTimeFormat\./)],
    [1, () => any(builder, /\.DateTimeFormat\.(forStyle|\w+(Date|Time)\()/)],
    [3, built],
  );
  return refine(builder, formatter, /DateTimeFormatter\.with/, 0, 2);
}

function periodFormatter(builder: Builder): Operand {
  const built = (): Operand => {
    const parts = builder.construct(joda("format.PeriodFormatterBuilder"));
    for (let count = builder.random.between(1, 4); count > 0; count--) {
      refine(builder, parts, /PeriodFormatterBuilder\.(append(Prefix|Separator|Literal)|print|m|reject)/, 0, 2);
      any(builder, /PeriodFormatterBuilder\.append\w+\(\)/, parts);
      refine(builder, parts, /PeriodFormatterBuilder\.appendSuffix/, 0, 1);
    }
    return builder.call(parts, "toFormatter");
  };
  return builder.random.weighted(
    [1, () => any(builder, /\.ISOPeriodFormat\./)],
    [1, () => any(builder, /\.PeriodFormat\.wordBased\(j/)],
    [1, built],
  );
}

function instant(builder: Builder): number {
  return instantOf(builder.random, builder.scene);
}

/** What the converters take, and a few things that they refuse. */
function convertible(builder: Builder): Operand {
  const { random, scene } = builder;
  return random.weighted<Operand>(
    [6, () => builder.object(joda(`Readable${random.pick(["Instant", "Partial", "Period", "Duration", "Interval"])}`))],
    [2, () => longFor(random, scene, "instant")],
    [1, () => builder.object("java.util.Date")],
    [1, () => builder.object("java.util.Calendar")],
    [0.2, () => random.chance(0.5)],
  );
}

function textBuffer(builder: Builder, type: string): Operand {
  return builder.construct(type, word(builder.random));
}

/** By Java's name, less `org.joda.time.`. */
export const RECIPES: Readonly<Record<string, ((builder: Builder) => Operand) | undefined>> = {
  DateTimeZone: zone,
  Chronology: chronology,
  DateTimeField: (builder) => any(builder, /\.Chronology\.(era|\w+Of\w+|year|weekyear)\(\)/),
  DurationField: (builder) => any(builder, /\.Chronology\.[a-z]+s\(\)/),
  "field.BaseDateTimeField": (builder) =>
    builder.random.chance(0.7)
      ? builder.object(joda("DateTimeField"), 0)
      : builder.invoke(builder.random.pick(builder.catalog.factoriesOf(joda("field.BaseDateTimeField")))),
  "field.ImpreciseDateTimeField": (builder) =>
    any(
      builder,
      /\.Chronology\.(year|monthOfYear|weekyear)\(\)/,
      builder.call(builder.object(joda("Chronology")), "withUTC"),
    ),
  "format.DateTimeFormatter": dateTimeFormatter,
  "format.PeriodFormatter": periodFormatter,
  "format.DateTimePrinter": (builder) => builder.call(builder.object(joda("format.DateTimeFormatter")), "getPrinter"),
  "format.DateTimeParser": (builder) => builder.call(builder.object(joda("format.DateTimeFormatter")), "getParser"),
  "format.PeriodPrinter": (builder) => builder.call(builder.object(joda("format.PeriodFormatter")), "getPrinter"),
  "format.PeriodParser": (builder) => builder.call(builder.object(joda("format.PeriodFormatter")), "getParser"),
  "convert.AbstractConverter": (builder) => any(builder, /ConverterManager\.get\w+Converter\(/),
  "java.lang.Object": convertible,
  "java.lang.Throwable": (builder) => any(builder, /Illegal\w+Exception\.<init>/),
  "java.lang.StringBuffer": (builder) => textBuffer(builder, "java.lang.StringBuffer"),
  "java.lang.StringBuilder": (builder) => textBuffer(builder, "java.lang.StringBuilder"),
  "java.lang.Appendable": (builder) =>
    builder.random.chance(0.6)
      ? builder.construct("OwnAppendable")
      : textBuffer(builder, builder.random.pick(["java.lang.StringBuilder", "java.lang.StringBuffer"])),
  "java.util.Date": (builder) => builder.construct("java.util.Date", instant(builder)),
  "java.util.Calendar": (builder) => builder.call(builder.object(joda("DateTime")), "toGregorianCalendar"),
  "java.util.TimeZone": (builder) => builder.call(builder.object(joda("DateTimeZone")), "toTimeZone"),
  "java.util.Map": (builder) => builder.callStatic(joda("DateTimeUtils"), "getDefaultTimeZoneNames"),
  "java.math.RoundingMode": (builder) =>
    builder.step(
      "field",
      "java.math.RoundingMode",
      builder.random.pick(["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"]),
      [],
    ),
};
