import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { compileFor, type JvmOptions } from "../../transpiler/build/locales/record/jvm.ts";
import { inTemporaryFolder } from "../../transpiler/support/files.ts";
import { referenceJar } from "../../transpiler/obtain/index.ts";

/** A JDK with Joda-Time. Its default locale is not English, which would hide a fallback to it. */
export async function jodaOn(java: string = "java"): Promise<JvmOptions> {
  return {
    java,
    classPath: await referenceJar(),
    flags: ["-Dfile.encoding=UTF-8", "-Duser.language=fr", "-XX:+UseSerialGC"],
  };
}

/** The output of jvm/Answers.java, in lines. */
export function runAnswers(jdk: JvmOptions, questions: readonly string[]): Promise<string[]> {
  return inTemporaryFolder(async (folder) => {
    const { args } = compileFor(jdk, join(import.meta.dirname, "jvm/Answers.java"), folder);
    const output = execFileSync(jdk.java, args, { input: questions.join("\n"), encoding: "utf8", maxBuffer: 2 ** 28 });
    return output.split(/\r?\n/).slice(0, -1);
  });
}
