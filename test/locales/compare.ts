/** Sorts the port's answers by how they stand to the JVM's. */
import { portAnswer } from "./answers.ts";
import { CLDR_CHANGES } from "./cldr-changes.ts";
import { type Question, QUESTIONS, titleOf } from "./questions.ts";
import { JVM_ANSWERS, readRecording, recordedAnswer } from "./recording.ts";

export const VERDICTS = ["same", "CLDR version", "unexplained"] as const;

export interface Comparison {
  readonly question: Question;
  readonly jvm: string;
  readonly port: string;
  readonly verdict: (typeof VERDICTS)[number];
}

const recording = readRecording(JVM_ANSWERS);
const changes = readRecording(CLDR_CHANGES);

const languageOf = (locale: string): string => locale.split("-")[0];

/** Quotes around a word without ASCII letters mean nothing, and Intl does not show whether CLDR has them. */
function unquoted(pattern: string): string {
  return pattern.replace(/'([^']+)'/g, (quoted, word: string) => (/[a-z]/i.test(word) ? quoted : word));
}

/** Whether CLDR has changed a style's pattern, or a name that it shows. */
function restsOnChange(locale: string, { format }: Question): boolean {
  const pattern = recording[locale][`pattern ${format}`] ?? recording.en[`pattern ${format}`];
  const fields = pattern.replace(/'[^']*'/g, " ").match(/([a-z])\1*/gi)!;
  const titles = [`pattern ${format}`, ...fields.map((field) => `print ${field}`)];
  return titles.some((title) => changes[locale]?.[title]) || Boolean(changes[languageOf(locale)]?.[titles[0]]);
}

function verdictOf(locale: string, question: Question, jvm: string, port: string): Comparison["verdict"] {
  if (port === jvm) return "same";
  const title = titleOf(question);
  let changed = changes[locale]?.[title];
  if (question.topic === "patterns" && question.format[0] !== "-") {
    // The date's own pattern is built in. Where it is not CLDR's Gregorian one, only the language shows the change.
    const date = `pattern ${question.format[0]}-`;
    const dateIn = (tag: string): string => recording[tag]?.[date] ?? recording.en[date];
    const source = changed ? locale : languageOf(locale);
    changed = changes[source]?.[title]?.replace(changes[source][date] ?? dateIn(source), dateIn(locale));
  }
  if (changed !== undefined && unquoted(port) === unquoted(changed)) return "CLDR version";
  return question.topic === "styles" && restsOnChange(locale, question) ? "CLDR version" : "unexplained";
}

export function compareLocale(locale: string): Comparison[] {
  return QUESTIONS.map((question) => {
    const [jvm, port] = [recordedAnswer(recording, locale, question), portAnswer(locale, question)];
    return { question, jvm, port, verdict: verdictOf(locale, question, jvm, port) };
  });
}

export function describeDifference({ question, jvm, port }: Comparison): string {
  return `${titleOf(question)}: ${jvm} on the JVM, ${port} here`;
}
