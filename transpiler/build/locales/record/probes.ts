/** The locales to ask a JVM about. It lists only those with data of their own, and how it falls back is found by trying. */
import { NEW_LANGUAGE_CODES, OLD_LANGUAGE_CODES } from "../../../../overrides/jdk/java/util/Locale.ts";
import { ANY_COUNTRY, ANY_SCRIPT, type KeyParts } from "../../../../overrides/jdk/java/text/text-table.ts";
import type { Jvm } from "./jvm.ts";

export const CALENDARS: Readonly<Record<string, string>> = { b: "buddhist", g: "gregory", j: "japanese" };

/** No JDK lists these, and some have a rule for them: old codes of languages, and scripts that do not inherit. */
const UNLISTED = (
  "mo,,MD sh,,BA sh,,ME sh,,RS tl,,PH nb,,NO nn,,NO no,,NO zh,Hans,TW zh,Hant,CN " +
  "bm,Nkoo cu,Glag en,Dsrt en,Shaw mn,Mong mni,Mtei sd,Khoj sd,Sind"
).split(" ");
/** Many languages are also written in these. */
const COMMON_SCRIPTS = ["Arab", "Cyrl", "Deva", "Latn"];
/** In these, a country without data may follow a region rather than the language. */
const WORLD_LANGUAGES = ["en", "es", "pt", "zh"];

export function currentCode(language: string): string {
  return NEW_LANGUAGE_CODES[OLD_LANGUAGE_CODES.indexOf(language)] ?? language;
}

export function tagOf(language: string, [calendar, script, country, variant]: KeyParts): string {
  return [
    language || "und",
    script === ANY_SCRIPT ? "Zzzz" : script,
    country === ANY_COUNTRY ? "ZZ" : country,
    calendar && `u-ca-${CALENDARS[calendar]}`,
    variant && `x-lvariant-${variant.replaceAll("_", "-")}`,
  ]
    .filter(Boolean)
    .join("-");
}

export interface Probes {
  /** The locales that the JVM lists, or that it may know by a rule. */
  readonly known: KeyParts[];
  /** Those, and what may fall back in a way of its own. */
  readonly all: KeyParts[];
}

function probesAround(language: string, known: KeyParts[], everyCountry: string[]): KeyParts[] {
  const scripts = ["", ANY_SCRIPT, ...known.map(([, script]) => script)];
  const countries = ["", ANY_COUNTRY, ...known.map(([, , country]) => country)];
  return [
    ...known,
    ...[...new Set(scripts)].flatMap((script) => countries.map((country): KeyParts => ["", script, country, ""])),
    ...COMMON_SCRIPTS.map((script): KeyParts => ["", script, "", ""]),
    ...(WORLD_LANGUAGES.includes(language) ? everyCountry : []).map((country): KeyParts => ["", "", country, ""]),
  ];
}

/** By language, for root and for each that the JVM lists or gives other text than root's. */
export async function probesOf(jvm: Jvm): Promise<Map<string, Probes>> {
  const [[locales], [languages], [countries]] = [
    await jvm.ask("locales", ["und"]),
    await jvm.ask("languages", ["und"]),
    await jvm.ask("countries", ["und"]),
  ];
  const codes = [...languages, "sh"];
  const [root, ...names] = await jvm.ask("names", ["und", ...codes]);
  const withText = codes.filter((_, i) => `${names[i]}` !== `${root}`);

  const known = new Map<string, KeyParts[]>();
  for (const locale of ["", ...locales, ...withText]) known.set(currentCode(locale.split(",")[0]), [["", "", "", ""]]);
  for (const locale of [...locales, ...UNLISTED]) {
    const [language, script = "", country = "", variant = ""] = locale.split(",");
    known.get(currentCode(language))?.push(["", script, country, variant], ["", script, "", ""]);
  }
  return new Map(
    [...known.keys()].sort().map((language) => {
      const own = known.get(language)!;
      return [language, { known: own, all: probesAround(language, own, countries) }];
    }),
  );
}
