/** Answers the questions with the built package. jvm/Answers.java does the same with Joda-Time. */
import { DateTimeFormat, DateTimeZone, Instant, Locale, Period, PeriodFormat } from "joda-time-ts";
import type { Question } from "./questions.ts";

function answerFor(tag: string, { action, format, zone }: Question, input: string): string {
  const locale = Locale.forLanguageTag(tag);
  if (action === "pattern") return DateTimeFormat.patternForStyle(format, locale);
  if (action === "words") {
    const words = PeriodFormat.wordBased(locale);
    const text = words.print(Period.parse(input));
    return `${text}=${words.parsePeriod(text)}`;
  }
  const formatter = (/^[-FLMS]{2}$/.test(format) ? DateTimeFormat.forStyle(format) : DateTimeFormat.forPattern(format))
    .withLocale(locale)
    .withZone(DateTimeZone.forID(zone))
    .withPivotYear(2000);
  let text = formatter.print(Instant.parse(input));
  if (action === "print") return text;
  // Unlike Java, JavaScript drops the accents of Greek capitals when it is told the language.
  if (action === "parse-upper") text = text.toLocaleUpperCase(tag === "el" ? "en" : tag);
  if (action === "parse-lower") text = text.toLocaleLowerCase(tag);
  return `${Math.trunc(formatter.parseMillis(text) / 1000)}`;
}

export function portAnswer(tag: string, question: Question): string {
  Locale.setDefault(Locale.US);
  DateTimeZone.setDefault(DateTimeZone.UTC);
  const answers = question.inputs.map((input) => {
    try {
      return answerFor(tag, question, input);
    } catch (error) {
      return `!${(error as Error).name}`;
    }
  });
  return answers.join("|");
}
