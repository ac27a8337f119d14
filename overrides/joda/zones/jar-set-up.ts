// For tests of generated/src. The package has entry points of its own.
import { ZoneInfoProvider } from "../../../generated/src/index.ts";
import { ZONES } from "../../../generated/src/zones.ts";
import { defaultZones } from "./default-provider.ts";
import { addToClassPath, ZONE_FOLDER } from "./embedded.ts";

/** The zones exactly as Joda's jar has them. */
export function useZoneFiles(): void {
  addToClassPath(ZONES);
  defaultZones.makeProvider = () => new ZoneInfoProvider(ZONE_FOLDER);
}
