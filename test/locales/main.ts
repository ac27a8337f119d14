import { join } from "node:path";
import { parseArgs } from "node:util";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { runCommand, UserError } from "../../transpiler/support/errors.ts";
import { toJson, writeAtomically } from "../../transpiler/support/files.ts";
import { projectRoot, userPath } from "../../transpiler/support/project.ts";
import { CLDR, CLDR_CHANGES, findChanges, JDK_CLDR } from "./cldr-changes.ts";
import { englishModules } from "./english-tables.ts";
import { JDK } from "./jvm.ts";
import { BUILT_IN_LOCALES, INTL_LOCALES } from "./questions.ts";
import { JVM_ANSWERS, readRecording, recordAnswers } from "./recording.ts";

const USAGE = `Usage: npm run locales -- [command]

  (none)             Count how the package's text stands to the JVM's recorded text
  list               The same, with every difference
  record             Record the JVM's answers and the built-in English text anew, with JDK ${JDK}
  cldr OLDER NEWER   Record CLDR's changes, from folders that hold cldr-dates-full ${JDK_CLDR} and ${CLDR}`;

async function compare(lists: boolean): Promise<void> {
  // It loads the package, which recording must not need.
  const { compareLocale, describeDifference, VERDICTS } = await import("./compare.ts");
  const locales = [...BUILT_IN_LOCALES, ...INTL_LOCALES];
  const counts: Record<string, Record<string, number>> = {};
  for (const locale of locales) {
    for (const comparison of compareLocale(locale)) {
      const { question, verdict } = comparison;
      (counts[question.topic] ??= Object.fromEntries(VERDICTS.map((each) => [each, 0])))[verdict]++;
      if (verdict === "unexplained") process.exitCode = 1;
      if (verdict === "unexplained" || (lists && verdict !== "same")) {
        console.log(`${locale} (${verdict}) ${describeDifference(comparison)}`);
      }
    }
  }
  console.log(
    `${locales.length} locales: JDK ${JDK} with CLDR ${JDK_CLDR}, and Intl with CLDR ${process.versions.cldr}`,
  );
  console.table(counts);
}

async function record(): Promise<void> {
  const answers = recordAnswers(await referenceJar());
  for (const [path, text] of await englishModules()) writeAtomically(join(projectRoot, path), text);
  writeAtomically(JVM_ANSWERS, toJson(answers));
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({ options: { help: { type: "boolean" } }, allowPositionals: true });
  const [command, ...folders] = positionals;
  if (values.help) return console.log(USAGE);
  if (command === "cldr" && folders.length === 2) {
    const changes = findChanges(readRecording(JVM_ANSWERS), userPath(folders[0]), userPath(folders[1]));
    return writeAtomically(CLDR_CHANGES, toJson(changes));
  }
  if (folders.length > 0 || ![undefined, "list", "record"].includes(command)) throw new UserError(USAGE);
  await (command === "record" ? record() : compare(command === "list"));
});
