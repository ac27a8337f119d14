/** One JVM's text, unpacked. */
import { NAMES_PER_ZONE } from "../../../overrides/jdk/java/text/recorded-text.ts";
import { NO_NAME } from "../../../overrides/jdk/java/text/text-table.ts";

/** The fields under each key. overrides/jdk/java/text/recorded-text.ts says what they are. */
export type Table = ReadonlyMap<string, readonly string[]>;
/** By language. Root's is the empty string. */
export type Tables = ReadonlyMap<string, Table>;

export const TEXT_KINDS = ["names", "patterns", "utcNames", "digits"] as const;

export interface ZoneTables {
  /** Each is the ids, joined by spaces, of zones that have the same names in every locale. */
  readonly groups: readonly string[];
  readonly tables: Tables;
}

export interface Recording extends Readonly<Record<(typeof TEXT_KINDS)[number], Tables>> {
  /** As in `17`. */
  readonly release: number;
  /** As in `JDK 17.0.15`. */
  readonly source: string;
  /** Whether `-u-rg-` takes the place of a locale's country. */
  readonly readsRegion: boolean;
  /** The zero of each value of `-u-nu-` that the JVM knows. */
  readonly numberingSystems: Readonly<Record<string, string>>;
  readonly zones: ZoneTables;
}

export function mapValues<K, V, W>(map: ReadonlyMap<K, V>, change: (value: V, key: K) => W): Map<K, W> {
  return new Map([...map].map(([key, value]) => [key, change(value, key)]));
}

export function filterKeys<K, V>(map: ReadonlyMap<K, V>, keeps: (key: K) => boolean): Map<K, V> {
  return new Map([...map].filter(([key]) => keeps(key)));
}

const idsIn = (groups: readonly string[]): string[] => groups.flatMap((group) => group.split(" "));
const groupIndexes = (groups: readonly string[]): Map<string, number> =>
  new Map(groups.flatMap((group, index) => group.split(" ").map((id) => [id, index])));

/** The same names in the columns of other groups, none of which may span two of the present ones. */
export function inGroups({ groups, tables }: ZoneTables, wanted: readonly string[]): ZoneTables {
  const indexes = groupIndexes(groups);
  const columns = wanted.flatMap((group) => {
    const index = indexes.get(group.split(" ")[0]) ?? -1;
    return Array.from({ length: NAMES_PER_ZONE }, (_, i) => index * NAMES_PER_ZONE + i);
  });
  // Keys share their rows, which are long.
  const moved = new Map<readonly string[], string[]>();
  const move = (fields: readonly string[]): string[] =>
    moved.get(fields) ??
    moved
      .set(
        fields,
        columns.map((column) => fields[column] ?? NO_NAME),
      )
      .get(fields)!;
  return { groups: wanted, tables: mapValues(tables, (table) => mapValues(table, move)) };
}

/** The fewest groups that serve all the tables. A zone without a name anywhere is left out. */
export function commonGroups(all: readonly ZoneTables[]): string[] {
  const namesById = all.map(({ groups, tables }) => {
    const rows = [...new Set([...tables.values()].flatMap((table) => [...table.values()]))];
    const names = groups.map((_, i) => rows.flatMap((row) => row.slice(i * NAMES_PER_ZONE, (i + 1) * NAMES_PER_ZONE)));
    const texts = names.map((each) => (each.every((name) => name === NO_NAME) ? "" : each.join("|")));
    const firsts = texts.map((text) => (text ? texts.indexOf(text) : undefined));
    return mapValues(groupIndexes(groups), (index) => firsts[index]);
  });
  const groups = new Map<string, string[]>();
  for (const id of [...new Set(all.flatMap((each) => idsIn(each.groups)))].sort()) {
    const names = namesById.map((each) => each.get(id)).join();
    if (/\d/.test(names)) groups.set(names, [...(groups.get(names) ?? []), id]);
  }
  return [...groups.values()].map((ids) => ids.join(" "));
}

export function regrouped(zones: ZoneTables): ZoneTables {
  return inGroups(zones, commonGroups([zones]));
}
