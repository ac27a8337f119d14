/** Reads IANA's zone sources, and puts them in the form that Joda's zone compiler takes. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { UserError } from "../support/errors.ts";
import type { Files } from "../support/files.ts";
import { readArchive } from "./archive.ts";
import { tzdbIn, UNKNOWN_TZDB } from "./contents.ts";
import { allZoneLines, type ZoneLine, zoneLines } from "./zone-lines.ts";
import { ZONE_SOURCES } from "./zones.ts";

/** The files that Joda's own build compiles. */
const REGIONS = "africa antarctica asia australasia backward etcetera europe northamerica southamerica".split(" ");
const SINGLE_FILE = "tzdata.zi";
const WANTED = [...REGIONS, SINGLE_FILE, "version", "NEWS", "pom.xml"];

/** A few zones get a corrected history in any release. Without the histories it is more than a hundred. */
const MOST_CORRECTED = 20;

export interface ZoneSources {
  readonly tzdb: string;
  readonly files: Files;
  readonly warning?: string;
}

/** By their bare names. A checkout of Joda-Time has them too. */
function readEntries(path: string): Files {
  if (!existsSync(path))
    throw new UserError(`${path} is neither a version of Joda-Time like 2.14.0, nor does it exist.`);
  if (statSync(path).isDirectory()) {
    const paths = ["", `src/main/java/${ZONE_SOURCES}`].flatMap((part) => WANTED.map((name) => join(path, part, name)));
    const present = paths.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    return new Map(present.map((file) => [basename(file), readFileSync(file)]));
  }
  const bytes = readFileSync(path);
  if (!bytes.includes(0)) return new Map([[SINGLE_FILE, bytes]]);
  return new Map(Array.from(readArchive(path), ([name, content]) => [posix.basename(name), content]));
}

function releaseOf(entries: Files): string {
  const find = (name: string, pattern: RegExp): string | undefined =>
    pattern.exec(new TextDecoder().decode(entries.get(name)))?.[1];
  const stated =
    find("version", /^(\d{4}\S+)/) ??
    find(SINGLE_FILE, /^# version (\d{4}\S+)/) ??
    find("NEWS", /^Release (\d{4}\w+)/m);
  return stated?.replace(/gtz$/, "") ?? (entries.has("pom.xml") ? tzdbIn(entries) : UNKNOWN_TZDB);
}

/** Joda's compiler wants a continued zone indented, and knows the end of a day only as `24:00`. */
function textOf(lines: readonly ZoneLine[]): Uint8Array {
  const texts = lines.map(({ kind, name, fields }) => {
    const time = kind === "rule" ? 5 : 6;
    const rest = fields.map((field, i) => (i === time && field === "24" ? "24:00" : field)).join(" ");
    return {
      zone: `Zone ${name} ${rest}`,
      rule: `Rule ${name} ${rest}`,
      link: `Link ${rest} ${name}`,
      more: `\t${rest}`,
    }[kind];
  });
  return Buffer.from(texts.map((text) => `${text}\n`).join(""));
}

function resolver(lines: readonly ZoneLine[]): (id: string) => string {
  const links = new Map(lines.filter(({ kind }) => kind === "link").map(({ name, fields }) => [name, fields[0]]));
  return (id) => {
    const chain = new Set([id]);
    for (const each of chain) if (links.has(each)) chain.add(links.get(each)!);
    return [...chain].at(-1)!;
  };
}

/** A link in `backward` is an alias, and any other keeps its own id. One file cannot tell which, so the library does. */
function split(all: readonly ZoneLine[], own: Files): Map<string, ZoneLine[]> {
  const canonical = new Set(
    [...own].flatMap(([file, bytes]) =>
      zoneLines(bytes).flatMap(({ kind, name }) =>
        kind === "zone" || (kind === "link" && file !== "backward") ? name : [],
      ),
    ),
  );
  const target = resolver(all);
  // Factory is a placeholder that Joda-Time leaves out.
  const lines = all
    .filter(({ name }) => name !== "Factory")
    .map((line) => (line.kind === "link" ? { ...line, fields: [target(line.name)] } : line));
  const isAlias = ({ kind, name }: ZoneLine): boolean => kind === "link" && !canonical.has(name);
  return new Map([
    ["backward", lines.filter(isAlias)],
    ["zones", lines.filter((line) => !isAlias(line))],
  ]);
}

/** Each place starts in its own local mean time, so another first offset tells of another history, or of none. */
function withoutHistory(lines: readonly ZoneLine[], own: readonly ZoneLine[]): string[] {
  const firstOffsets = (all: readonly ZoneLine[]): Map<string, string> => {
    const spelled = (offset: string): string => offset.replace(/\b0+(?=\d)/g, "").replace(/(:0)+$/, "");
    return new Map(
      all.filter(({ kind }) => kind === "zone").map(({ name, fields }) => [name, spelled(fields[0] ?? "")]),
    );
  };
  const [offsets, target] = [firstOffsets(lines), resolver(lines)];
  return [...firstOffsets(own)].filter(([id, offset]) => offsets.get(target(id)) !== offset).map(([id]) => id);
}

/** `own` are the library's zone sources. */
export function readZoneSources(path: string, own: Files): ZoneSources {
  const entries = readEntries(path);
  const missing = REGIONS.filter((name) => !entries.has(name));
  if (missing.length > 0 && !entries.has(SINGLE_FILE)) {
    throw new UserError(
      `${path} is not a source of the tz database: it lacks ${SINGLE_FILE}, or else ${missing.join(", ")}.`,
    );
  }
  const byFile = entries.has(SINGLE_FILE)
    ? split(zoneLines(entries.get(SINGLE_FILE)!), own)
    : new Map(REGIONS.map((name) => [name, zoneLines(entries.get(name)!)]));
  const lines = [...byFile.values()].flat();
  const stray = lines.find(({ kind, name, fields }) => !name || (kind === "more" && !/^-?\d/.test(fields[0])));
  if (stray || !lines.some(({ kind }) => kind === "zone")) {
    const cause = stray ? `"${stray.fields.join(" ").slice(0, 60)}" is not a line of it` : "it defines no zone";
    throw new UserError(`${path} is not a source of the tz database: ${cause}.`);
  }
  const lost = withoutHistory(lines, allZoneLines(own)).sort();
  const warning =
    `These sources lack the history before 1970 that Joda-Time keeps for ${lost.length} zones, such as ` +
    `${lost.slice(0, 3).join(", ")}. In IANA's sources, \`make PACKRATDATA=backzone PACKRATLIST=zone.tab tzdata.zi\` ` +
    "writes a file that has it.";
  const files = new Map(Array.from(byFile, ([name, each]) => [name, textOf(each)]));
  return { tzdb: releaseOf(entries), files, ...(lost.length > MOST_CORRECTED && { warning }) };
}
