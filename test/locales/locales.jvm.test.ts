import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { REFERENCE_JDK } from "../../transpiler/build/locales/built-in.ts";
import { packOf } from "../../transpiler/build/locales/pack.ts";
import { withJvm } from "../../transpiler/build/locales/record/jvm.ts";
import { record } from "../../transpiler/build/locales/record/record.ts";
import { hasZoneNames, readStore } from "../../transpiler/build/locales/store.ts";
import { readWording } from "../../transpiler/build/wording/step.ts";
import { currentLibrary } from "../../transpiler/obtain/index.ts";
import { inTemporaryFolder } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { runModule } from "../package/run.ts";
import { portAnswer } from "./answers.ts";
import { jodaOn } from "./jvm.ts";
import { WORDING } from "./questions.ts";
import { askJvm, JVM_ANSWERS, readRecording, recordAnswers } from "./recording.ts";

const jdk = await jodaOn();

test(`the recording of JDK ${REFERENCE_JDK} is what the JVM says now`, { timeout: 600_000 }, async () => {
  const stored = readStore().find(({ release }) => release === REFERENCE_JDK);
  const live = await withJvm(jdk, (jvm) => record(jvm, { hasZoneNames }));
  expect(live.release).toBe(REFERENCE_JDK);
  expect(packOf({ ...live, source: stored.source }, true)).toEqual(packOf(stored, true));
});

test("the recorded answers are the JVM's", async () => {
  expect(readRecording(JVM_ANSWERS)).toEqual(await recordAnswers(jdk));
});

test("periods print and parse as on the JVM, in every bundle's language and in those that fall back", async () => {
  const bundles = Object.keys(readWording((await currentLibrary()).files).values).filter(Boolean);
  const tags = bundles.map((suffix) => suffix.slice(1).replaceAll("_", "-"));
  tags.push(..."und xx ko he id nb nb-NO nn-NO no-NO-x-lvariant-NY pt-BR zh-Hant-TW de-CH-1996".split(" "));
  const answers = await askJvm(jdk, tags, [WORDING]);
  expect(tags.map((tag) => [tag, portAnswer(tag, WORDING)])).toEqual(tags.map((tag, i) => [tag, answers[i]]));
});

describe("joda-time-ts record-locales", () => {
  const recordTo = (out, ...args) =>
    spawnSync(
      process.execPath,
      [join(projectRoot, "dist/locales/record/command.js"), "record-locales", "--out", out, ...args],
      {
        encoding: "utf8",
        env: { ...process.env, JAVA_HOME: "" },
      },
    );

  test("records a JVM with flags of its own", () =>
    inTemporaryFolder(async (folder) => {
      const out = join(folder, "text.mjs");
      const { stdout, stderr } = recordTo(out, "--languages", "de", "--", "-Djava.locale.providers=COMPAT");
      expect(stdout + stderr).toMatch(/^Wrote .* JDK 17\S* with COMPAT for de/);
      const use = `import { DateTime, DateTimeZone } from "joda-time-ts";
        console.log(new DateTime(0, DateTimeZone.forID("Europe/Vienna")).plusMonths(9).toString("MMM zzzz", "de-AT"));`;
      expect(runModule(readFileSync(out, "utf8") + use)).toBe("Okt Mitteleuropäische Zeit");
    }));

  test.each([
    [["--languages", "nl-BE"], '"nl-BE" is not one'],
    [["--languages", "xx"], "has no text for xx"],
    [["--java", "no-such-java"], "Cannot run no-such-java"],
    [["--", "-XX:NoSuchFlag"], "NoSuchFlag"],
  ])("refuses %j and leaves the last pack", (args, message) =>
    inTemporaryFolder(async (folder) => {
      const out = join(folder, "text.js");
      writeFileSync(out, "kept");
      expect(recordTo(out, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
      expect(readFileSync(out, "utf8")).toBe("kept");
    }),
  );
});
