import type { Locale } from "../util/Locale.ts";

/** Weekdays start on Sunday. */
export interface LocaleNames {
  months: string[];
  shortMonths: string[];
  weekdays: string[];
  shortWeekdays: string[];
  eras: string[];
  halfDays: string[];
}

/** From 0 for full to 3 for short. Undefined leaves the date or the time out. */
export type Style = number | undefined;

/** Each method gives undefined for what it leaves to the next source. */
export interface TextSource<Names = LocaleNames> {
  namesIn(locale: Locale): Names | undefined;
  /** Where a source has only the date's or the time's pattern, that takes its place in the next source's pattern for both. */
  patternIn(locale: Locale, dateStyle: Style, timeStyle: Style): string | undefined;
  /** `column` counts the long and the short standard name, then the daylight ones. Null when the JVM has no name. */
  zoneNameIn(locale: Locale, id: string, column: number): string | null | undefined;
}

export interface EmbeddedText extends TextSource {
  zoneNameIn(locale: Locale, id: string, column: number): string | null;
  /** The zones that have names. */
  zoneIds(): string[];
}

/** In order of rank. After them come built-in English and the host's Intl. An application bundles only those that it sets. */
export const textSources: { own?: TextSource<Partial<LocaleNames>>; packs?: TextSource; embedded?: EmbeddedText } = {};
