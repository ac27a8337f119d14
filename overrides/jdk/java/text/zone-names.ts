import { intlZoneIds, intlZoneRules } from "../../host/intl-zone-rules.ts";
import { Locale } from "../util/Locale.ts";
import { intlTagOf } from "./intl-text.ts";
import { textSources } from "./text-sources.ts";

/** The JVM's zones where they are recorded, else the host's, which leaves out the old names of a zone. */
export function namedZoneIds(): string[] {
  return textSources.embedded?.zoneIds() ?? intlZoneIds();
}

export function gmtName(offset: number): string {
  return `GMT${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** Intl names only instants, so this looks for the latest January or July with a name for the wanted kind of time. */
function intlZoneName(tag: string, id: string, daylight: boolean, long: boolean): string | undefined {
  // To Intl, GMT is another id of UTC. This zone has been on GMT all year since 1912.
  if (id === "GMT") id = "Africa/Abidjan";
  if (!globalThis.Intl || !intlZoneRules(id)) return undefined;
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
  const { own, packs, embedded } = textSources;
  const column = (daylight ? 2 : 0) + (long ? 0 : 1);
  const given = own?.zoneNameIn(locale, id, column) ?? packs?.zoneNameIn(locale, id, column);
  if (given !== undefined) return given;
  const english = locale.getLanguage() === "en";
  if (english && embedded) return embedded.zoneNameIn(locale, id, column);
  const tag = intlTagOf(locale);
  // Root, which serves a language that is unknown, has no name for GMT.
  if (id === "GMT" && !english && !tag) return null;
  if (!long && (id === "UTC" || id === "GMT")) return id;
  if (english && id === "UTC") return "Coordinated Universal Time";
  if (embedded?.zoneNameIn(Locale.ENGLISH, id, column) === null) return null;
  const translated = tag && intlZoneName(tag, id, daylight, long);
  if (translated) return translated;
  if (embedded) return embedded.zoneNameIn(locale, id, column);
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
  // Without a language and a country, every locale prints as the empty string.
  const key = `${String(locale) || locale.hashCode()} ${id} ${daylight}`;
  let names = namesByZone.get(key);
  if (!names)
    namesByZone.set(key, (names = [false, true].map((long) => zoneName(locale, id, daylight, long)) as NamePair));
  return names;
}

export function forgetZoneNames(): void {
  namesByZone.clear();
}
