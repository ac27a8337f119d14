import { join } from "node:path";
import { parseArgs } from "node:util";
import { builtInModules, REFERENCE_JDK } from "../../transpiler/build/locales/built-in.ts";
import { type JvmOptions, withJvm } from "../../transpiler/build/locales/record/jvm.ts";
import { record } from "../../transpiler/build/locales/record/record.ts";
import { hasZoneNames, readStore, writeStore } from "../../transpiler/build/locales/store.ts";
import { runCommand, UserError } from "../../transpiler/support/errors.ts";
import { toJson, writeAtomically } from "../../transpiler/support/files.ts";
import { projectRoot, userPath } from "../../transpiler/support/project.ts";
import { lineOf } from "./cases.ts";
import { CLDR, CLDR_CHANGES, findChanges, JDK_CLDR } from "./cldr-changes.ts";
import { jodaOn } from "./jvm.ts";
import { liveCases } from "./live-cases.ts";
import { BUILT_IN_LOCALES, INTL_LOCALES } from "./questions.ts";
import { JVM_ANSWERS, readRecording, recordAnswers } from "./recording.ts";

const SAMPLE_SIZE = 300;
/** docs/locales.md: a variant or an extension changes how some JDKs fall back in these languages. */
const KNOWN_LIMIT = /^(8|11|21|25)\t(zh|yue|no|uz)\b\S*-(1996|u-)/;
const USAGE = `Usage: npm run locales -- [command]

  record [--java PROGRAM]   Record a JDK's pack anew. JDK ${REFERENCE_JDK} also gives the built-in text.
  check [--java PROGRAM]    Have a JDK print and parse in every locale, and compare with its pack and with none.
                            --save keeps a sample of its answers for \`npm test\`.
  (none)                    Count how the text without a pack stands to JDK ${REFERENCE_JDK}'s recorded answers
  list                      The same, with every difference
  cldr OLDER NEWER          Record CLDR's changes, from folders that hold cldr-dates-full ${JDK_CLDR} and ${CLDR}`;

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
    `${locales.length} locales: JDK ${REFERENCE_JDK} with CLDR ${JDK_CLDR}, and Intl with CLDR ${process.versions.cldr}`,
  );
  console.table(counts);
}

async function recordPack(jdk: JvmOptions): Promise<void> {
  const recording = await withJvm(jdk, (jvm) => record(jvm, { hasZoneNames }));
  const all = [...readStore().filter(({ release }) => release !== recording.release), recording];
  const answers = recording.release === REFERENCE_JDK && (await recordAnswers(jdk));
  const modules = await builtInModules(all);
  writeStore(all);
  for (const [path, text] of modules) writeAtomically(join(projectRoot, path), text);
  if (answers) writeAtomically(JVM_ANSWERS, toJson(answers));
  console.log(`Recorded ${recording.source}. \`npm run regenerate\` builds its pack.`);
}

async function check(jdk: JvmOptions, saves: boolean): Promise<void> {
  const { differing, readings, usePacks, ZONE_IDS } = await import("./check.ts");
  const { listed, unlisted } = await liveCases(jdk, ZONE_IDS, 1);
  const cases = [...listed, ...unlisted];
  const { jdk: release } = cases[0];
  const { count, refused, misread } = readings(cases);
  usePacks(`jdk${release}`);
  const different = differing(cases);
  const faults = [
    ...different.filter((lines) => !KNOWN_LIMIT.test(lines)),
    ...(release === REFERENCE_JDK ? misread : []),
  ];
  for (const fault of faults) console.log(`${fault}\n`);
  const locales = new Set(cases.map(({ tag }) => tag)).size;
  console.log(
    `JDK ${release}, with its pack: ${different.length} of ${cases.length} texts in ${locales} locales differ`,
  );
  console.log(`With no pack: of ${count} that the JVM reads, ${refused} are refused and ${misread.length} misread`);
  if (faults.length > 0) process.exitCode = 1;
  if (!saves) return;
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, i) => cases[Math.floor((i * cases.length) / SAMPLE_SIZE)]);
  writeAtomically(join(import.meta.dirname, `samples/jdk${release}.tsv`), `${sample.map(lineOf).join("\n")}\n`);
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { java: { type: "string" }, save: { type: "boolean" }, help: { type: "boolean" } },
    allowPositionals: true,
  });
  const [command, ...folders] = positionals;
  if (values.help) return console.log(USAGE);
  if (command === "cldr" && folders.length === 2) {
    const changes = findChanges(readRecording(JVM_ANSWERS), userPath(folders[0]), userPath(folders[1]));
    return writeAtomically(CLDR_CHANGES, toJson(changes));
  }
  if (folders.length > 0 || ![undefined, "list", "record", "check"].includes(command)) throw new UserError(USAGE);
  if (command !== "record" && command !== "check") return compare(command === "list");
  const jdk = await jodaOn(values.java && /[/\\]/.test(values.java) ? userPath(values.java) : values.java);
  await (command === "record" ? recordPack(jdk) : check(jdk, values.save ?? false));
});
