/** How two sets of zones differ. */
import { readZoneInfoMap } from "../build/zones/zone-file.ts";
import { filesUnder } from "../obtain/files-under.ts";
import { allZoneLines } from "../obtain/zone-lines.ts";
import { ZONE_SOURCES } from "../obtain/zones.ts";
import { type Files, sha256 } from "../support/files.ts";

export interface NameChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly string[];
}

export interface ZoneChanges {
  /** Links too: an id that turns from a zone into a link has changed. */
  readonly zones: NameChanges;
  readonly rules: NameChanges;
  /** Zones whose own lines are the same, but which use a rule that changed. */
  readonly throughRules: readonly string[];
}

/** The fields of each line, by the name that the lines define. */
type Definitions = Map<string, (readonly string[])[]>;

/** Releases respell lines without changing their meaning: `1912` as `1912 Jan 1`, and the name `-03` as `%z`. */
function normalized([
  offset,
  rule,
  format,
  year,
  month = "Jan",
  day = "1",
  time = "0:00",
]: readonly string[]): string[] {
  return [offset, rule, /^[-+\d/]+$/.test(format) ? "%z" : format, ...(year ? [year, month, day, time] : [])];
}

function readDefinitions(library: Files): { zones: Definitions; rules: Definitions } {
  const zones: Definitions = new Map();
  const rules: Definitions = new Map();
  for (const { kind, name, fields } of allZoneLines(filesUnder(ZONE_SOURCES, library))) {
    const to = kind === "rule" ? rules : zones;
    to.set(name, [...(to.get(name) ?? []), kind === "rule" || kind === "link" ? fields : normalized(fields)]);
  }
  return { zones, rules };
}

function compare(before: Definitions, after: Definitions): NameChanges {
  const names = [...after.keys()].sort();
  return {
    added: names.filter((name) => !before.has(name)),
    removed: [...before.keys()].filter((name) => !after.has(name)).sort(),
    changed: names.filter(
      (name) => before.has(name) && JSON.stringify(before.get(name)) !== JSON.stringify(after.get(name)),
    ),
  };
}

/** Of two libraries' sources, comments and layout aside. */
export function zoneChanges(before: Files, after: Files): ZoneChanges {
  const [old, current] = [before, after].map(readDefinitions);
  const zones = compare(old.zones, current.zones);
  const rules = compare(old.rules, current.rules);
  const throughRules = [...current.zones]
    .filter(([, lines]) => lines.some(([, rule]) => rules.changed.includes(rule)))
    .map(([name]) => name)
    .filter((name) => !zones.added.includes(name) && !zones.changed.includes(name))
    .sort();
  return { zones, rules, throughRules };
}

/** Compiled files have no rules. An alias changes with the zone that it stands for. */
export function compiledZoneChanges(before: Files, after: Files): ZoneChanges {
  const [old, current] = [before, after].map((files): Definitions => {
    const targets = readZoneInfoMap(files.get("ZoneInfoMap")!);
    return new Map(Array.from(targets, ([id, target]) => [id, [[target, sha256(files.get(target) ?? "")]]]));
  });
  return { zones: compare(old, current), rules: compare(new Map(), new Map()), throughRules: [] };
}

/** False where either is not a release like `2026f`. */
export function isNewerTzdb(tzdb: string, than: string): boolean {
  return [tzdb, than].every((text) => /^\d{4}[a-z]/.test(text)) && tzdb > than;
}
