/** Jars for the JVM to run, which hold the same code and the same zone files as the port. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { zipSync } from "fflate";
import { UserError } from "../support/errors.ts";
import { inTemporaryFolder, readFolder, writeAtomically, writeFile } from "../support/files.ts";
import { report } from "../support/progress.ts";
import { readArchive } from "./archive.ts";
import type { Release } from "./cache.ts";
import { filesUnder } from "./files-under.ts";
import { javac, runJdk } from "./jdk.ts";
import type { ZonePin } from "./lock.ts";
import { dependencyJar, jarFromMaven } from "./maven.ts";
import { isPublished } from "./provenance.ts";
import { ZONE_DATA, ZONE_SOURCES, zonesInCache } from "./zones.ts";

export const JODA_CONVERT = "org.joda:joda-convert:1.9.2";

function writeJar(path: string, entries: readonly (readonly [string, Uint8Array])[]): void {
  writeAtomically(path, zipSync(Object.fromEntries(entries), { level: 0 }));
}

/** The steps of Joda's own build. */
async function buildJar(cache: string, { version, files }: Release, jar: string): Promise<void> {
  const annotations = await dependencyJar(cache, JODA_CONVERT);
  report(`  compiling Joda-Time ${version} for the JVM`);
  await inTemporaryFolder(async (folder) => {
    for (const [path, bytes] of files) writeFile(join(folder, path), bytes);
    await javac(files.keys(), annotations, folder);
    const options = ["-Dorg.joda.time.DateTimeZone.Provider=org.joda.time.tz.UTCProvider", "-cp", "classes"];
    const zones = ["-src", ZONE_SOURCES, "-dst", `classes/${ZONE_DATA}`, ...filesUnder(ZONE_SOURCES, files).keys()];
    await runJdk("java", [...options, "org.joda.time.tz.ZoneInfoCompiler", ...zones], folder);
    const bundles = [...files].filter(([path]) => path.endsWith(".properties"));
    writeJar(jar, [...readFolder(join(folder, "classes")), ...bundles]);
  });
}

/** The published jar where it is known to be made of these sources, else one that is compiled from them. */
export async function jarOf(cache: string, library: Release): Promise<string> {
  if (isPublished(cache, library)) return jarFromMaven(cache, library.version);
  const jar = join(cache, "jar", `built-${library.hash.slice(0, 16)}.jar`);
  if (!existsSync(jar)) await buildJar(cache, library, jar);
  return jar;
}

/** A copy of the jar with other zone files in place of its own. */
export function withZones(cache: string, jar: string, pin: ZonePin | undefined): string {
  if (!pin) return jar;
  const copy = join(cache, "jar", `${basename(jar, ".jar")}-zones-${pin.hash.slice(0, 16)}.jar`);
  if (existsSync(copy)) return copy;
  const zones = zonesInCache(cache, pin);
  if (!zones) throw new UserError(`The zones of tz ${pin.tzdb} are not in the cache: run \`npm run regenerate\`.`);
  writeJar(copy, [
    ...[...readArchive(jar)].filter(([path]) => !path.startsWith(ZONE_DATA)),
    ...Array.from(zones.files, ([path, bytes]) => [ZONE_DATA + path, bytes] as const),
  ]);
  return copy;
}
