/** Records one language. A costly set of probes is asked only where a few of its kind have shown text of their own. */
import { UTC_ZONES } from "../../../../overrides/jdk/java/text/locale-pack.ts";
import {
  ANY_COUNTRY,
  ANY_SCRIPT,
  ANY_VARIANT,
  HOME_MARK,
  type KeyParts,
} from "../../../../overrides/jdk/java/text/text-table.ts";
import type { Table, TEXT_KINDS } from "../recording.ts";
import type { Jvm } from "./jvm.ts";
import { inCalendars, inPlaceOf, type Probes, withAllEndings, withOneEnding } from "./probes.ts";
import { keyOf, LanguageTables } from "./tables.ts";

export type LanguageText = Readonly<Record<(typeof TEXT_KINDS)[number] | "zones", Table>>;

export interface Plan {
  /** Empty for a language whose zone names are not wanted. */
  readonly zoneIds: readonly string[];
  readonly readsRegion: boolean;
  /** Whether a locale's zone names depend on the locales that the JVM has used before. */
  readonly remembersZones: boolean;
}

const STRANGERS: readonly KeyParts[] = [
  ["", ANY_SCRIPT, "", ""],
  ["", "", ANY_COUNTRY, ""],
  ["", ANY_SCRIPT, ANY_COUNTRY, ""],
];

async function withOwnText(tables: LanguageTables, probes: readonly KeyParts[]): Promise<KeyParts[]> {
  const [names, patterns] = [await tables.text("names", probes), await tables.text("patterns", probes)];
  return probes.filter((parts) => names.has(keyOf(parts)) || patterns.has(keyOf(parts)));
}

export async function recordLanguage(
  jvm: Jvm,
  language: string,
  { known, crossed, all }: Probes,
  { zoneIds, readsRegion, remembersZones }: Plan,
): Promise<LanguageText> {
  const hasZones = zoneIds.length > 0;
  const tables = new LanguageTables(jvm, language, hasZones && remembersZones ? "zones-alone" : "zones");

  const plain = [...known, ...(await withOwnText(tables, all))];
  const withEndings = await withOwnText(tables, [...all, ...withOneEnding(plain)]);
  const endingsMatter = withEndings.some(([extension, , , variant]) => extension || variant);
  const widened = (some: KeyParts[]): KeyParts[] => (endingsMatter ? withAllEndings(some) : some);
  const probes = widened(all);
  const distinct = [...known, ...(await withOwnText(tables, probes))];

  const patternProbes = [...probes, ...inCalendars(distinct)];
  if (readsRegion) {
    const homes = [...new Set(crossed.map(([, , country]) => country))];
    const trials = [...inPlaceOf(plain, [""]), ...inPlaceOf([["", "", ANY_COUNTRY, ""]], homes)];
    const tried = await tables.text("patterns", [...patternProbes, ...trials]);
    if ([...tried.keys()].some((key) => key.includes(HOME_MARK))) {
      patternProbes.push(...inPlaceOf([...widened(crossed), ...inCalendars(widened(crossed))], homes));
    }
  }

  // With a script, country or variant that the language lacks, zone names fall back otherwise than the rest.
  const zoneProbes = [...distinct, ...(endingsMatter ? withAllEndings([...known, ...STRANGERS]) : [])];
  if (hasZones) {
    zoneProbes.push(["", "", "", ANY_VARIANT]);
    zoneProbes.push(...crossed.filter(([, script, country]) => script === ANY_SCRIPT || country === ANY_COUNTRY));
    const tried = await tables.zones(zoneIds, zoneProbes, endingsMatter);
    zoneProbes.push(...crossed.filter(([, script]) => tried.has(keyOf(["", script, ANY_COUNTRY, ""]))));
  }
  return {
    names: await tables.text("names", probes),
    patterns: await tables.text("patterns", patternProbes),
    utcNames: await tables.zones(UTC_ZONES, zoneProbes, endingsMatter),
    // `th_TH_TH` has Thai digits only while it has no extension.
    digits: await tables.text("digits", [...probes, ...withOneEnding(known)]),
    zones: await tables.zones(zoneIds, zoneProbes, endingsMatter),
  };
}
