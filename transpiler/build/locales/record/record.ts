/** Records a JVM's text. */
import { isDeepStrictEqual } from "node:util";
import { NO_LANGUAGE } from "../../../../overrides/jdk/java/text/text-table.ts";
import { UserError } from "../../../support/errors.ts";
import { filterKeys, mapValues, type Recording, regrouped, type Tables } from "../recording.ts";
import type { Jvm } from "./jvm.ts";
import { type LanguageText, type Plan, recordLanguage } from "./language.ts";
import { LACKING_LANGUAGE, type Probes, probesOf } from "./probes.ts";
import { zoneRows } from "./tables.ts";

export interface Wanted {
  /** Every language, if it is missing. */
  readonly languages?: readonly string[];
  hasZoneNames(language: string): boolean;
}

/** Root's tables serve the languages that a JVM lacks, and under keys of their own a locale with no language. */
async function recordRoot(jvm: Jvm, probes: Probes, plan: Plan): Promise<LanguageText> {
  const text = { ...(await recordLanguage(jvm, LACKING_LANGUAGE, probes, plan)) };
  const unnamed = await recordLanguage(jvm, "", probes, plan);
  for (const kind of Object.keys(text) as (keyof LanguageText)[]) {
    if (isDeepStrictEqual(text[kind], unnamed[kind])) continue;
    const own = [...unnamed[kind]].map(([key, fields]) => [NO_LANGUAGE + key, fields] as const);
    text[kind] = new Map([...text[kind], ...own]);
  }
  return text;
}

/** The JVM knows a system that gives English and Persian the same digits, where their own differ. */
async function numberingSystemsOf(jvm: Jvm): Promise<Record<string, string>> {
  const systems = Intl.supportedValuesOf("numberingSystem");
  const zerosIn = async (language: string): Promise<string[]> =>
    (await jvm.ask("digits", [language, ...systems.map((system) => `${language}-u-nu-${system}`)])).flat();
  const [[english, ...inEnglish], [persian, ...inPersian]] = [await zerosIn("en"), await zerosIn("fa")];
  if (english === persian) return {};
  return Object.fromEntries(
    systems.flatMap((system, i) => (inEnglish[i] === inPersian[i] ? [[system, inEnglish[i]]] : [])),
  );
}

export async function record(jvm: Jvm, { languages, hasZoneNames }: Wanted): Promise<Recording> {
  const probes = await probesOf(jvm);
  const lacking = languages?.filter((language) => !probes.has(language));
  if (lacking?.length) throw new UserError(`${jvm.source} has no text for ${lacking.join(", ")}.`);
  // Joda names only the zones that have English names.
  const [english] = await jvm.ask("zones", ["en"]);
  const ids = zoneRows(english).map(([id]) => id);
  const [american, overridden] = await jvm.ask("patterns", ["en-US", "en-US-u-rg-gbzzzz"]);
  const readsRegion = `${american}` !== `${overridden}`;
  const [alone] = await jvm.ask("zones-alone", ["pt-PT", "pt"]);
  const remembersZones = `${alone}` !== `${await jvm.ask("zones", ["pt-PT"])}`;

  const texts = new Map<string, LanguageText>();
  for (const [language, own] of probes) {
    if (languages && !languages.includes(language)) continue;
    const plan = { zoneIds: hasZoneNames(language) ? ids : [], readsRegion, remembersZones };
    texts.set(language, await (language ? recordLanguage(jvm, language, own, plan) : recordRoot(jvm, own, plan)));
  }
  const tablesOf = (kind: keyof LanguageText): Tables => mapValues(texts, (text) => text[kind]);
  return {
    release: jvm.release,
    source: jvm.source,
    readsRegion,
    numberingSystems: await numberingSystemsOf(jvm),
    names: tablesOf("names"),
    patterns: tablesOf("patterns"),
    utcNames: tablesOf("utcNames"),
    digits: tablesOf("digits"),
    zones: regrouped({ groups: ids, tables: filterKeys(tablesOf("zones"), hasZoneNames) }),
  };
}
