/** What the cache knows of a library besides the files that its hash covers. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toJson, writeAtomically } from "../support/files.ts";
import { isInstalled } from "../support/processes.ts";
import { readArchive } from "./archive.ts";
import { isInCache } from "./cache.ts";
import { type Contents, hashFiles, tzdbIn, UNKNOWN_TZDB } from "./contents.ts";
import type { Pin } from "./lock.ts";
import { hasJar, jarFromMaven } from "./maven.ts";

interface Provenance {
  readonly tzdb: string;
  /** Whether a registry delivered these very files, so that its jar is made of them. A checkout may be modified. */
  readonly isPublished: boolean;
}

function pathOf(cache: string, hash: string): string {
  return join(cache, "provenance", `${hash}.json`);
}

/** A cache that an earlier version of this tool filled has none. */
function read(cache: string, hash: string): Provenance | undefined {
  return existsSync(pathOf(cache, hash)) ? JSON.parse(readFileSync(pathOf(cache, hash), "utf8")) : undefined;
}

export function isPublished(cache: string, library: Pin): boolean {
  return read(cache, library.hash)?.isPublished ?? isInCache(cache, "library", library);
}

/** To be called before the files are stored. */
export function noteProvenance(cache: string, { version, tzdb, library }: Contents, fromRegistry: boolean): void {
  const hash = hashFiles(library);
  const provenance: Provenance = { tzdb, isPublished: fromRegistry || isPublished(cache, { version, hash }) };
  writeAtomically(pathOf(cache, hash), toJson(provenance));
}

/** The release of the tz database that a library's own zone sources are from. */
export async function tzdbOf(cache: string, library: Pin): Promise<string> {
  const noted = read(cache, library.hash)?.tzdb;
  if (noted !== undefined) return noted;
  const hasRoute = hasJar(cache, library.version) || (isPublished(cache, library) && isInstalled("mvn"));
  return hasRoute ? tzdbIn(readArchive(await jarFromMaven(cache, library.version))) : UNKNOWN_TZDB;
}
