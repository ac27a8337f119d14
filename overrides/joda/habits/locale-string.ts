// toLocaleString. Intl is given the clock time as if in UTC, so that the fields are Joda's whatever rules the host has.
import { type AbstractPartial, DateTimeFieldType, type ReadableInstant } from "../../../generated/src/index.ts";
import type { DateTimeZone } from "../../../generated/src/index.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { Locale } from "../../jdk/java/util/Locale.ts";
import type { long } from "../../runtime/index.ts";
import { inIso, isoValuesOf } from "./iso.ts";

type Locales = Intl.LocalesArgument | Locale;
type Options = Intl.DateTimeFormatOptions;

/** A leap year, for the fields that a partial lacks. */
const YEAR_2000 = 946_684_800_000;
const BY_DEFAULT = ["year", "month", "day", "hour", "minute", "second"];

function tagsOf(locales: Locales): string[] {
  const given = [locales ?? Locale.getDefault()].flat();
  return given.map((each) => (each instanceof Locale ? each.toLanguageTag() : (each as string)));
}

function format(millis: long, locales: Locales, options: Options): string {
  const date = new Date(Number(millis));
  if (Number.isNaN(+date)) throw new IllegalArgumentException("Intl cannot format a year so far from 1970");
  return date.toLocaleString(tagsOf(locales), options);
}

export function instantText(instant: ReadableInstant, zone: DateTimeZone, locales: Locales, options: Options): string {
  const millis = instant.getMillis();
  if (options.timeZone !== undefined) return format(millis, locales, options);
  const offset = zone.getOffset$long(millis);
  const inUtc = { ...options, timeZone: "UTC" };
  const text = format(Number(millis) + offset, locales, inUtc);
  if (!options.timeZoneName && !/long|full/.test(`${options.timeStyle}`)) return text;
  try {
    return format(millis, locales, { ...options, timeZone: zone.getID() });
  } catch {
    // The host does not know the zone, so its offset takes the place of the name.
    const parts = new Intl.DateTimeFormat(tagsOf(locales), inUtc).formatToParts(0);
    const name = parts.find(({ type }) => type === "timeZoneName")!.value;
    return text.replace(name, `GMT${/[+-][\d:.]+$/.exec(`${inIso(millis, zone)}`.slice(-13))?.[0] ?? ""}`);
  }
}

/** Whether the partial has what each of Intl's options would show. */
function fieldsOf(partial: AbstractPartial): Record<string, boolean> {
  const has = (type: DateTimeFieldType): boolean => partial.isSupported$DateTimeFieldType(type);
  const year = has(DateTimeFieldType.year());
  const month = has(DateTimeFieldType.monthOfYear());
  const day = has(DateTimeFieldType.dayOfMonth());
  const hour = has(DateTimeFieldType.hourOfDay());
  const second = has(DateTimeFieldType.secondOfMinute());
  const minute = has(DateTimeFieldType.minuteOfHour());
  const date = year && month && day;
  const time = { hour, minute, second, dayPeriod: hour, fractionalSecondDigits: second, timeStyle: hour };
  return { era: year, year, month, day, weekday: date, dateStyle: date, ...time };
}

/** Options for fields that the partial lacks are ignored, and so is the zone. */
export function partialText(partial: AbstractPartial, locales: Locales, given: Options): string {
  const has = fieldsOf(partial);
  const options: Record<string, unknown> = { ...given, timeZone: "UTC", timeZoneName: undefined };
  for (const name in has) if (!has[name]) delete options[name];
  if (/long|full/.test(`${options.timeStyle}`)) options.timeStyle = "medium";
  if (!has.dateStyle && (has.year || has.month || has.day)) {
    isoValuesOf(partial);
    options.calendar = "gregory";
  }
  if (Object.keys(has).every((name) => name === "era" || options[name] === undefined)) {
    const shown = BY_DEFAULT.filter((name) => has[name]);
    if (shown.length === 0) return partial.toString();
    for (const name of shown) options[name] = "numeric";
    if (has.month && given.dateStyle && given.dateStyle !== "short")
      options.month = given.dateStyle === "medium" ? "short" : "long";
  }
  return format(partial.getChronology().set$ReadablePartial$long(partial, YEAR_2000), locales, options);
}
