// What the fields of each kind of table mean.

import type { Locale } from "../util/Locale.ts";
import type { LocaleNames, Style } from "./text-sources.ts";
import { ANY_EXTENSION, DATE_MARK, keysOf, lookUp, NO_NAME, TIME_MARK } from "./text-table.ts";

/** The value of a key of the `-u-` extension. */
export function keywordOf(locale: Locale, key: string): string {
  const tag = locale.toLanguageTag().split(/\bx-/)[0];
  return RegExp(`-u(?:-\\w{2,})*?-${key}((?:-\\w{3,})+)`).exec(tag)?.[1].slice(1) ?? "";
}

/** `readsRegion` is whether `-u-rg-` takes the place of the country. From JDK 10 on it does, but not for zone names. */
export function localeKeys(locale: Locale, readsRegion: boolean = true): string[] {
  const calendar = keywordOf(locale, "ca").replace("iso8601", "gregory");
  const extension = /^(buddhist|gregory|japanese)$/.test(calendar)
    ? calendar[0]
    : locale.hasExtensions()
      ? ANY_EXTENSION
      : "";
  const region = readsRegion ? /^([a-z]{2})zzzz$/.exec(keywordOf(locale, "rg"))?.[1].toUpperCase() : undefined;
  const country = locale.getCountry();
  return keysOf([extension, locale.getScript(), region ?? country, locale.getVariant(), region && country]);
}

export function recordedNames(table: string, keys: readonly string[]): LocaleNames {
  const fields = lookUp(table, keys)!;
  const [months, shortMonths, weekdays, shortWeekdays, eras, halfDays] = [12, 12, 7, 7, 2, 2].map((count) =>
    fields.splice(0, count),
  );
  return { months, shortMonths, weekdays, shortWeekdays, eras, halfDays };
}

/** The fields are four patterns of dates, four of times, and the sixteen of both, by the date's style. */
export function recordedPattern(table: string, keys: readonly string[], dateStyle: Style, timeStyle: Style): string {
  const fields = lookUp(table, keys)!;
  if (timeStyle === undefined) return fields[dateStyle!];
  if (dateStyle === undefined) return fields[4 + timeStyle];
  return fields[8 + 4 * dateStyle + timeStyle]
    .replace(DATE_MARK, () => fields[dateStyle])
    .replace(TIME_MARK, () => fields[4 + timeStyle]);
}

export const NAMES_PER_ZONE = 4;

/** The fields are the names of each group of zones in turn. -1 is the group of a zone without names. */
export function recordedZoneName(fields: readonly string[], group: number, column: number): string | null {
  const name = fields[group * NAMES_PER_ZONE + column] ?? NO_NAME;
  return name === NO_NAME ? null : name;
}

/** A zone's name is recorded with Thai digits wherever the JVM would give it the locale's. */
export function inDigits(name: string, zero: string): string {
  return name.replace(/[\u0e50-\u0e59]/g, (digit) =>
    String.fromCharCode(digit.charCodeAt(0) - 0xe50 + zero.charCodeAt(0)),
  );
}

/** `groups` are ids joined by spaces. */
export function groupOfZone(groups: readonly string[], id: string): number {
  return groups.findIndex((ids) => ids.includes(id) && ids.split(" ").includes(id));
}
