// What the fields of each kind of table mean.

import type { Locale } from "../util/Locale.ts";
import type { LocaleNames, Style } from "./text-sources.ts";
import { DATE_MARK, keysOf, lookUp, NO_NAME, TIME_MARK } from "./text-table.ts";

/** `readsRegion` is whether `-u-rg-` takes the place of the country. From JDK 10 on it does, but not for zone names. */
export function localeKeys(locale: Locale, readsRegion: boolean = true): string[] {
  const keywords = /-u((?:-\w{2,})+)/.exec(locale.toLanguageTag().split("-x-")[0])?.[1] ?? "";
  const calendar = /-ca-(buddhist|gregory|japanese)(?!\w|-\w{3})/.exec(keywords)?.[1][0] ?? "";
  const region = readsRegion ? /-rg-([a-z]{2})zzzz\b/.exec(keywords)?.[1].toUpperCase() : undefined;
  return keysOf([calendar, locale.getScript(), region ?? locale.getCountry(), locale.getVariant()]);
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
export function recordedZoneName(table: string, keys: readonly string[], group: number, column: number): string | null {
  const name = lookUp(table, keys)![group * NAMES_PER_ZONE + column] ?? NO_NAME;
  return name === NO_NAME ? null : name;
}

/** `groups` are ids joined by spaces. */
export function groupOfZone(groups: readonly string[], id: string): number {
  return groups.findIndex((ids) => ids.includes(id) && ids.split(" ").includes(id));
}
