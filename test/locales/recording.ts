/** The JVM's answers. Most parsing answers are the same everywhere, so a locale holds only what differs from English. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { JvmOptions } from "../../transpiler/build/locales/record/jvm.ts";
import { runAnswers } from "./jvm.ts";
import { BUILT_IN_LOCALES, INTL_LOCALES, type Question, QUESTIONS, titleOf } from "./questions.ts";

/** By locale, then by the question's title. The answers for several inputs are joined by `|`. */
export type Recording = Record<string, Record<string, string>>;

export const JVM_ANSWERS = join(import.meta.dirname, "jvm-answers.json");

export function readRecording(path: string): Recording {
  return JSON.parse(readFileSync(path, "utf8"));
}

export function recordedAnswer(recording: Recording, locale: string, question: Question): string {
  return recording[locale][titleOf(question)] ?? recording.en[titleOf(question)];
}

/** The answers of Joda-Time on the JVM: to all questions in the first locale, then in the next. */
export function askJvm(jdk: JvmOptions, locales: readonly string[], questions: readonly Question[]): Promise<string[]> {
  const input = locales.flatMap((locale) =>
    questions.map(({ action, format, zone, inputs }) => [locale, action, format, zone, ...inputs].join("\t")),
  );
  return runAnswers(jdk, input);
}

export async function recordAnswers(jdk: JvmOptions): Promise<Recording> {
  const locales = [...BUILT_IN_LOCALES, ...INTL_LOCALES];
  const lines = await askJvm(jdk, locales, QUESTIONS);
  const answersOf = (locale: string): [string, string][] =>
    QUESTIONS.map((question, i) => [titleOf(question), lines[locales.indexOf(locale) * QUESTIONS.length + i]]);
  const english = answersOf("en");
  return Object.fromEntries(
    locales.map((locale) => [
      locale,
      Object.fromEntries(answersOf(locale).filter(([, answer], i) => locale === "en" || answer !== english[i][1])),
    ]),
  );
}
