import type { Locale } from "../util/Locale.ts";
import { ROOT_TEXT } from "./english-text-data.ts";
import { ENGLISH_ZONE_NAMES } from "./english-zone-data.ts";
import { localeKeys, recordedNames, recordedPattern, recordedZoneName } from "./recorded-text.ts";
import { CONTESTED_NAMES, DATE_PATTERNS } from "./safeguard-data.ts";
import type { EmbeddedText, LocaleNames, Style } from "./text-sources.ts";
import { lookUp, ROOT_KEY } from "./text-table.ts";

/** `tables` are keyed by the languages that share one, joined by spaces. */
function tableOf(tables: Readonly<Record<string, string>>, locale: Locale): string | undefined {
  return Object.entries(tables).find(([languages]) => languages.split(" ").includes(locale.getLanguage()))?.[1];
}

function isLacking(locale: Locale): boolean {
  return locale.getLanguage() !== "en" && !tableOf(DATE_PATTERNS, locale);
}

/**
 * What `joda-time-ts` has of JDK 17 without a pack: English zone names, and whatever the host's text could make it
 * misread. That is the order of a date's fields, and the names that another CLDR gives to another month or day.
 */
export class EmbeddedJdkText implements EmbeddedText {
  private readonly readGroups: () => Map<string, number>;
  private groups: Map<string, number> | undefined;

  constructor(readGroups: () => Map<string, number>) {
    this.readGroups = readGroups;
  }

  namesIn(locale: Locale): LocaleNames | undefined {
    const table = isLacking(locale) ? ROOT_TEXT[0] : tableOf(CONTESTED_NAMES, locale);
    return table ? recordedNames(table, localeKeys(locale)) : undefined;
  }

  patternIn(locale: Locale, dateStyle: Style, timeStyle: Style): string | undefined {
    const table = isLacking(locale) ? ROOT_TEXT[1] : timeStyle === undefined && tableOf(DATE_PATTERNS, locale);
    return table ? recordedPattern(table, localeKeys(locale), dateStyle, timeStyle) : undefined;
  }

  /** Root's name, for any language but English. */
  zoneNameIn(locale: Locale, id: string, column: number): string | null {
    const keys = locale.getLanguage() === "en" ? localeKeys(locale, false) : [ROOT_KEY];
    const group = (this.groups ??= this.readGroups()).get(id) ?? -1;
    return recordedZoneName(lookUp(ENGLISH_ZONE_NAMES, keys)!, group, column);
  }

  zoneIds(): string[] {
    return [...(this.groups ??= this.readGroups())].flatMap(([id, group]) => (group < 0 ? [] : [id]));
  }
}
