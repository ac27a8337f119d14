import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { UserError } from "../../transpiler/support/errors.ts";
import { isInstalled } from "../../transpiler/support/processes.ts";

/** The JDK whose text is recorded. Another has other CLDR data. */
export const JDK = 17;

/** The output of one of the programs in jvm/, in lines. */
export function runJava(program: string, classPath: string = ".", input: string = ""): string[] {
  if (!isInstalled("java")) throw new UserError(`Recording needs JDK ${JDK}, and there is no \`java\` on the PATH.`);
  const version = /\d+/.exec(execFileSync("java", ["--version"], { encoding: "utf8" }))?.[0];
  if (Number(version) !== JDK) throw new UserError(`Recording needs JDK ${JDK}, and \`java\` is JDK ${version}.`);
  const source = join(import.meta.dirname, "jvm", `${program}.java`);
  const flags = ["-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath];
  return execFileSync("java", [...flags, source], { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .split("\n")
    .slice(0, -1);
}
