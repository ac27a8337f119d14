/** The answers that differ from the JVM's only because CLDR has changed since the version in the JDK. */
import { join } from "node:path";
import { cldrAnswerer } from "./cldr.ts";
import { INTL_LOCALES, QUESTIONS, titleOf } from "./questions.ts";
import { recordedAnswer, type Recording } from "./recording.ts";

/** The version that the changes lead to, and so the one that the host's Intl must have for them to be compared. */
export const CLDR = 48;
export const JDK_CLDR = 39;
export const CLDR_CHANGES = join(import.meta.dirname, "cldr-changes.json");

/** A change counts only where the older CLDR has exactly the JVM's text. */
export function findChanges(jvm: Recording, olderFolder: string, newerFolder: string): Recording {
  const changesOf = (locale: string): [string, string][] => {
    const [older, newer] = [olderFolder, newerFolder].map((folder) => cldrAnswerer(folder, locale));
    return QUESTIONS.flatMap((question): [string, string][] => {
      const recorded = recordedAnswer(jvm, locale, question);
      const [before, after] = [older(question), newer(question)];
      const changed = recorded.split("|").map((text, i) => (text === before[i] ? (after[i] ?? text) : text));
      return changed.join("|") === recorded ? [] : [[titleOf(question), changed.join("|")]];
    });
  };
  return Object.fromEntries(INTL_LOCALES.map((locale) => [locale, Object.fromEntries(changesOf(locale))]));
}
