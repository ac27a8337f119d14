import { intlZoneIds, intlZoneRules } from "../../host/intl-zone-rules.ts";
import type { Locale } from "../util/Locale.ts";
import { intlTagOf } from "./intl-text.ts";

/** A recorded name: in a country's English, or root's when there is no country. Null when the JVM has none. */
export type RecordedZoneNames = (
  country: string | undefined,
  id: string,
  daylight: boolean,
  long: boolean,
) => string | null;

let recorded: RecordedZoneNames | undefined;
let recordedIds: (() => string[]) | undefined;

/** The recorded names are too large for `joda-time-ts/core`, which asks Intl for English too. */
export function useRecordedZoneNames(names: RecordedZoneNames, ids: () => string[]): void {
  recorded = names;
  recordedIds = ids;
}

/** The JVM's zones where they are recorded, else the host's, which leaves out the old names of a zone. */
export function namedZoneIds(): string[] {
  return (recordedIds ?? intlZoneIds)();
}

export function gmtName(offset: number): string {
  return `GMT${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** Intl names only instants, so this looks for the latest January or July with a name for the wanted kind of time. */
function intlZoneName(tag: string, id: string, daylight: boolean, long: boolean): string | undefined {
  if (!intlZoneRules(id)) return undefined;
  const namer = (locale: string, timeZoneName: "long" | "short" | "longOffset"): ((millis: number) => string) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone: id, timeZoneName, numberingSystem: "latn" });
    return (millis) => format.formatToParts(millis).find(({ type }) => type === "timeZoneName")!.value;
  };
  const english = namer("en", "long");
  for (let month = 2025 * 12; month >= 1970 * 12; month -= 6) {
    const millis = Date.UTC(1970, month - 1970 * 12, 15);
    // Without a name Intl gives the offset, as in "UTC+1".
    const kind = english(millis);
    if (/\d/.test(kind) || /Daylight|Summer|Irish/.test(kind) !== daylight) continue;
    const [name, languageName] = [tag, tag.replace(/-[A-Z\d]+$/, "")].map((locale) =>
      namer(locale, long ? "long" : "short")(millis).replace(/.*\d.*/, ""),
    );
    if (name || !languageName) return name;
    // Where a country has dropped its language's name, the JVM gives the offset that the zone has today.
    return namer(tag, "longOffset")(Date.UTC(2025, month % 12, 15)).replace("+00:00", "");
  }
  return undefined;
}

/** A zone's name as `DateFormatSymbols.getZoneStrings` has it, or null. Where a language has none, root's serves. */
function zoneName(locale: Locale, id: string, daylight: boolean, long: boolean): string | null {
  const english = locale.getLanguage() === "en";
  if (english && recorded) return recorded(locale.getCountry(), id, daylight, long);
  if (id === "UTC" && (english || !long)) return long ? "Coordinated Universal Time" : id;
  const tag = intlTagOf(locale);
  if (recorded && !recorded("", id, daylight, long)) return null;
  const own = tag && intlZoneName(tag, id, daylight, long);
  if (own) return own;
  if (recorded) return recorded(undefined, id, daylight, long);
  // English has each abbreviation only in the countries that use it.
  for (const fallback of ["en", "en-GB", "en-AU", "en-IN", "en-ZA"]) {
    const name = intlZoneName(fallback, id, daylight, long);
    if (name) return name;
  }
  return null;
}

/** Either is null where there is no name. */
type NamePair = [short: string, long: string];

const namesByZone = /* @__PURE__ */ new Map<string, NamePair>();

/** Remembers what it finds, since Intl is slow. Callers must leave the result as it is. */
export function zoneNames(locale: Locale, id: string, daylight: boolean): NamePair {
  const key = `${locale} ${id} ${daylight}`;
  let names = namesByZone.get(key);
  if (!names)
    namesByZone.set(key, (names = [false, true].map((long) => zoneName(locale, id, daylight, long)) as NamePair));
  return names;
}
