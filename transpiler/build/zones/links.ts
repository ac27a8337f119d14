/** What `joda-time-ts/core` needs beside the host's list of zones to have Joda's ids and aliases. */
import type { PackedZones } from "../../../overrides/joda/zones/packed-format.ts";
import { ZoneFiles } from "../../../overrides/joda/zones/unpack.ts";
import { readZoneInfoMap } from "./zone-file.ts";

/** The zones of places, which Intl lists, and the whole hours, which `intlZoneIds` adds. */
const LISTED = /^(?!Etc\/|US\/|SystemV\/).*\/|^Etc\/GMT[-+]|^UTC$/;

/** Groups are joined by commas. Each is a zone and then its aliases, which leave out a region that is the zone's. */
export function linksIn(zones: PackedZones): string {
  const targets = readZoneInfoMap(Uint8Array.from(new ZoneFiles(zones).read("ZoneInfoMap")!));
  const canonical = (id: string): string => (targets.get(id) === id ? id : canonical(targets.get(id)!));
  const aliases = new Map<string, string[]>();
  for (const id of targets.keys()) {
    // Joda's provider gives DateTimeZone.UTC for "UTC", whatever the map says.
    const zone = id === "UTC" ? id : canonical(id);
    if (zone !== id) aliases.set(zone, [...(aliases.get(zone) ?? []), id]);
    else if (!LISTED.test(id) && !aliases.has(id)) aliases.set(id, []);
  }
  const groupOf = (zone: string): string =>
    [zone, ...aliases.get(zone)!].join(" ").replaceAll(` ${zone.split("/")[0]}/`, " /");
  return [...aliases.keys()].sort().map(groupOf).join(",");
}
