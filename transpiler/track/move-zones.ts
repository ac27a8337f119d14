/** Moves the pin of the zones, and leaves the library where it is. */
import { recover } from "../build/staging.ts";
import { compileZonesWith, obtainZones, zonesOfRelease } from "../build/zones/select.ts";
import { filesUnder } from "../obtain/files-under.ts";
import { readZoneSources } from "../obtain/iana.ts";
import { obtain, type Release } from "../obtain/index.ts";
import { type Lock, readLock } from "../obtain/lock.ts";
import { tzdbOf } from "../obtain/provenance.ts";
import { newestRelease } from "../obtain/routes.ts";
import { storeZones, ZONE_SOURCES, type Zones } from "../obtain/zones.ts";
import type { Files } from "../support/files.ts";
import { phase, report } from "../support/progress.ts";
import { cacheFolder } from "../support/project.ts";
import { checkVersion, compareVersions } from "../support/versions.ts";
import { move, type Result } from "./move.ts";
import { compiledZoneChanges, isNewerTzdb } from "./zone-changes.ts";

/** Without either, those of the newest release. */
export interface ZoneChoice {
  readonly version?: string;
  readonly path?: string;
}

interface Candidate {
  readonly zones: Zones;
  readonly zoneSources?: Files;
  readonly warning?: string;
}

async function fromPath(root: string, path: string, library: Release): Promise<Candidate> {
  const { tzdb, files, warning } = readZoneSources(path, filesUnder(ZONE_SOURCES, library.files));
  if (warning) report(`Warning: ${warning}`);
  const zones = storeZones(cacheFolder(root), { tzdb }, await compileZonesWith(root, library, files));
  return { zones, zoneSources: files, warning };
}

async function presentFiles(root: string, { zones }: Lock, library: Release): Promise<Files> {
  if (zones) return (await obtainZones(root, zones, library)).files;
  return compileZonesWith(root, library, filesUnder(ZONE_SOURCES, library.files));
}

export async function moveZones(root: string, choice: ZoneChoice): Promise<Result> {
  recover(root);
  const before = readLock(root);
  const library = await obtain(root, "library", before.library);
  const tzdb = before.zones?.tzdb ?? (await tzdbOf(cacheFolder(root), library));
  const unchanged = (text: string): Result => ({ outcome: "unchanged", text: `${text}: the zones of tz ${tzdb}.\n` });

  const isNamed = choice.version !== undefined || choice.path !== undefined;
  const version = isNamed ? choice.version : await phase("Finding the newest release", newestRelease);
  if (version !== undefined && version === before.zones?.version)
    return unchanged(isNamed ? "Already pinned" : "Already newest");
  if (!isNamed && compareVersions(version!, before.zones?.version ?? library.version) <= 0)
    return unchanged("Already newest");

  const { zones, zoneSources, warning } = await phase("Obtaining the zones", async (): Promise<Candidate> => {
    if (choice.path !== undefined) return fromPath(root, choice.path, library);
    return { zones: await zonesOfRelease(root, checkVersion(version!)) };
  });
  const isSame = zones.hash === before.zones?.hash && zones.tzdb === tzdb;
  if (!isNamed && (isSame || isNewerTzdb(tzdb, zones.tzdb))) return unchanged("Already newest");
  if (isSame && zones.version === before.zones?.version) return unchanged("Already pinned");

  return move(root, {
    title: `Move the zones from tz ${tzdb} to tz ${zones.tzdb}`,
    before,
    after: { library, suite: before.suite, zones },
    zones: compiledZoneChanges(await presentFiles(root, before, library), zones.files),
    zoneNote: warning && `**Warning.** ${warning}`,
    zoneSources,
  });
}
