/** Compares all the names and patterns of a locale at once, which is quick enough for thousands of locales. */
import { DateTimeFormat, DateTimeUtils, Locale } from "joda-time-ts";
import { NO_NAME } from "../../overrides/jdk/java/text/text-table.ts";
import type { Jvm } from "../../transpiler/build/locales/record/jvm.ts";
import { zoneRows } from "../../transpiler/build/locales/record/tables.ts";
import { hasZoneNames } from "../../transpiler/build/locales/store.ts";

const LETTERS = [..."FLMS"];
/** In the order of the JVM's answer. */
const STYLES = [
  ...LETTERS.map((date) => `${date}-`),
  ...LETTERS.map((time) => `-${time}`),
  ...LETTERS.flatMap((date) => LETTERS.map((time) => date + time)),
];

function namesIn(locale: Locale): string[] {
  const symbols = DateTimeUtils.getDateFormatSymbols(locale);
  return [
    ...[symbols.getMonths(), symbols.getShortMonths()].flatMap((names) => names.slice(0, 12)),
    ...[symbols.getWeekdays(), symbols.getShortWeekdays()].flatMap((names) => names.slice(1)),
    ...symbols.getEras(),
    ...symbols.getAmPmStrings(),
  ];
}

function faultIn(tag: string, jvm: readonly string[], port: readonly string[]): string[] {
  const index = jvm.findIndex((text, i) => text !== port[i]);
  return index < 0 ? [] : [`${tag}: the JVM has "${jvm[index]}", and the package "${port[index]}"`];
}

/** A line for each tag whose names or patterns are not the JVM's. */
export async function sweepText(jvm: Jvm, tags: string[]): Promise<string[]> {
  const [names, patterns] = [await jvm.ask("names", tags), await jvm.ask("patterns", tags)];
  return tags.flatMap((tag, i) => {
    const locale = Locale.forLanguageTag(tag);
    const port = [...namesIn(locale), ...STYLES.map((style) => DateTimeFormat.patternForStyle(style, locale))];
    return faultIn(tag, [...names[i], ...patterns[i]], port);
  });
}

export const namesZones = (tag: string): boolean => hasZoneNames(Locale.forLanguageTag(tag).getLanguage());

/** The same for the names of every zone that the JVM and the package both list. */
export async function sweepZones(jvm: Jvm, tags: string[]): Promise<string[]> {
  const answers = await jvm.ask("zones-alone", tags);
  return tags.flatMap((tag, i) => {
    const rows = DateTimeUtils.getDateFormatSymbols(Locale.forLanguageTag(tag)).getZoneStrings();
    const port = new Map(rows.map((row) => [row[0], row]));
    const pairs = zoneRows(answers[i])
      .filter(([id]) => port.has(id))
      .flatMap((row) => row.map((name, column) => [name, port.get(row[0])[column]]))
      .filter(([name]) => name !== NO_NAME);
    return faultIn(
      tag,
      pairs.map(([name]) => name),
      pairs.map(([, name]) => name),
    );
  });
}
