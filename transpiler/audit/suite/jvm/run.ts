/** The original suite on the JVM. */
import { delimiter, join } from "node:path";
import type { Release } from "../../../obtain/index.ts";
import { javac, runJdk } from "../../../obtain/jdk.ts";
import { dependencyJar } from "../../../obtain/maven.ts";
import { JODA_CONVERT } from "../../../obtain/reference-jar.ts";
import { inTemporaryFolder, readFolder, writeFile } from "../../../support/files.ts";
import { cacheFolder, projectRoot } from "../../../support/project.ts";
import { ROOT_CLASS } from "../layout.ts";

export interface JvmResult {
  readonly name: string;
  readonly status: "passed" | "swallowed" | "failed";
  readonly failure?: string;
}

const DEPENDENCIES = ["junit:junit:3.8.2", JODA_CONVERT];

/** As in jdk/launch.ts. The locale data is the JDK's default. */
const SETTINGS = ["-Duser.timezone=UTC", "-Duser.language=en", "-Duser.country=US", "-Djava.security.manager=allow"];

export async function suiteDependencies(cache: string): Promise<string[]> {
  const jars: string[] = [];
  for (const coordinates of DEPENDENCIES) jars.push(await dependencyJar(cache, coordinates));
  return jars;
}

export async function runOnJvm({ files }: Pick<Release, "files">, jar: string): Promise<JvmResult[]> {
  const jars = [jar, ...(await suiteDependencies(cacheFolder(projectRoot)))];
  // Our classes come first, as one of them takes the place of JUnit's.
  const classPath = ["classes", ...jars].join(delimiter);
  const all = new Map([...files, ...readFolder(join(import.meta.dirname, "java"))]);
  const text = await inTemporaryFolder(async (folder) => {
    for (const [path, bytes] of all) writeFile(join(folder, "src/test", path), bytes);
    await javac(
      Array.from(all.keys(), (path) => `src/test/${path}`),
      classPath,
      folder,
    );
    return runJdk(
      "java",
      [...SETTINGS, `-Djava.io.tmpdir=${folder}`, "-cp", classPath, "RunSuite", ROOT_CLASS],
      folder,
    );
  });
  return Array.from(text.matchAll(/^(passed|swallowed|failed) (\S+)(?: (.*))?$/gm), ([, status, name, failure]) => ({
    name,
    status: status as JvmResult["status"],
    failure,
  }));
}
