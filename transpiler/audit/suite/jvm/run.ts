/** The original suite on the JVM, against a release's own jar. */
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { referenceJar, type Release } from "../../../obtain/index.ts";
import { UserError } from "../../../support/errors.ts";
import { inTemporaryFolder, writeAtomically, writeFile } from "../../../support/files.ts";
import { excerpt, isInstalled, run } from "../../../support/processes.ts";
import { cacheFolder, projectRoot } from "../../../support/project.ts";
import { ROOT_CLASS } from "../layout.ts";

export interface JvmResult {
  readonly name: string;
  readonly failure?: string;
}

const DEPENDENCIES = ["junit:junit:3.8.2", "org.joda:joda-convert:1.9.2"];

/** As in jdk/launch.ts. The locale data is the JDK's default. */
const SETTINGS = ["-Duser.timezone=UTC", "-Duser.language=en", "-Duser.country=US", "-Djava.security.manager=allow"];

async function output(program: string, args: string[], cwd: string): Promise<string> {
  if (!isInstalled(program)) throw new UserError(`Running the suite on the JVM needs ${program} on the PATH.`);
  const outcome = await run(program, args, { cwd });
  if (!outcome.ok) throw new UserError(`${program} failed:\n${excerpt(outcome.output)}`);
  return outcome.output;
}

async function dependencyJar(coordinates: string): Promise<string> {
  const name = `${coordinates.split(":").slice(1).join("-")}.jar`;
  const jar = join(cacheFolder(projectRoot), "jar", name);
  if (existsSync(jar)) return jar;
  await inTemporaryFolder(async (folder) => {
    const goal = ["dependency:copy", `-Dartifact=${coordinates}`, `-DoutputDirectory=${folder}`];
    await output("mvn", ["--batch-mode", "--quiet", ...goal], folder);
    writeAtomically(jar, readFileSync(join(folder, name)));
  });
  return jar;
}

export async function runOnJvm({ files }: Pick<Release, "files">, libraryVersion: string): Promise<JvmResult[]> {
  const jars = [await referenceJar()];
  for (const coordinates of DEPENDENCIES) jars.push(await dependencyJar(coordinates));
  const classPath = ["-cp", [...jars, "classes"].join(delimiter)];
  const text = await inTemporaryFolder(async (folder) => {
    for (const [path, bytes] of files) writeFile(join(folder, "src/test", path), bytes);
    const sources = [...files.keys()].filter((path) => path.endsWith(".java")).map((path) => `src/test/${path}`);
    const runner = join(projectRoot, "transpiler/audit/suite/jvm/RunSuite.java");
    await output(
      "javac",
      ["-J-XX:TieredStopAtLevel=1", "-nowarn", "-encoding", "UTF-8", "-d", "classes", ...classPath, runner, ...sources],
      folder,
    );
    return output("java", [...SETTINGS, `-Djava.io.tmpdir=${folder}`, ...classPath, "RunSuite", ROOT_CLASS], folder);
  });
  return Array.from(text.matchAll(/^(?:passed|failed) (\S+)(?: (.*))?$/gm), ([, name, failure]) => ({ name, failure }));
}
