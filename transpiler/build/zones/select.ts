/** Compiled zones for a pin, whichever route is open. */
import { join } from "node:path";
import { findInCache } from "../../obtain/cache.ts";
import { hashFiles } from "../../obtain/contents.ts";
import { filesUnder } from "../../obtain/files-under.ts";
import { obtain, type Release } from "../../obtain/index.ts";
import { LOCK, readLock, ZONE_FOLDER, type ZonePin } from "../../obtain/lock.ts";
import { hasJar } from "../../obtain/maven.ts";
import { NotOffered } from "../../obtain/not-offered.ts";
import { fetchBy, usesGit } from "../../obtain/routes.ts";
import { storeZones, verified, ZONE_SOURCES, type Zones, zonesFromMaven, zonesInCache } from "../../obtain/zones.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { isExpected, UserError } from "../../support/errors.ts";
import { type Files, readFolder, writeFile } from "../../support/files.ts";
import { isInstalled } from "../../support/processes.ts";
import { report } from "../../support/progress.ts";
import { cacheFolder } from "../../support/project.ts";
import { bundleIn } from "../context.ts";
import { compileLibrary } from "../library.ts";
import { staged } from "../staging.ts";
import { PROGRAMS, runInWorker } from "./worker.ts";

/** Translates a release, to run its `ZoneInfoCompiler` on `sources`. */
export function compileZonesWith(root: string, library: Release, sources: Files): Promise<Files> {
  report(`  compiling zones with Joda-Time ${library.version}`);
  const { files } = compileLibrary(library, root, false);
  return staged(root, ["overrides", "package.json", "tsconfig.json"], async (staging) => {
    for (const { path, text } of files) writeFile(join(staging, SOURCE_FOLDER, path), text);
    return runInWorker(await bundleIn(staging, PROGRAMS.compile), sources, "The zone sources do not compile");
  });
}

/** The release's own compiler gives the files of its jar. The zones must not wait until it can be translated. */
async function zonesFromGit(root: string, version: string): Promise<Zones> {
  const { tzdb, library: files } = await fetchBy("git", "library", version);
  const sources = filesUnder(ZONE_SOURCES, files);
  const release = { version, hash: hashFiles(files), directory: "", files };
  let compiled: Files;
  try {
    compiled = await compileZonesWith(root, release, sources);
  } catch (error) {
    if (!isExpected(error)) throw error;
    report(`  Joda-Time ${version} cannot compile its zones here: ${error.message.split("\n")[0]}`);
    compiled = await compileZonesWith(root, await obtain(root, "library", readLock(root).library), sources);
  }
  return storeZones(cacheFolder(root), { version, tzdb }, compiled);
}

export function zonesOfRelease(root: string, version: string): Promise<Zones> {
  return usesGit() ? zonesFromGit(root, version) : zonesFromMaven(cacheFolder(root), version);
}

/** The hash decides, so a pinned release may come from its jar when the repository has no such tag. */
async function pinnedRelease(root: string, version: string): Promise<Zones> {
  const cache = cacheFolder(root);
  if (hasJar(cache, version)) return zonesFromMaven(cache, version);
  return zonesOfRelease(root, version).catch((error: unknown) => {
    if (error instanceof NotOffered && usesGit() && isInstalled("mvn")) return zonesFromMaven(cache, version);
    throw error;
  });
}

/** `library` is the pinned one, which compiles the committed sources. */
export async function obtainZones(root: string, pin: ZonePin, library: Release): Promise<Zones> {
  const cache = cacheFolder(root);
  const cached = zonesInCache(cache, pin);
  if (cached) return cached;
  if (pin.version) return verified(pin, await pinnedRelease(root, pin.version), `from Joda-Time ${pin.version}`);
  const sources = readFolder(join(root, ZONE_FOLDER));
  if (sources.size === 0) throw new UserError(`${LOCK} pins the zones in ${ZONE_FOLDER}, which is missing.`);
  const compiled = storeZones(cache, pin, await compileZonesWith(root, library, sources));
  return verified(pin, compiled, `compiled from ${ZONE_FOLDER}`);
}

/**
 * Nothing stands for the library's own zones. A library that is tried in place of the pin keeps those, unless they are
 * the very sources that the pinned zones replace. It never needs a client for the pin's sake.
 */
export async function zonesFor(root: string, library: Release, isPin: boolean): Promise<Zones | undefined> {
  const lock = readLock(root);
  if (!lock.zones) return undefined;
  if (isPin) return obtainZones(root, lock.zones, library);
  const pinned = findInCache(cacheFolder(root), "library", lock.library.version, lock.library.hash);
  const [own, replaced] = [library, pinned].map((each) => each && hashFiles(filesUnder(ZONE_SOURCES, each.files)));
  return own === replaced ? zonesInCache(cacheFolder(root), lock.zones) : undefined;
}
