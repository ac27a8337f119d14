/** The library's sources and the reference jar, through `mvn` and the machine's own settings. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { type Files, inTemporaryFolder, writeAtomically } from "../support/files.ts";
import { excerpt, isInstalled, run } from "../support/processes.ts";
import { report } from "../support/progress.ts";
import { readArchive } from "./archive.ts";
import { versionInPom } from "./contents.ts";
import { NotOffered } from "./not-offered.ts";

const JODA = "joda-time:joda-time";

/** Runs in an empty folder, where no pom.xml takes part. */
function withArtifact<T>(
  coordinates: string,
  what: string,
  read: (path: string) => T,
  flags: string[] = [],
): Promise<T> {
  if (!isInstalled("mvn")) throw new UserError(`Obtaining ${what} needs mvn, which is not on the PATH.`);
  report(`  asking mvn for ${what}`);
  return inTemporaryFolder(async (cwd) => {
    const target = join(cwd, "artifact");
    const goal = ["dependency:copy", `-Dartifact=${coordinates}`, `-DoutputDirectory=${target}`];
    const { ok, output } = await run("mvn", ["--batch-mode", "--quiet", ...flags, ...goal], { cwd });
    if (ok && existsSync(target)) return read(join(target, readdirSync(target)[0]));
    if (/(Could not find artifact|Failure to find) joda-time:|joda-time:joda-time:\S+ was not found in/.test(output)) {
      throw new NotOffered(`The Maven registry does not offer ${what}.`);
    }
    throw new UserError(`mvn could not obtain ${what}:\n${excerpt(/^\[ERROR].*/m.exec(output)?.[0] ?? output)}`);
  });
}

export function sourcesFromMaven(version: string): Promise<Files> {
  return withArtifact(`${JODA}:${version}:jar:sources`, `the sources of Joda-Time ${version}`, readArchive);
}

function jarPath(cache: string, coordinates: string): string {
  return join(cache, "jar", `${coordinates.split(":").slice(1).join("-")}.jar`);
}

export function hasJar(cache: string, version: string): boolean {
  return existsSync(jarPath(cache, `${JODA}:${version}`));
}

export function jarFromMaven(cache: string, version: string): Promise<string> {
  return dependencyJar(cache, `${JODA}:${version}`, `the jar of Joda-Time ${version}`);
}

/** `coordinates` are like `junit:junit:3.8.2`. */
export async function dependencyJar(cache: string, coordinates: string, what: string = coordinates): Promise<string> {
  const jar = jarPath(cache, coordinates);
  if (!existsSync(jar)) {
    await withArtifact(`${coordinates}:jar`, what, (path) => {
      readArchive(path); // A damaged jar must not reach the cache.
      writeAtomically(jar, readFileSync(path));
    });
  }
  return jar;
}

export async function newestInMaven(): Promise<string> {
  const read = (pom: string): string | undefined => versionInPom(readFileSync(pom));
  const version = await withArtifact(`${JODA}:RELEASE:pom`, "the newest release of Joda-Time", read, [
    "--update-snapshots",
  ]);
  if (!version) throw new UserError("The pom of Joda-Time's newest release states no version.");
  return version;
}
