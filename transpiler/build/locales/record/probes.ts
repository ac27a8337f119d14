/** The locales to ask a JVM about. It lists only those with data of their own, and how it falls back is found by trying. */
import { NEW_LANGUAGE_CODES, OLD_LANGUAGE_CODES } from "../../../../overrides/jdk/java/util/Locale.ts";
import {
  ANY_COUNTRY,
  ANY_EXTENSION,
  ANY_SCRIPT,
  ANY_VARIANT,
  type KeyParts,
} from "../../../../overrides/jdk/java/text/text-table.ts";
import type { Jvm } from "./jvm.ts";

/** A code for private use, which no JVM has text for. */
export const LACKING_LANGUAGE = "qaa";

const CALENDARS: Readonly<Record<string, string>> = { b: "buddhist", g: "gregory", j: "japanese" };

/** No JDK lists these, and some have a rule for them: old codes of languages, and scripts that do not inherit. */
const UNLISTED = (
  "mo,,MD sh,,BA sh,,ME sh,,RS tl,,PH nb,,NO nb,,NO,NY nn,,NO no,,NO zh,Hans,TW zh,Hant,CN " +
  "bm,Nkoo cu,Glag en,Dsrt en,Shaw mn,Mong mni,Mtei sd,Khoj sd,Sind"
).split(" ");
/** Many languages are also written in these. */
const COMMON_SCRIPTS = ["Arab", "Cyrl", "Deva", "Latn"];
/** In these, a country without data may follow a region rather than the language. */
const WORLD_LANGUAGES = ["en", "es", "pt", "zh"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

export function currentCode(language: string): string {
  return NEW_LANGUAGE_CODES[OLD_LANGUAGE_CODES.indexOf(language)] ?? language;
}

export function tagOf(
  language: string,
  [extension, script, country, variant, home]: KeyParts,
  digits?: string,
): string {
  const codeOf = (part: string): string => part.replace(ANY_COUNTRY, "ZZ");
  const keywords = [
    CALENDARS[extension] && `-ca-${CALENDARS[extension]}`,
    home !== undefined && `-rg-${codeOf(country)}zzzz`,
    digits && `-nu-${digits}`,
  ]
    .filter(Boolean)
    .join("");
  return [
    language || "und",
    script.replace(ANY_SCRIPT, "Zzzz"),
    codeOf(home ?? country),
    keywords ? `u${keywords}` : extension && "a-zz",
    variant && `x-lvariant-${variant.replace(ANY_VARIANT, "zzzzz").replaceAll("_", "-")}`,
  ]
    .filter(Boolean)
    .join("-");
}

export function inCalendars(probes: readonly KeyParts[]): KeyParts[] {
  return Object.keys(CALENDARS).flatMap((calendar) => probes.map(([, ...rest]): KeyParts => [calendar, ...rest]));
}

/** Each with an extension that means nothing to a JVM, and with such a variant. */
export function withOneEnding(probes: readonly KeyParts[]): KeyParts[] {
  return probes.flatMap(([extension, script, country, variant]): KeyParts[] => [
    [ANY_EXTENSION, script, country, variant],
    [extension, script, country, variant || ANY_VARIANT],
  ]);
}

/** Each with and without an extension, and with every variant that any of them has. */
export function withAllEndings(probes: readonly KeyParts[]): KeyParts[] {
  const own = probes.map(([, , , variant]) => variant).filter(Boolean);
  const variants = [...new Set(["", ANY_VARIANT, ...own, ...own.map((variant) => `${variant}_${ANY_VARIANT}`)])];
  return probes.flatMap(([, script, country]) =>
    ["", ANY_EXTENSION].flatMap((extension) =>
      variants.map((variant): KeyParts => [extension, script, country, variant]),
    ),
  );
}

/** Each with its country given by `-u-rg-`, in place of each of `homes`. That takes only letters, and no Java variant. */
export function inPlaceOf(probes: readonly KeyParts[], homes: readonly string[]): KeyParts[] {
  return probes
    .filter(([, , country, variant]) => /^\D/.test(country) && ["", ANY_VARIANT].includes(variant))
    .flatMap(([extension, script, country, variant]) =>
      homes.map((home): KeyParts => [extension || ANY_EXTENSION, script, country, variant, home]),
    );
}

export interface Probes {
  /** The locales that the JVM lists, or that it may know by a rule. */
  readonly known: KeyParts[];
  /** Those, and each of their scripts with each of their countries. */
  readonly crossed: KeyParts[];
  /** Those, and whatever else may fall back in a way of its own. */
  readonly all: KeyParts[];
}

function probesAround(language: string, known: KeyParts[], everyCountry: string[]): Probes {
  const scripts = ["", ANY_SCRIPT, ...known.map(([, script]) => script)];
  const countries = ["", ANY_COUNTRY, ...known.map(([, , country]) => country)];
  const crossed = [
    ...known,
    ...[...new Set(scripts)].flatMap((script) => countries.map((country): KeyParts => ["", script, country, ""])),
  ];
  const all = [
    ...crossed,
    ...COMMON_SCRIPTS.map((script): KeyParts => ["", script, "", ""]),
    ...(WORLD_LANGUAGES.includes(language) ? everyCountry : []).map((country): KeyParts => ["", "", country, ""]),
  ];
  return { known, crossed, all };
}

/** By language, for root and for each that the JVM lists or gives other text than root's. */
export async function probesOf(jvm: Jvm): Promise<Map<string, Probes>> {
  const [[locales], [countries]] = [await jvm.ask("locales", ["und"]), await jvm.ask("countries", ["und"])];
  // Some codes that it does not list are other names of a language, as `cnr` is of `sr-ME`.
  const longer = (starts: string[]): string[] => starts.flatMap((start) => LETTERS.map((letter) => start + letter));
  const codes = [...longer(LETTERS), ...longer(longer(LETTERS))];
  const [root, ...names] = await jvm.ask("names", [LACKING_LANGUAGE, ...codes]);
  const withText = codes.filter((code, i) => code !== "und" && `${names[i]}` !== `${root}`);

  const known = new Map<string, KeyParts[]>();
  for (const locale of ["", ...locales, ...withText]) known.set(currentCode(locale.split(",")[0]), [["", "", "", ""]]);
  for (const locale of [...locales, ...UNLISTED]) {
    const [language, script = "", country = "", variant = ""] = locale.split(",");
    known.get(currentCode(language))?.push(["", script, country, variant], ["", script, "", ""]);
  }
  return new Map(
    [...known.keys()].sort().map((language) => [language, probesAround(language, known.get(language)!, countries)]),
  );
}
