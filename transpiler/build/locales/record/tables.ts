/** Makes tables from a JVM's answers about one language. */
import { inDigits, NAMES_PER_ZONE } from "../../../../overrides/jdk/java/text/recorded-text.ts";
import {
  DATE_MARK,
  type KeyParts,
  keysOf,
  NO_NAME,
  TIME_MARK,
} from "../../../../overrides/jdk/java/text/text-table.ts";
import { UserError } from "../../../support/errors.ts";
import type { Table } from "../recording.ts";
import type { Jvm, TextKind } from "./jvm.ts";
import { tagOf } from "./probes.ts";

type Answers = readonly (readonly [KeyParts, string[]])[];

export const keyOf = (parts: KeyParts): string => keysOf(parts)[0];

/** Each once, and after all that it can fall back to. */
function inOrder(probes: readonly KeyParts[]): KeyParts[] {
  const exactness = (part: string | undefined, i: number): number => {
    // An empty `home` is a value like any other.
    if (part === undefined || (part === "" && i < 4)) return 0;
    // A wildcard alone, one after the start of a variant, or none.
    return /^\W/.test(part) ? 1 : /\W/.test(part) ? 2 : 3;
  };
  const rank = (parts: KeyParts): string => [0, 1, 2, 3, 4].map((i) => exactness(parts[i], i)).join("") + parts;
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

/** An id and its names, for each zone in a JVM's answer. */
export function zoneRows(fields: readonly string[]): string[][] {
  const width = 1 + NAMES_PER_ZONE;
  return Array.from({ length: fields.length / width }, (_, i) => fields.slice(i * width, (i + 1) * width));
}

/** As in Joda, the first row of an id counts. */
function namesOfZones(fields: string[], ids: readonly string[]): string[] {
  const names = new Map(
    zoneRows(fields)
      .map(([id, ...own]) => [id, own] as const)
      .reverse(),
  );
  return ids.flatMap((id) => names.get(id) ?? Array<string>(NAMES_PER_ZONE).fill(NO_NAME));
}

/** Asks each question once, however many tables it goes into. */
export class LanguageTables {
  private readonly jvm: Jvm;
  private readonly language: string;
  private readonly zoneKind: TextKind;
  private readonly answers = new Map<string, string[]>();

  constructor(jvm: Jvm, language: string, zoneKind: "zones" | "zones-alone") {
    this.jvm = jvm;
    this.language = language;
    this.zoneKind = zoneKind;
  }

  async text(kind: "names" | "patterns" | "digits", probes: readonly KeyParts[]): Promise<Table> {
    return tableOf(await this.ask(kind, probes));
  }

  /** Asking for Thai digits shows which digits follow the locale. It takes an extension, which may change the fallback. */
  async zones(ids: readonly string[], probes: readonly KeyParts[], endingsMatter: boolean): Promise<Table> {
    const answers: [KeyParts, string[]][] = [];
    for (const [parts, fields] of await this.ask(this.zoneKind, probes, "thai")) {
      const marked = namesOfZones(fields, ids);
      answers.push([parts, endingsMatter && !parts[0] ? await this.withoutExtension(marked, ids, parts) : marked]);
    }
    return tableOf(answers);
  }

  private async withoutExtension(marked: string[], ids: readonly string[], parts: KeyParts): Promise<string[]> {
    const [[, [zero]]] = await this.ask("digits", [parts]);
    const [[, fields]] = await this.ask(this.zoneKind, [parts]);
    return namesOfZones(fields, ids).map((name, i) => (name === inDigits(marked[i], zero) ? marked[i] : name));
  }

  private async ask(kind: TextKind, probes: readonly KeyParts[], digits?: string): Promise<Answers> {
    const ordered = inOrder(probes);
    const tags = ordered.map((parts) => tagOf(this.language, parts, digits));
    const unasked = [...new Set(tags)].filter((tag) => !this.answers.has(kind + tag));
    for (const [i, fields] of (await this.jvm.ask(kind, unasked)).entries()) {
      this.answers.set(kind + unasked[i], kind === "patterns" ? withMarks(fields) : fields);
    }
    return ordered.map((parts, i) => [parts, this.answers.get(kind + tags[i])!]);
  }
}
