/** Parses a line, and finds the place and the field at which it fails. */
import { DateTimeFormat, type DateTimeFormatter, DateTimeParserBucket, IllegalFieldValueException } from "joda-time-ts";
import { isNumber, isYear, nameOf, type Token } from "./letters.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Location {
  readonly hint?: string;
  readonly place?: Span;
}

export type Parsed = { readonly value: string } | ({ readonly error: string } & Location);

/** The letter that sets each of Joda's fields. */
const LETTERS: Readonly<Record<string, string>> = {
  centuryOfEra: "C",
  yearOfEra: "Y",
  year: "y",
  weekyear: "x",
  weekOfWeekyear: "w",
  dayOfWeek: "e",
  dayOfYear: "D",
  monthOfYear: "M",
  dayOfMonth: "d",
  hourOfHalfday: "K",
  clockhourOfHalfday: "h",
  hourOfDay: "H",
  clockhourOfDay: "k",
  minuteOfHour: "m",
  secondOfMinute: "s",
};

/** Where the formatter stops reading, or the complement of where it fails. */
function read(formatter: DateTimeFormatter, like: DateTimeFormatter, line: string, start: number): number {
  return formatter.getParser()!.parseInto(new DateTimeParserBucket(0, null, like.getLocale()), line, start);
}

/** What each token takes of the line, as far as they all match. */
function spansIn(line: string, tokens: readonly Token[], formatter: DateTimeFormatter): Span[] {
  const spans: Span[] = [];
  for (const [i, token] of tokens.entries()) {
    const start = spans.at(-1)?.end ?? 0;
    // A year that a number follows at once has only as many digits as letters.
    const isCut = isYear(token) && i + 1 < tokens.length && isNumber(tokens[i + 1]);
    const text = isCut ? line.slice(0, start + token.text.length + Number(/^[-+]/.test(line.slice(start)))) : line;
    const end = read(DateTimeFormat.forPattern(token.text), formatter, text, start);
    if (end < 0) break;
    spans.push({ start, end });
  }
  return spans;
}

function locate(error: unknown, line: string, tokens: readonly Token[], formatter: DateTimeFormatter): Location {
  const stop = read(formatter, formatter, line, 0);
  const spans = spansIn(line, tokens, formatter);
  if (stop < 0) {
    const token = tokens.at(spans.length);
    const hint = token && `Expected ${token.letter ? `the ${nameOf(token)} (${token.text})` : `“${token.text}”`}`;
    return {
      hint,
      place: { start: ~stop, end: ~stop + /^(?:[\p{L}\p{M}]+|\d+|.)?/su.exec(line.slice(~stop))![0].length },
    };
  }
  if (stop < line.length) return { hint: "The pattern has ended", place: { start: stop, end: line.length } };
  if (!(error instanceof IllegalFieldValueException)) return {};
  const index = tokens.findLastIndex(({ letter }) => letter && letter === LETTERS[error.getFieldName()]);
  return index < 0 ? {} : { hint: `No such ${nameOf(tokens[index])!.split(",")[0]}`, place: spans.at(index) };
}

export function parseLine(line: string, tokens: readonly Token[], formatter: DateTimeFormatter): Parsed {
  try {
    return { value: formatter.parseDateTime(line).toString() };
  } catch (error) {
    const { name, message } = error as Error;
    return { error: `${name}: ${message}`, ...(formatter.isParser() && locate(error, line, tokens, formatter)) };
  }
}
