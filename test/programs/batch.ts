/** Runs many programs in one go, on the JVM or transpiled, since starting either compiler is what takes the time. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { UserError } from "../../transpiler/support/errors.ts";
import { inTemporaryFolder, writeFile } from "../../transpiler/support/files.ts";
import { isInstalled, run } from "../../transpiler/support/processes.ts";
import { bundleMain, findMain } from "../../transpiler/translate/main.ts";
import { writeOutput } from "../../transpiler/translate/output.ts";
import { translate, withRuntime } from "../../transpiler/translate/translate.ts";
import type { SourceFile } from "../../transpiler/compiler/diagnostics.ts";

/** What each program printed, by its class's name. */
export type Outputs = Map<string, string>;

const SEPARATOR = "<<< next program >>>";
const UNCAUGHT = "<<< uncaught >>>";

/** Sources without a main method serve the others. */
export function programsIn(sources: readonly SourceFile[]): string[] {
  return sources
    .filter(({ text }) => text.includes("public static void main("))
    .map(({ path }) => path.replace(/\.java$/, "").replaceAll("/", "."));
}

function withDriver(sources: readonly SourceFile[]): SourceFile[] {
  const calls = programsIn(sources).map(
    (program) => `
      try { ${program}.main(args); } catch (Throwable e) { System.out.println("${UNCAUGHT} " + e); }
      System.out.print("${SEPARATOR}");`,
  );
  const text = `public class Driver { public static void main(String[] args) { ${calls.join("")} } }`;
  return [...sources, { path: "Driver.java", text }];
}

function runDriver(sources: readonly SourceFile[], command: string, args: string[]): Outputs {
  const parts = execFileSync(command, args, { encoding: "utf8", timeout: 120_000, maxBuffer: 2 ** 28 }).split(
    SEPARATOR,
  );
  return new Map(programsIn(sources).map((program, i) => [program, parts[i]]));
}

export function runOnJvm(sources: readonly SourceFile[]): Promise<Outputs> {
  if (!isInstalled("javac")) throw new UserError("This needs a JDK, and javac is not on the PATH.");
  return inTemporaryFolder(async (folder) => {
    const all = withDriver(sources);
    for (const { path, text } of all) writeFile(join(folder, path), text);
    const javac = ["--release", "17", "-encoding", "UTF-8", "-nowarn", ...all.map(({ path }) => path)];
    const { ok, output } = await run("javac", javac, { cwd: folder });
    if (!ok) throw new UserError(`javac rejects the programs:\n${output}`);
    const settings = ["file.encoding=UTF-8", "stdout.encoding=UTF-8", "user.language=en", "user.country=US"];
    const outputs = runDriver(sources, "java", [...settings.map((each) => `-D${each}`), "-cp", folder, "Driver"]);
    for (const [program, output] of outputs) {
      if (output === "" || output.includes(UNCAUGHT)) {
        throw new UserError(`${program} must print something and end normally on the JVM. It printed:\n${output}`);
      }
    }
    return outputs;
  });
}

/** Leaves the TypeScript in `out`, unformatted. */
export async function runTranspiled(sources: readonly SourceFile[], out: string): Promise<Outputs> {
  const compilation = translate(withDriver(sources));
  await writeOutput(out, withRuntime(new Map(compilation.files.map(({ path, text }) => [path, Buffer.from(text)]))));
  return runDriver(sources, process.execPath, await bundleMain(out, findMain(compilation, "Driver"), out));
}
