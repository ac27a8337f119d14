/** How the zone sources of two releases differ, comments and layout aside. */
import { ZONE_SOURCE } from "../obtain/contents.ts";
import type { Files } from "../support/files.ts";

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
type Definitions = Map<string, string[][]>;

/** Releases respell lines without changing their meaning: `1912` as `1912 Jan 1`, and the name `-03` as `%z`. */
function normalized([offset, rule, format, year, month = "Jan", day = "1", time = "0:00"]: string[]): string[] {
  return [offset, rule, /^[-+\d/]+$/.test(format) ? "%z" : format, ...(year ? [year, month, day, time] : [])];
}

function readDefinitions(library: Files): { zones: Definitions; rules: Definitions } {
  const zones: Definitions = new Map();
  const rules: Definitions = new Map();
  const add = (to: Definitions, name: string, fields: string[]): void => {
    to.set(name, [...(to.get(name) ?? []), fields]);
  };
  for (const [path, bytes] of library) {
    if (!ZONE_SOURCE.test(path)) continue;
    let zone = "";
    for (const line of new TextDecoder().decode(bytes).split("\n")) {
      const fields = line.replace(/#.*/, "").match(/\S+/g);
      if (!fields) continue;
      // The format lets a keyword be abbreviated, and a line without one continues a zone.
      const keyword = ["zone", "rule", "link"].find((word) => word.startsWith(fields[0].toLowerCase()));
      if (keyword === "zone") zone = fields[1];
      if (keyword === "rule") add(rules, fields[1], fields.slice(2));
      else if (keyword === "link") add(zones, fields[2], [fields[1]]);
      else add(zones, zone, normalized(keyword ? fields.slice(2) : fields));
    }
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
