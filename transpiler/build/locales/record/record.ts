/** Records a JVM's text. */
import { UTC_ZONES } from "../../../../overrides/jdk/java/text/locale-pack.ts";
import { NAMES_PER_ZONE } from "../../../../overrides/jdk/java/text/recorded-text.ts";
import {
  ANY_SCRIPT,
  DATE_MARK,
  type KeyParts,
  keysOf,
  NO_NAME,
  TIME_MARK,
} from "../../../../overrides/jdk/java/text/text-table.ts";
import { UserError } from "../../../support/errors.ts";
import { type Recording, regrouped, type Table } from "../recording.ts";
import type { Jvm } from "./jvm.ts";
import { CALENDARS, probesOf, tagOf } from "./probes.ts";

export interface Wanted {
  /** Every language, if it is missing. */
  readonly languages?: readonly string[];
  hasZoneNames(language: string): boolean;
}

type Answers = readonly (readonly [KeyParts, string[]])[];

/** Root's table serves the languages that a JVM lacks, so it is recorded from one of those. */
const LACKING_LANGUAGE = "qaa";

const keyOf = (parts: KeyParts): string => keysOf(parts)[0];

/** Each once, and after all that it can fall back to. */
function inOrder(probes: readonly KeyParts[]): KeyParts[] {
  const rank = (parts: KeyParts): string => parts.map((part) => (/^\w/.test(part) ? 2 : part.length)).join() + parts;
  return [...new Map(probes.map((parts) => [rank(parts), parts]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, parts]) => parts);
}

/** Keeps the keys without which a look-up would go wrong. */
function tableOf(answers: Answers): Table {
  const table = new Map<string, string[]>();
  for (const [parts, fields] of answers) {
    const found = table.get(keysOf(parts).find((key) => table.has(key))!);
    if (!found?.every((field, i) => field === fields[i])) table.set(keyOf(parts), fields);
  }
  return table;
}

function withMarks(patterns: string[]): string[] {
  if (patterns.some((pattern) => pattern.includes(DATE_MARK) || pattern.includes(TIME_MARK))) {
    throw new UserError(`A pack cannot hold a pattern with ${DATE_MARK} or ${TIME_MARK}: ${patterns.join(" | ")}`);
  }
  return patterns.map((pattern, i) =>
    i < 8 ? pattern : pattern.replace(patterns[(i - 8) >> 2], DATE_MARK).replace(patterns[4 + (i % 4)], TIME_MARK),
  );
}

/** `fields` are an id and its names for each zone. As in Joda, the first row of an id counts. */
function namesOfZones(fields: string[], ids: readonly string[]): string[] {
  const starts = new Map<string, number>();
  for (let i = fields.length - 1 - NAMES_PER_ZONE; i >= 0; i -= 1 + NAMES_PER_ZONE) starts.set(fields[i], i + 1);
  return ids.flatMap((id) => {
    const start = starts.get(id);
    return start ? fields.slice(start, start + NAMES_PER_ZONE) : Array<string>(NAMES_PER_ZONE).fill(NO_NAME);
  });
}

export async function record(jvm: Jvm, { languages, hasZoneNames }: Wanted): Promise<Recording> {
  const probes = await probesOf(jvm);
  const lacking = languages?.filter((language) => !probes.has(language));
  if (lacking?.length) throw new UserError(`${jvm.source} has no text for ${lacking.join(", ")}.`);
  // Joda names only the zones that have English names.
  const [english] = await jvm.ask("zones", ["en"]);
  const ids = english.filter((_, i) => i % (1 + NAMES_PER_ZONE) === 0);

  const [names, patterns, utcNames, zones] = [0, 1, 2, 3].map(() => new Map<string, Table>());
  for (const [language, { known, all }] of probes) {
    if (languages && !languages.includes(language)) continue;
    const ask = async (kind: "names" | "patterns" | "zones", list: readonly KeyParts[]): Promise<Answers> => {
      const ordered = inOrder(list);
      const answers = await jvm.ask(
        kind,
        ordered.map((parts) => tagOf(language || LACKING_LANGUAGE, parts)),
      );
      return ordered.map((parts, i) => [parts, kind === "patterns" ? withMarks(answers[i]) : answers[i]]);
    };
    const ownNames = tableOf(await ask("names", all));
    const plain = await ask("patterns", all);
    // Calendars and zones are slow to ask about, so only the locales that have shown text of their own get that far.
    const keys = new Set([...ownNames.keys(), ...tableOf(plain).keys()]);
    const distinct = [...known, ...all.filter((parts) => keys.has(keyOf(parts)))];
    const inCalendars = Object.keys(CALENDARS).flatMap((calendar) =>
      distinct.map(([, ...rest]): KeyParts => [calendar, ...rest]),
    );
    names.set(language, ownNames);
    patterns.set(language, tableOf([...plain, ...(await ask("patterns", inCalendars))]));

    // With a script that the language is not written in, zone names fall back otherwise than the rest.
    const inOtherScripts = hasZoneNames(language) ? all.filter(([, script]) => script === ANY_SCRIPT) : [];
    const zoneAnswers = await ask("zones", [...distinct, ...inOtherScripts]);
    const zoneTable = (some: readonly string[]): Table =>
      tableOf(zoneAnswers.map(([parts, fields]) => [parts, namesOfZones(fields, some)]));
    utcNames.set(language, zoneTable(UTC_ZONES));
    if (hasZoneNames(language)) zones.set(language, zoneTable(ids));
  }
  const [american, overridden] = await jvm.ask("patterns", ["en-US", "en-US-u-rg-gbzzzz"]);
  return {
    release: jvm.release,
    source: jvm.source,
    readsRegion: `${american}` !== `${overridden}`,
    names,
    patterns,
    utcNames,
    zones: regrouped({ groups: ids, tables: zones }),
  };
}
