/**
 * The committed recordings. Each kind of text is one table for all JDKs, with keys of the form `language/release/key`,
 * so a row that JDKs share stands once, and one that they do not holds only what has changed.
 */
import { join } from "node:path";
import { fieldsOfRow } from "../../../overrides/jdk/java/text/text-table.ts";
import { readText, readVersionedJson, toJson, writeAtomically } from "../../support/files.ts";
import { encodeTable } from "./encode.ts";
import { commonGroups, inGroups, type Recording, regrouped, type Tables } from "./recording.ts";

export const STORE = join(import.meta.dirname, "recorded");
const FORMAT = 1;
const INDEX = "jdks.json";

/** The languages with the most speakers or the most web pages. Only they have all their zone names recorded. */
const ZONE_LANGUAGES: readonly string[] = (
  "am ar bg bn cs da de el en es fa fi fil fr gu ha he hi hu id it ja jv kn ko ml mr ms my nb nl no or pa pcm pl pt ro " +
  "ru sk sv sw ta te th tr uk ur uz vi yo yue zh"
).split(" ");

export function hasZoneNames(language: string): boolean {
  return language === "" || ZONE_LANGUAGES.includes(language);
}

interface Index {
  readonly jdks: readonly Pick<Recording, "release" | "source" | "readsRegion" | "numberingSystems">[];
  readonly zoneGroups: readonly string[];
}

function readTables(path: string): (release: number) => Tables {
  const rows = readText(path).split("\n").slice(0, -1);
  const entries = rows.flatMap((row, index) => {
    const fields = fieldsOfRow(rows, index);
    return row
      .split("|", 1)[0]
      .split(" ")
      .map((key) => ({ parts: key.split("/"), fields }));
  });
  return (release) => {
    const tables = new Map<string, Map<string, string[]>>();
    for (const { parts, fields } of entries) {
      const [language, ofRelease, key] = parts;
      if (Number(ofRelease) === release) tables.set(language, (tables.get(language) ?? new Map()).set(key, fields));
    }
    return new Map([...tables].sort(([a], [b]) => (a < b ? -1 : 1)));
  };
}

export function readStore(folder: string = STORE): Recording[] {
  const { jdks, zoneGroups } = readVersionedJson(join(folder, INDEX), FORMAT) as unknown as Index;
  const [names, patterns, utcNames, digits, zoneNames] = ["names", "patterns", "utc-names", "digits", "zone-names"].map(
    (name) => readTables(join(folder, `${name}.txt`)),
  );
  return jdks.map((jdk) => ({
    ...jdk,
    names: names(jdk.release),
    patterns: patterns(jdk.release),
    utcNames: utcNames(jdk.release),
    digits: digits(jdk.release),
    zones: regrouped({ groups: zoneGroups, tables: zoneNames(jdk.release) }),
  }));
}

export function writeStore(recordings: readonly Recording[], folder: string = STORE): void {
  const zoneGroups = commonGroups(recordings.map(({ zones }) => zones));
  const textOf = (tablesOf: (recording: Recording) => Tables): string => {
    const entries = recordings.flatMap((recording) =>
      [...tablesOf(recording)].flatMap(([language, table]) =>
        [...table].map(([key, fields]) => [`${language}/${recording.release}/${key}`, fields] as const),
      ),
    );
    return `${encodeTable(new Map(entries))}\n`;
  };
  const jdks = recordings
    .map(({ release, source, readsRegion, numberingSystems }) => ({ release, source, readsRegion, numberingSystems }))
    .sort((a, b) => a.release - b.release);
  const files = {
    "names.txt": textOf(({ names }) => names),
    "patterns.txt": textOf(({ patterns }) => patterns),
    "utc-names.txt": textOf(({ utcNames }) => utcNames),
    "digits.txt": textOf(({ digits }) => digits),
    "zone-names.txt": textOf(({ zones }) => inGroups(zones, zoneGroups).tables),
    [INDEX]: toJson({ format: FORMAT, jdks, zoneGroups }),
  };
  for (const [name, text] of Object.entries(files)) writeAtomically(join(folder, name), text);
}
