import type { Locale } from "../util/Locale.ts";
import { ENGLISH_TEXT, ROOT_TEXT } from "./english-text-data.ts";
import { intlNames, intlPattern, intlTagOf } from "./intl-text.ts";
import { localeKeys, recordedNames, recordedPattern } from "./recorded-text.ts";
import { type LocaleNames, type Style, textSources } from "./text-sources.ts";

/** The recorded tables of English, and root's for a language that the host lacks. */
function builtInTables(locale: Locale): readonly string[] {
  return locale.getLanguage() === "en" ? ENGLISH_TEXT : ROOT_TEXT;
}

function foreignTagOf(locale: Locale): string | undefined {
  return locale.getLanguage() === "en" ? undefined : intlTagOf(locale);
}

function hostNames(locale: Locale): LocaleNames {
  const tag = foreignTagOf(locale);
  return tag ? intlNames(tag) : recordedNames(builtInTables(locale)[0], localeKeys(locale));
}

function hostPattern(locale: Locale, dateStyle: Style, timeStyle: Style): string {
  const tag = foreignTagOf(locale);
  if (tag) return intlPattern(tag, dateStyle, timeStyle);
  return recordedPattern(builtInTables(locale)[1], localeKeys(locale), dateStyle, timeStyle);
}

export function localeText(locale: Locale): LocaleNames {
  const { own, packs, embedded } = textSources;
  return { ...(packs?.namesIn(locale) ?? embedded?.namesIn(locale) ?? hostNames(locale)), ...own?.namesIn(locale) };
}

/** The pattern of a date style, a time style or both. `rank` is the number of sources to pass over. */
export function stylePattern(locale: Locale, dateStyle: Style, timeStyle: Style, rank: number = 0): string {
  const sources = [textSources.own, textSources.packs, textSources.embedded];
  if (rank === sources.length) return hostPattern(locale, dateStyle, timeStyle);
  const whole = sources[rank]?.patternIn(locale, dateStyle, timeStyle);
  if (whole !== undefined) return whole;
  const withPart = (pattern: string, date: Style, time: Style): string => {
    const part = (date ?? time) === undefined ? undefined : sources[rank]?.patternIn(locale, date, time);
    return part === undefined ? pattern : pattern.replace(stylePattern(locale, date, time, rank + 1), () => part);
  };
  return withPart(
    withPart(stylePattern(locale, dateStyle, timeStyle, rank + 1), dateStyle, undefined),
    undefined,
    timeStyle,
  );
}
