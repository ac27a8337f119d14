import { ENGLISH_ZONE_NAMES, NAMED_ZONES } from "./english-zone-data.ts";
import { englishVariant, ROOT_VARIANT, variantFields } from "./variant-table.ts";
import { useRecordedZoneNames } from "./zone-names.ts";

/** Marks a name that the JVM lacks. */
export const NO_NAME = "-";

const fieldsByVariant: string[][] = [];

/** The table has four fields for each group of zones: the long and short standard name, then the daylight ones. */
function recordedName(country: string | undefined, group: number, daylight: boolean, long: boolean): string | null {
  if (group < 0) return null;
  const variant = country === undefined ? ROOT_VARIANT : englishVariant(ENGLISH_ZONE_NAMES, country);
  const fields = (fieldsByVariant[variant] ??= variantFields(ENGLISH_ZONE_NAMES, variant));
  const name = fields[group * 4 + (daylight ? 2 : 0) + (long ? 0 : 1)];
  return name === NO_NAME ? null : name;
}

/** -1 for a zone without names. */
export function recordedGroupOf(id: string): number {
  return NAMED_ZONES.findIndex((ids) => ids.includes(id) && ids.split(" ").includes(id));
}

/** `readGroups` gives `recordedGroupOf` for every zone. The package has that in less space, beside its own list of ids. */
export function useEnglishZoneNames(readGroups: () => Map<string, number>): void {
  let read: Map<string, number> | undefined;
  const groups = (): Map<string, number> => (read ??= readGroups());
  useRecordedZoneNames(
    (country, id, daylight, long) => recordedName(country, groups().get(id) ?? -1, daylight, long),
    () => [...groups()].flatMap(([id, group]) => (group < 0 ? [] : [id])),
  );
}

/** Makes English and root zone names those of the JVM, on every host. Nothing is unpacked until a name is asked for. */
export function installEnglishZoneNames(): void {
  useEnglishZoneNames(() => new Map(NAMED_ZONES.flatMap((ids, group) => ids.split(" ").map((id) => [id, group]))));
}
