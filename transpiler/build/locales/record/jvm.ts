/** A running JVM that answers questions about its locales. */
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { UserError } from "../../../support/errors.ts";
import { inTemporaryFolder } from "../../../support/files.ts";

export const PROGRAM = "LocaleText";
const QUESTIONS_PER_JVM = 100;
/** Every collection empties the caches of names, and there is room enough that none comes in the middle of an answer. */
const FORGETFUL = ["-XX:SoftRefLRUPolicyMSPerMB=0", "-Xmn400m"];

export interface JvmOptions {
  /** The `java` program. */
  readonly java: string;
  readonly classPath?: string;
  readonly flags?: readonly string[];
}

/** `zones-alone` are the zone names of a JVM that has used no other locale. */
export type TextKind = "names" | "patterns" | "digits" | "zones" | "zones-alone";

export interface Jvm {
  /** As in `17`. */
  readonly release: number;
  /** As in `JDK 17.0.15`, with its providers of locale data if they are not the default ones. */
  readonly source: string;
  /** The fields of the answer for each language tag. */
  ask(kind: "locales" | "countries" | TextKind, tags: string[]): Promise<string[][]>;
}

function runToEnd(program: string, args: readonly string[]): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (error) throw new UserError(`Cannot run ${program} (${error.message}). Name a JDK's \`java\` with --java.`);
  if (status !== 0) throw new UserError(`${program} failed:\n${(stdout + stderr).trim()}`);
  return stdout + stderr;
}

/** Java 8's home is a folder inside its JDK. */
function compilerIn(home: string): string {
  const name = process.platform === "win32" ? "javac.exe" : "javac";
  const javac = [join(home, "bin", name), join(home, "../bin", name)].find((path) => existsSync(path));
  if (!javac) throw new UserError(`Recording needs a JDK, and the Java in ${home} has no javac.`);
  return javac;
}

/** Compiles a Java file into `folder`, since Java 8 cannot run a source. `args` make `java` run it. */
export function compileFor(
  { java, classPath, flags = [] }: JvmOptions,
  file: string,
  folder: string,
): Pick<Jvm, "release" | "source"> & { args: string[] } {
  const settings = runToEnd(java, [...flags, "-XshowSettings:properties", "-version"]);
  const [home, version, providers] = ["home", "version", "locale.providers"].map(
    (name) => RegExp(`java\\.${name} = (.*)`).exec(settings)?.[1],
  );
  if (!home || !version) throw new UserError(`${java} is not a JVM: it does not give its home and version.`);
  const path = classPath ? folder + delimiter + classPath : folder;
  runToEnd(compilerIn(home), ["-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", path, "-d", folder, file]);
  return {
    release: Number.parseInt(version.replace(/^1\./, "")),
    source: `JDK ${version.split("-")[0]}${providers ? ` with ${providers}` : ""}`,
    args: ["-XX:TieredStopAtLevel=1", ...FORGETFUL, ...flags, "-cp", path, basename(file, ".java")],
  };
}

interface Running extends Pick<Jvm, "ask"> {
  stop(): Promise<unknown>;
}

function start(java: string, args: readonly string[]): Running {
  const child = spawn(java, args);
  let errors = "";
  child.stderr.on("data", (chunk: Buffer) => (errors += chunk));
  // A JVM that has ended shows in its output.
  child.stdin.on("error", () => {});
  const closed = new Promise((resolve) => child.on("close", resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  const ask: Jvm["ask"] = async (kind, tags) => {
    child.stdin.write(tags.map((tag) => `${kind} ${tag}\n`).join(""));
    const answers: string[][] = [];
    while (answers.length < tags.length) {
      const { done, value } = await lines.next();
      if (done) {
        await closed;
        throw new UserError(`The JVM ended at the ${kind} of ${tags[answers.length]}:\n${errors.trim()}`);
      }
      if (value.startsWith("=")) answers.push(value.slice(1).split("\t"));
    }
    return answers;
  };
  const stop = (): Promise<unknown> => {
    child.kill();
    return closed;
  };
  return { ask, stop };
}

/** `zones-alone` collects garbage, which grows slow as a JVM sees more locales. So its JVM is renewed now and then. */
function startForZones(java: string, args: readonly string[]): Running {
  let running = start(java, args);
  let asked = 0;
  const ask: Jvm["ask"] = async (kind, tags) => {
    const answers: string[][] = [];
    for (const tag of tags) {
      if (++asked > QUESTIONS_PER_JVM && kind === "zones-alone") {
        await running.stop();
        [running, asked] = [start(java, args), 0];
      }
      answers.push(...(await running.ask(kind, [tag])));
    }
    return answers;
  };
  return { ask, stop: () => running.stop() };
}

export function withJvm<T>(options: JvmOptions, work: (jvm: Jvm) => Promise<T>): Promise<T> {
  return inTemporaryFolder(async (folder) => {
    const { args, ...identity } = compileFor(options, join(import.meta.dirname, `${PROGRAM}.java`), folder);
    const [forText, forZones] = [start(options.java, args), startForZones(options.java, args)];
    const ask: Jvm["ask"] = (kind, tags) => (kind.startsWith("zones") ? forZones : forText).ask(kind, tags);
    try {
      return await work({ ...identity, ask });
    } finally {
      await Promise.all([forText.stop(), forZones.stop()]);
    }
  });
}
