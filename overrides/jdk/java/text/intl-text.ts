// Intl shows neither its names nor its patterns, so both are read back from dates that it has printed.

import type { Locale } from "../util/Locale.ts";
import type { LocaleNames } from "./text-sources.ts";

type Options = Intl.DateTimeFormatOptions;

/** Java has the wide names of the half-days and Intl only the abbreviated ones. These are the main locales that differ. */
const WIDE_HALF_DAYS: Readonly<Record<string, string | undefined>> = {
  bg: "пр.об.|сл.об.",
  bs: "prijepodne|popodne",
  cy: "yb|yh",
  fa: "قبل‌ازظهر|بعدازظهر",
  ko: "오전|오후",
  lv: "priekšpusdienā|pēcpusdienā",
  mk: "претпладне|попладне",
  nn: "formiddag|ettermiddag",
  "pt-PT": "da manhã|da tarde",
  sq: "e paradites|e pasdites",
  th: "ก่อนเที่ยง|หลังเที่ยง",
};

/** The tag for Intl, or undefined when it lacks the language and would answer in the host's. */
export function intlTagOf(locale: Locale): string | undefined {
  const tag = /^(?!und)[a-z]{2,3}\b(-[A-Z][a-z]{3}\b)?(-([A-Z]{2}|\d{3})\b)?/.exec(locale.toLanguageTag());
  return tag && globalThis.Intl ? Intl.DateTimeFormat.supportedLocalesOf(tag[0])[0] : undefined;
}

/** Joda prints Gregorian names and ASCII digits, whatever the locale prefers. */
function formatOf(tag: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC", ...options });
}

/** Hosts disagree on the narrow spaces that newer data has, and JDK 17 has wide ones. */
function partsOf(format: Intl.DateTimeFormat, millis: number): Intl.DateTimeFormatPart[] {
  return format.formatToParts(millis).map(({ type, value }) => ({
    type,
    value: value.replace(/[\u2009\u202f]/g, type === "dayPeriod" ? "\u00a0" : " "),
  }));
}

/** The text of a field at each instant, from the first options that make it more than a number. */
function namesOf(tag: string, field: string, instants: number[], ...choices: Options[]): string[] {
  let names: string[] = [];
  for (const options of choices) {
    const format = formatOf(tag, options);
    const alone = field === "month" && !options.day;
    names = instants.map((millis) =>
      partsOf(format, millis)
        .map(({ type, value }) => (alone || type === field ? value : ""))
        .join(""),
    );
    if (/\D/.test(names[0])) break;
  }
  return names;
}

function readNames(tag: string): LocaleNames {
  const monthStarts = Array.from({ length: 12 }, (_, month) => Date.UTC(2006, month));
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2006, 0, day + 1));
  // Java gives the form that a name has inside a date, which many languages inflect. Some write a short month as a
  // number, in a date or even alone, and only the ISO calendar's patterns show its name.
  const months = (month: "long" | "short", year?: "numeric"): string[] =>
    namesOf(tag, "month", monthStarts, { year, month, day: "numeric" }, { month }, { month, calendar: "iso8601" });
  const weekdays = (weekday: "long" | "short"): string[] =>
    namesOf(tag, "weekday", days, { weekday, year: "numeric", month: "long", day: "numeric" });
  return {
    months: months("long", "numeric"),
    shortMonths: months("short"),
    weekdays: weekdays("long"),
    shortWeekdays: weekdays("short"),
    eras: namesOf(tag, "era", [-1e14, 0], { era: "short", year: "numeric" }),
    halfDays:
      (WIDE_HALF_DAYS[tag] ?? WIDE_HALF_DAYS[tag.replace(/-[A-Z]{2}$/, "")])?.split("|") ??
      namesOf(tag, "dayPeriod", [9 * 3_600_000, 15 * 3_600_000], { hour: "numeric", hourCycle: "h12" }),
  };
}

const namesByTag = /* @__PURE__ */ new Map<string, LocaleNames>();

export function intlNames(tag: string): LocaleNames {
  if (!namesByTag.has(tag)) namesByTag.set(tag, readNames(tag));
  return namesByTag.get(tag)!;
}

const STYLES = ["full", "long", "medium", "short"] as const;
/** 2006-09-03T04:05:06Z: every number has one digit, so that padding shows. */
const PROBE = 1_157_256_306_000;

/** A pattern with its fields in braces and its text as it is, as in "{d} de {MMMM}". */
function markedPattern(tag: string, dateStyle?: number, timeStyle?: number): string {
  const format = formatOf(tag, { dateStyle: STYLES[dateStyle!], timeStyle: STYLES[timeStyle!] });
  const hour = { h11: "K", h12: "h", h23: "H", h24: "k" }[format.resolvedOptions().hourCycle ?? "h23"];
  const numbers: Record<string, string> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const texts: Record<string, string> = {
    era: "G",
    weekday: "EEEE",
    dayPeriod: "a",
    timeZoneName: timeStyle ? "z" : "zzzz",
  };
  const lettersOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === "year") return value.length === 2 ? "yy" : "y";
    if (/^\d+$/.test(value)) return numbers[type].repeat(value.length);
    if (type !== "month") return texts[type];
    const { months, shortMonths } = intlNames(tag);
    return value === shortMonths[8] && (dateStyle! > 1 || value !== months[8]) ? "MMM" : "MMMM";
  };
  return partsOf(format, PROBE)
    .map((part) => (part.type === "literal" ? part.value : `{${lettersOf(part)}}`))
    .join("");
}

export function intlPattern(tag: string, dateStyle: number | undefined, timeStyle: number | undefined): string {
  let pattern: string;
  if (dateStyle === undefined || timeStyle === undefined) {
    pattern = markedPattern(tag, dateStyle, timeStyle);
  } else {
    // Intl joins a date and a time in the manner of the date's style, and Java in that of the shorter style.
    const shorter = Math.max(dateStyle, timeStyle);
    pattern = markedPattern(tag, shorter, shorter)
      .replace(markedPattern(tag, shorter), markedPattern(tag, dateStyle))
      .replace(markedPattern(tag, undefined, shorter), markedPattern(tag, undefined, timeStyle));
  }
  // Only ASCII letters need quotes, but Java's patterns have them around any word in a script with capitals.
  return pattern.replace(
    /\{(\w+)\}|[\p{Lu}\p{Ll}']+/gu,
    (text, letters?: string) => letters ?? (text === "'" ? "''" : `'${text.replaceAll("'", "''")}'`),
  );
}
