/** What the letters of a pattern mean. */

export interface Token {
  /** As written in the pattern. */
  readonly text: string;
  /** Absent for literal text. */
  readonly letter?: string;
}

/** A run of one letter is a field. Quotes make letters literal, and an unclosed quote runs to the end. */
export function tokensOf(pattern: string): Token[] {
  return Array.from(pattern.matchAll(/([A-Za-z])\1*|(?:'[^']*'?|[^A-Za-z'])+/g), ([text, letter]) => ({
    text,
    letter,
  }));
}

const NAMES: Readonly<Record<string, string>> = {
  G: "era",
  C: "century of the era",
  Y: "year of the era",
  y: "year",
  x: "week-based year",
  w: "week of the week-based year",
  e: "day of the week, from Monday as 1",
  E: "day of the week",
  D: "day of the year",
  M: "month",
  d: "day of the month",
  a: "half of the day, AM or PM",
  K: "hour of the half-day, 0 to 11",
  h: "hour of the half-day, 1 to 12",
  H: "hour of the day, 0 to 23",
  k: "hour of the day, 1 to 24",
  m: "minute",
  s: "second",
  S: "fraction of the second",
  z: "zone name",
  Z: "zone offset",
};

export const isYear = ({ letter }: Token): boolean => letter === "x" || letter === "y" || letter === "Y";

/** Whether the field is written in a language. */
export function isWord({ letter, text }: Token): boolean {
  return letter !== undefined && ("GEaz".includes(letter) || (letter === "M" && text.length > 2));
}

export const isNumber = (token: Token): boolean => !!token.letter && token.letter !== "Z" && !isWord(token);

function formOf(token: Token): string | undefined {
  const { letter, text } = token;
  if (letter === "G" || letter === "a") return undefined;
  if (letter === "Z") return text.length === 1 ? "without a colon" : "with a colon";
  if (letter === "z") return text.length < 4 ? "short" : "in full, which cannot be parsed";
  if (isWord(token)) return text.length < 4 ? "as a short name" : "as a full name";
  if (isYear(token) && text.length === 2) return "its last two digits";
  if (letter === "S") return text.length === 1 ? "1 digit" : `${text.length} digits`;
  return text.length === 1 ? undefined : `padded to ${text.length} digits`;
}

export function nameOf({ letter, text }: Token): string | undefined {
  if (letter === undefined) return "literal text";
  return letter === "Z" && text.length > 2 ? "zone id" : NAMES[letter];
}

export function meaningOf(token: Token): string {
  const name = nameOf(token);
  if (name === undefined) return "no field: put letters that stand for themselves in single quotes";
  const form = token.letter && name !== "zone id" ? formOf(token) : undefined;
  return form ? `${name}, ${form}` : name;
}
