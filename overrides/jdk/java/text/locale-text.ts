import type { Locale } from "../util/Locale.ts";
import { ENGLISH_TEXT } from "./english-text-data.ts";
import { intlNames, intlPattern, intlTagOf } from "./intl-text.ts";
import { englishVariant, ROOT_VARIANT, variantFields } from "./variant-table.ts";

/** Weekdays start on Sunday. */
export interface LocaleNames {
  months: string[];
  shortMonths: string[];
  weekdays: string[];
  shortWeekdays: string[];
  eras: string[];
  halfDays: string[];
}

/** The recorded text of English, and root's for a language that the host lacks. */
function builtInFields(locale: Locale): string[] {
  const english = locale.getLanguage() === "en";
  return variantFields(ENGLISH_TEXT, english ? englishVariant(ENGLISH_TEXT, locale.getCountry()) : ROOT_VARIANT);
}

function foreignTagOf(locale: Locale): string | undefined {
  return locale.getLanguage() === "en" ? undefined : intlTagOf(locale);
}

export function localeText(locale: Locale): LocaleNames {
  const tag = foreignTagOf(locale);
  if (tag) return intlNames(tag);
  const fields = builtInFields(locale);
  const [months, shortMonths, weekdays, shortWeekdays, eras, halfDays] = [12, 12, 7, 7, 2, 2].map((count) =>
    fields.splice(0, count),
  );
  return { months, shortMonths, weekdays, shortWeekdays, eras, halfDays };
}

/** The pattern of a date style, a time style or both, each from 0 for full to 3 for short. */
export function stylePattern(locale: Locale, dateStyle: number | undefined, timeStyle: number | undefined): string {
  const tag = foreignTagOf(locale);
  if (tag) return intlPattern(tag, dateStyle, timeStyle);
  // The last fields are four date patterns, four time patterns, and four joiners, chosen by the shorter style.
  const patterns = builtInFields(locale).slice(-12);
  if (timeStyle === undefined) return patterns[dateStyle!];
  if (dateStyle === undefined) return patterns[4 + timeStyle];
  return patterns[dateStyle] + patterns[8 + Math.max(dateStyle, timeStyle)] + patterns[4 + timeStyle];
}
