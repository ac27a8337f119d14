import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { currentLibrary, referenceJar } from "../../transpiler/obtain/index.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { readWording } from "../../transpiler/build/wording/step.ts";
import { portAnswer } from "./answers.ts";
import { englishModules } from "./english-tables.ts";
import { WORDING } from "./questions.ts";
import { askJvm, JVM_ANSWERS, readRecording, recordAnswers } from "./recording.ts";

test("the recorded answers are the JVM's", async () => {
  expect(readRecording(JVM_ANSWERS)).toEqual(recordAnswers(await referenceJar()));
});

test("the built-in English and root text is the JVM's", async () => {
  const modules = await englishModules();
  expect(modules.size).toBe(2);
  for (const [path, text] of modules) expect(readFileSync(join(projectRoot, path), "utf8"), path).toBe(text);
});

test("periods print and parse as on the JVM, in every bundle's language and in those that fall back", async () => {
  const bundles = Object.keys(readWording((await currentLibrary()).files).values).filter(Boolean);
  const tags = bundles.map((suffix) => suffix.slice(1).replaceAll("_", "-"));
  tags.push(..."und xx ko he id nb nb-NO nn-NO no-NO-x-lvariant-NY pt-BR zh-Hant-TW de-CH-1996".split(" "));
  const answers = askJvm(await referenceJar(), tags, [WORDING]);
  expect(tags.map((tag) => [tag, portAnswer(tag, WORDING)])).toEqual(tags.map((tag, i) => [tag, answers[i]]));
});
