/** Makes the modules that hold what the library has of the reference JDK without a pack. */
import { format } from "prettier";
import { inDigits } from "../../../overrides/jdk/java/text/recorded-text.ts";
import { HOME_MARK, ROOT_KEY } from "../../../overrides/jdk/java/text/text-table.ts";
import { encodeTable } from "./encode.ts";
import { filterKeys, mapValues, type Recording, regrouped, type Table, type Tables } from "./recording.ts";

export const REFERENCE_JDK = 17;

const FOLDER = "overrides/jdk/java/text";
const HEADER = `// What JDK ${REFERENCE_JDK} prints, written by \`npm run locales -- record\`. Do not edit. text-table.ts gives the format.\n\n`;

/** The fields whose names Joda reads as one set, and the number of values in it. */
const NAME_SETS = [
  [0, 24, 12],
  [24, 38, 7],
  [38, 40, 2],
  [40, 42, 2],
];

/** Whether a name in `ours` means another month, day, era or half-day in `theirs`. */
function clash(ours: readonly string[], theirs: readonly string[]): boolean {
  return NAME_SETS.some(([start, end, count]) => {
    const [own, other] = [ours, theirs].map((names) => names.slice(start, end).map((name) => name.toLowerCase()));
    return own.some((name) => other.includes(name) && other.indexOf(name) % count !== own.indexOf(name) % count);
  });
}

/** The other JDKs stand for the versions of CLDR that a host may have. */
function isContested(language: string, table: Table, others: readonly Recording[]): boolean {
  const theirs = others.flatMap(({ names }) => [...(names.get(language)?.values() ?? [])]);
  return [...table.values()].some((ours) => theirs.some((names) => clash(ours, names)));
}

/**
 * Without the patterns of `-u-ca-`, and those that depend on the country that `-u-rg-` has replaced. `ja_JP_JP` has a
 * calendar by itself, and must not fall to the key for that variant with another extension.
 */
function inDefaultCalendar(table: Table): Table {
  return filterKeys(table, (key) => !/^[a-z]|^\+.*_\w/.test(key) && !key.includes(HOME_MARK));
}

/** Keyed by the languages that share a table, joined by spaces. */
function byLanguages(tables: Tables): string {
  const languages = new Map<string, string[]>();
  for (const [language, text] of mapValues(tables, encodeTable)) {
    languages.set(text, [...(languages.get(text) ?? []), language]);
  }
  // Like tables side by side compress best.
  const texts = [...languages.keys()].sort();
  return JSON.stringify(Object.fromEntries(texts.map((text) => [languages.get(text)!.join(" "), text])));
}

/** The text of each module, by its path. */
export async function builtInModules(recordings: readonly Recording[]): Promise<Map<string, string>> {
  const { names, patterns, zones } = recordings.find(({ release }) => release === REFERENCE_JDK)!;
  const textOf = (language: string): string =>
    JSON.stringify([names.get(language)!, inDefaultCalendar(patterns.get(language)!)].map(encodeTable));

  const english = regrouped({
    ...zones,
    tables: mapValues(
      filterKeys(zones.tables, (language) => ["", "en"].includes(language)),
      (table) => mapValues(table, (fields) => fields.map((name) => inDigits(name, "0"))),
    ),
  });
  const [rootRow] = english.tables.get("")!.values();
  const zoneNames = encodeTable(new Map([...english.tables.get("en")!, [ROOT_KEY, rootRow]]));

  const isForeign = (language: string): boolean => !["", "en"].includes(language);
  const dates = mapValues(filterKeys(patterns, isForeign), (table) =>
    mapValues(inDefaultCalendar(table), (fields) => fields.slice(0, 4)),
  );
  const others = recordings.filter(({ release }) => release > 8 && release !== REFERENCE_JDK);
  const contested = filterKeys(
    names,
    (language) => isForeign(language) && isContested(language, names.get(language)!, others),
  );

  const modules = {
    "english-text-data": `export const ROOT_TEXT: readonly string[] = ${textOf("")};\n
      export const ENGLISH_TEXT: readonly string[] = ${textOf("en")};`,
    "english-zone-data": `export const NAMED_ZONES: readonly string[] = ${JSON.stringify(english.groups)};\n
      export const ENGLISH_ZONE_NAMES: string = ${JSON.stringify(zoneNames)};`,
    "safeguard-data": `export const DATE_PATTERNS: Readonly<Record<string, string>> = ${byLanguages(dates)};\n
      export const CONTESTED_NAMES: Readonly<Record<string, string>> = ${byLanguages(contested)};`,
  };
  const formatted = Object.entries(modules).map(
    async ([name, body]) =>
      [`${FOLDER}/${name}.ts`, await format(HEADER + body, { parser: "typescript", printWidth: 120 })] as const,
  );
  return new Map(await Promise.all(formatted));
}
