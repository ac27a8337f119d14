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
import { BUILT_IN_LOCALES, INTL_LOCALES } from "./questions.ts";
import { randomTags } from "./random-tags.ts";
import { JVM_ANSWERS, readRecording, recordAnswers } from "./recording.ts";

const SAMPLE_SIZE = 300;
const SWEPT_TAGS = 10_000;
const SWEPT_ZONE_TAGS = 200;
const USAGE = `Usage: npm run locales -- [command]

  record [--java PROGRAM]   Record a JDK's pack anew. JDK ${REFERENCE_JDK} also gives the built-in text.
  check [--java PROGRAM]    Have a JDK print and parse in every locale, and compare with its pack and with none.
                            --seed N gives other random tags. --save keeps a sample of its answers for \`npm test\`.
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

async function check(jdk: JvmOptions, seed: number, saves: boolean): Promise<void> {
  const { differing, readings, usePacks, ZONE_IDS } = await import("./check.ts");
  const { liveCases } = await import("./live-cases.ts");
  const { namesZones, sweepText, sweepZones } = await import("./sweep.ts");
  const { listed, random, odd } = await liveCases(jdk, ZONE_IDS, seed);
  const cases = [...listed, ...random, ...odd];
  const { jdk: release } = cases[0];
  const { count, refused, misread } = readings(cases);
  usePacks(`jdk${release}`);
  const different = differing(cases);
  const [inText, inZones] = await withJvm(jdk, async (jvm) => {
    const tags = await randomTags(jvm, SWEPT_TAGS, seed);
    return [await sweepText(jvm, tags), await sweepZones(jvm, tags.filter(namesZones).slice(-SWEPT_ZONE_TAGS))];
  });
  const faults = [...different, ...inText, ...inZones, ...(release === REFERENCE_JDK ? misread : [])];
  for (const fault of faults) console.log(`${fault}\n`);
  const locales = new Set(cases.map(({ tag }) => tag)).size;
  console.log(
    `JDK ${release}, with its pack: ${different.length} of ${cases.length} texts in ${locales} locales differ`,
  );
  console.log(`Of ${SWEPT_TAGS} random tags, ${inText.length} differ in a name or a pattern`);
  console.log(`Of ${SWEPT_ZONE_TAGS}, ${inZones.length} differ in the name of a zone`);
  console.log(`With no pack: of ${count} that the JVM reads, ${refused} are refused and ${misread.length} misread`);
  if (faults.length > 0) process.exitCode = 1;
  if (!saves) return;
  const usual = [...listed, ...random];
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, i) => usual[Math.floor((i * usual.length) / SAMPLE_SIZE)]);
  const lines = [...sample, ...odd].map(lineOf);
  writeAtomically(join(import.meta.dirname, `samples/jdk${release}.tsv`), `${lines.join("\n")}\n`);
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: {
      java: { type: "string" },
      seed: { type: "string", default: "13" },
      save: { type: "boolean" },
      help: { type: "boolean" },
    },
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
  if (!/^\d+$/.test(values.seed)) throw new UserError(`--seed takes a whole number, and "${values.seed}" is not one.`);
  const jdk = await jodaOn(values.java && /[/\\]/.test(values.java) ? userPath(values.java) : values.java);
  await (command === "record" ? recordPack(jdk) : check(jdk, Number(values.seed), values.save ?? false));
});
