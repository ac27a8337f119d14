/** The JDK's tools. */
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { writeFile } from "../support/files.ts";
import { excerpt, isInstalled, run } from "../support/processes.ts";

export function hasJdk(): boolean {
  return isInstalled("javac") && isInstalled("java");
}

/** Gives what it printed. */
export async function runJdk(program: "java" | "javac", args: readonly string[], cwd: string): Promise<string> {
  if (!isInstalled(program)) throw new UserError(`This needs a JDK: ${program} is not on the PATH.`);
  const { ok, output } = await run(program, args, { cwd });
  if (!ok) throw new UserError(`${program} failed:\n${excerpt(output)}`);
  return output;
}

/** Compiles the Java files among `paths`, which are relative to `cwd`, into its folder `classes`. */
export async function javac(paths: Iterable<string>, classPath: string, cwd: string): Promise<void> {
  // In a file, because Windows limits the length of a command line.
  const sources = [...paths].filter((path) => path.endsWith(".java"));
  writeFile(join(cwd, "sources.txt"), sources.map((path) => JSON.stringify(path)).join("\n"));
  const options = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-nowarn", "-proc:none", "-encoding", "UTF-8"];
  await runJdk("javac", [...options, "-d", "classes", "-cp", classPath, "@sources.txt"], cwd);
}
