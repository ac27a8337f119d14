/** Compiled zone files, as `ZoneInfoProvider` reads them: from a release's plain jar, and in the cache by their hash. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { UserError } from "../support/errors.ts";
import { type Files, writeAtomically } from "../support/files.ts";
import { readArchive } from "./archive.ts";
import { hashFiles, tzdbIn } from "./contents.ts";
import { filesUnder } from "./files-under.ts";
import { LOCK, type ZonePin } from "./lock.ts";
import { jarFromMaven } from "./maven.ts";

export const ZONE_SOURCES = "org/joda/time/tz/src/";
export const ZONE_DATA = "org/joda/time/tz/data/";

export interface Zones extends ZonePin {
  /** `ZoneInfoMap`, `Europe/Paris` */
  readonly files: Files;
}

function pathOf(cache: string, hash: string): string {
  return join(cache, "zones", `${hash}.zip`);
}

export function storeZones(cache: string, pin: Omit<ZonePin, "hash">, files: Files): Zones {
  const hash = hashFiles(files);
  writeAtomically(pathOf(cache, hash), zipSync(Object.fromEntries(files), { level: 0 }));
  return { ...pin, hash, files };
}

export function verified(pin: ZonePin, zones: Zones, where: string): Zones {
  if (zones.hash === pin.hash) return { ...pin, files: zones.files };
  throw new UserError(
    `The zones of tz ${pin.tzdb} do not have the pinned hash (see ${LOCK}).\n` +
      `  pinned: ${pin.hash}\n  actual: ${zones.hash}, ${where}`,
  );
}

export function zonesInCache(cache: string, pin: ZonePin): Zones | undefined {
  const path = pathOf(cache, pin.hash);
  if (!existsSync(path)) return undefined;
  const files = readArchive(path);
  return verified(pin, { ...pin, hash: hashFiles(files), files }, `in ${path}. Delete it to obtain them again.`);
}

export async function zonesFromMaven(cache: string, version: string): Promise<Zones> {
  const jar = readArchive(await jarFromMaven(cache, version));
  const files = filesUnder(ZONE_DATA, jar);
  if (!files.has("ZoneInfoMap")) throw new UserError(`The jar of Joda-Time ${version} holds no compiled zones.`);
  return storeZones(cache, { version, tzdb: tzdbIn(jar) }, files);
}
