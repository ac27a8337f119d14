/** Joda-Time's files, from the cache or else by a route, verified against the pin. */
import { existsSync, statSync } from "node:fs";
import { UserError } from "../support/errors.ts";
import { cacheFolder, projectRoot } from "../support/project.ts";
import { checkVersion, compareVersions } from "../support/versions.ts";
import { readArchive } from "./archive.ts";
import { findInCache, LOCAL, type Release, storeInCache } from "./cache.ts";
import { contentsOf, hashFiles, type Part, readCheckout } from "./contents.ts";
import { LOCK, type Pin, readLock, readOrigin } from "./lock.ts";
import { jarFromMaven } from "./maven.ts";
import { packagedSuite } from "./packaged.ts";
import { noteProvenance } from "./provenance.ts";
import { jarOf, withZones } from "./reference-jar.ts";
import { fetchRelease, usesGit, withBundles } from "./routes.ts";

export type { Release };

/** Without either, the pin. */
export interface Choice {
  readonly version?: string;
  readonly from?: string;
}

/** A library, and the suite that checks it: its own tests where they came with it, else the pinned ones. */
export interface Selection {
  readonly library: Release;
  readonly suite: Pin;
}

export async function obtain(
  root: string,
  part: Part,
  { version, hash }: { version: string; hash?: string },
): Promise<Release> {
  const verify = (actual: string, where: string): void => {
    if (hash === undefined || actual === hash) return;
    throw new UserError(
      `The ${part} of Joda-Time ${version} does not have the pinned hash (see ${LOCK}).\n` +
        `  pinned: ${hash}\n  actual: ${actual}, ${where}`,
    );
  };
  const cache = cacheFolder(root);
  const cached = findInCache(cache, part, version, hash);
  if (cached) {
    verify(cached.hash, `in ${cached.directory}`);
    return cached;
  }
  const contents = await fetchRelease(cache, part, version, version === packagedSuite(root)?.version);
  verify(hashFiles(contents[part]), "as downloaded");
  noteProvenance(cache, contents, contents.isPublished);
  const other = part === "library" ? "suite" : "library";
  if (contents[other].size > 0 && !findInCache(cache, other, version)) {
    storeInCache(cache, other, version, contents[other]);
  }
  return storeInCache(cache, part, version, contents[part]);
}

function suitePin(root: string, { version, hash }: Release): Pin {
  return (
    [readLock(root).suite, packagedSuite(root)].find((pin) => pin?.hash === hash) ?? { version, hash, route: "git" }
  );
}

async function selectPath(root: string, path: string): Promise<Selection> {
  if (!existsSync(path)) throw new UserError(`${path} does not exist.`);
  const cache = cacheFolder(root);
  const entries = statSync(path).isDirectory() ? readCheckout(path) : readArchive(path);
  const contents = await withBundles(cache, contentsOf(path, entries));
  const { version, library, suite } = contents;
  noteProvenance(cache, contents, false);
  return {
    library: storeInCache(cache, "library", version, library, LOCAL),
    suite:
      suite.size > 0
        ? suitePin(root, storeInCache(cache, "suite", version, suite, LOCAL))
        : borrowedSuite(root, version),
  };
}

/** For a release that came without tests. Those of a later release may use API that it lacks. */
function borrowedSuite(root: string, version: string): Pin {
  const { suite } = readLock(root);
  return compareVersions(suite.version, version) > 0 ? (packagedSuite(root) ?? suite) : suite;
}

export async function select(root: string, { version, from }: Choice): Promise<Selection> {
  const lock = readLock(root);
  if (version !== undefined && from !== undefined) throw new UserError("Give a version or --from, not both.");
  if (from !== undefined) return selectPath(root, from);
  if (version === undefined || version === lock.library.version) {
    return { library: await obtain(root, "library", lock.library), suite: lock.suite };
  }
  const library = await obtain(root, "library", { version: checkVersion(version) });
  // Not whatever the cache happens to hold: the same command must choose the same suite each time.
  const borrowed = borrowedSuite(root, version);
  if (version === borrowed.version || !usesGit()) return { library, suite: borrowed };
  return { library, suite: suitePin(root, await obtain(root, "suite", { version })) };
}

/** The library that generated/ was made from. Paths are as in a jar, with `LICENSE.txt` and `NOTICE.txt` at the top. */
export function currentLibrary(root: string = projectRoot): Promise<Release> {
  return obtain(root, "library", readOrigin(root).library);
}

/** The suite for that library, under `java/` and `resources/`. */
export function currentSuite(root: string = projectRoot): Promise<Release> {
  return obtain(root, "suite", readOrigin(root).suite);
}

/** The jar that the JVM checks run: the current library with the current zones, or else a release's plain jar. */
export async function referenceJar(version?: string, root: string = projectRoot): Promise<string> {
  const cache = cacheFolder(root);
  if (version !== undefined) return jarFromMaven(cache, checkVersion(version));
  return withZones(cache, await jarOf(cache, await currentLibrary(root)), readOrigin(root).zones);
}
