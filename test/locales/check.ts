/** Holds the built package to a JVM's cases. Each fault is the JVM's line, then ours. */
import { createRequire } from "node:module";
import {
  DateTimeFormat,
  type DateTimeFormatter,
  DateTimeZone,
  Locale,
  resetLocaleText,
  useLocalePack,
} from "joda-time-ts";
import { type Case, lineOf, REFUSED } from "./cases.ts";

export const ZONE_IDS: string[] = [...DateTimeZone.getAvailableIDs()];

/** Makes these the only packs in use. */
export function usePacks(...names: string[]): void {
  resetLocaleText();
  for (const name of names) useLocalePack(createRequire(import.meta.url)(`joda-time-ts/locales/${name}`).pack);
}

function attempt(each: Case, work: (formatter: DateTimeFormatter) => unknown): string {
  const [, style] = each.format.split("style:");
  const formatter = (style ? DateTimeFormat.forStyle(style) : DateTimeFormat.forPattern(each.format))
    .withLocale(Locale.forLanguageTag(each.tag))
    .withZone(DateTimeZone.forID(each.zone))
    .withPivotYear(2000);
  try {
    return String(work(formatter));
  } catch {
    return REFUSED;
  }
}

export const read = (each: Case): string => attempt(each, (formatter) => formatter.parseMillis(each.text));

/** The cases that the package prints or reads otherwise than the JVM. */
export function differing(cases: readonly Case[]): string[] {
  return cases.flatMap((jvm) => {
    const port = { ...jvm, text: attempt(jvm, (formatter) => formatter.print(jvm.millis)), parsed: read(jvm) };
    return port.text === jvm.text && port.parsed === jvm.parsed ? [] : [`${lineOf(jvm)}\n${lineOf(port)}`];
  });
}

/** Of the texts that the JVM can read: how many there are, how many the package refuses, and those that it misreads. */
export function readings(cases: readonly Case[]): { count: number; refused: number; misread: string[] } {
  const readable = cases.filter(({ parsed }) => parsed !== REFUSED);
  const outcomes = readable.map((jvm) => ({ jvm, port: { ...jvm, parsed: read(jvm) } }));
  const accepted = outcomes.filter(({ port }) => port.parsed !== REFUSED);
  return {
    count: readable.length,
    refused: readable.length - accepted.length,
    misread: accepted
      .filter(({ jvm, port }) => port.parsed !== jvm.parsed)
      .map(({ jvm, port }) => `${lineOf(jvm)}\n${lineOf(port)}`),
  };
}
