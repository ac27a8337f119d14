import { EmbeddedJdkText } from "./embedded-text.ts";
import { NAMED_ZONES } from "./english-zone-data.ts";
import { groupOfZone } from "./recorded-text.ts";
import { textSources } from "./text-sources.ts";

/** -1 for a zone without names. */
export function recordedGroupOf(id: string): number {
  return groupOfZone(NAMED_ZONES, id);
}

/** `readGroups` gives `recordedGroupOf` for every zone. The package has that in less space, beside its own list of ids. */
export function useEnglishZoneNames(readGroups: () => Map<string, number>): void {
  textSources.embedded = new EmbeddedJdkText(readGroups);
}

/** Makes English and root zone names those of the JVM, on every host. Nothing is unpacked until a name is asked for. */
export function installEnglishZoneNames(): void {
  useEnglishZoneNames(() => new Map(NAMED_ZONES.flatMap((ids, group) => ids.split(" ").map((id) => [id, group]))));
}
