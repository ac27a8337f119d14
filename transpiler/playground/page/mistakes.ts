/** Patterns that Joda accepts, but that seldom mean what their author wanted. */
import { isWord, type Token } from "./letters.ts";
import type { State } from "./state.ts";

export interface Mistake {
  readonly message: string;
  readonly fix?: { readonly label: string; readonly pattern: string };
}

/** What a rule may ask about the other fields. Each takes a choice of letters. */
interface Surroundings {
  has(letters: string): boolean;
  follows(letters: string): boolean;
  precedes(letters: string): boolean;
}

interface Rule {
  readonly letters: string;
  readonly applies: (around: Surroundings) => boolean;
  /** The letter that was probably meant. */
  readonly meant: string;
  readonly explain: (written: string, meant: string) => string;
}

const HOURS = "HhKk";

const RULES: readonly Rule[] = [
  {
    letters: "D",
    applies: ({ has }) => has("Mm") && !has("d") && (has("M") || !has(HOURS)),
    meant: "d",
    explain: (written, meant) => `${written} is the day of the year, up to 366. The day of the month is ${meant}.`,
  },
  {
    letters: "m",
    applies: ({ follows, precedes }) => !follows(HOURS) && !precedes("s") && (follows("yYdD") || precedes("yYdD")),
    meant: "M",
    explain: (written, meant) => `${written} is the minute. The month is ${meant}.`,
  },
  {
    letters: "M",
    applies: ({ follows, precedes }) => follows(HOURS) && !precedes("yYd"),
    meant: "m",
    explain: (written, meant) => `${written} is the month. The minute is ${meant}.`,
  },
  {
    letters: "yY",
    applies: ({ has }) => has("w") && !has("x"),
    meant: "x",
    explain: (written, meant) =>
      `In Joda, ${written} is the calendar year, which around New Year is not the week's. Beside a week, use ${meant}.`,
  },
  {
    letters: "x",
    applies: ({ has }) => has("MdD") && !has("w"),
    meant: "y",
    explain: (written, meant) => `${written} is the week's year, which differs from ${meant} around New Year.`,
  },
  {
    letters: "hK",
    applies: ({ has }) => !has("a"),
    meant: "H",
    explain: (written, meant) =>
      `${written} cannot tell morning from afternoon. Add the letter a for AM and PM, or use ${meant}.`,
  },
  {
    letters: "S",
    applies: ({ has, follows }) => follows("m") && !has("s"),
    meant: "s",
    explain: (written, meant) => `${written} is a fraction of a second. The second is ${meant}.`,
  },
];

function wrongLetters(tokens: readonly Token[]): Mistake[] {
  const fields = tokens.filter(({ letter }) => letter);
  const isOneOf = (field: Token | undefined, letters: string): boolean => !!field && letters.includes(field.letter!);
  return fields.flatMap((field, i) => {
    const around: Surroundings = {
      has: (letters) => fields.some((each) => isOneOf(each, letters)),
      follows: (letters) => isOneOf(fields[i - 1], letters),
      precedes: (letters) => isOneOf(fields[i + 1], letters),
    };
    const rule = RULES.find(({ letters, applies }) => isOneOf(field, letters) && applies(around));
    if (!rule) return [];
    const meant = rule.meant.repeat(field.text.length);
    const pattern = tokens.map((token) => (token === field ? meant : token.text)).join("");
    return { message: rule.explain(field.text, meant), fix: { label: `Use ${meant}`, pattern } };
  });
}

export function mistakesIn(tokens: readonly Token[], { locale, zone }: State): Mistake[] {
  const mistakes = wrongLetters(tokens);
  const word = tokens.find(isWord);
  if (word && locale.trim() === "") {
    const message = `No locale is set, so ${word.text} is in the language of whichever machine runs the code. This page takes en-US.`;
    mistakes.push({ message });
  }
  if (tokens.some(({ text }) => text.includes("'Z'")) && !/^(Etc\/)?(UTC|GMT)$/.test(zone.trim())) {
    mistakes.push({
      message: "'Z' in quotes is only a letter. It claims UTC, but the time is in your zone. The offset is ZZ.",
    });
  }
  return mistakes;
}
