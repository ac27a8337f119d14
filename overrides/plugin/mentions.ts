// Reads JavaScript as words, so that it needs no parser. Whatever is in doubt counts as a use of any kind.
import { ANY_ARITY, type Arity, NUMBER_FIRST } from "./graph.ts";

/** How an application uses a class. */
export interface Use {
  readonly constructions: Set<Arity>;
  /** It goes where it cannot be followed, and may be constructed or extended there. */
  escapes: boolean;
  isExtended: boolean;
}

const COMMENT_LINES = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\.\.\.|\S/g;
const NUMBER = /^\(\s*(-?\d[\w.]*|Date\.now\(\))\s*[,)]/;
const LONGEST_CALL = 600;

/** Only those that start a line, and that cannot be the text of a template with code in it. */
export function withoutComments(code: string): string {
  return code.replace(COMMENT_LINES, (comment) => (/`|\$\{/.test(comment) ? comment : ""));
}

/** The number of arguments in a list that starts at `offset`. */
export function arityAt(code: string, offset: number): Arity {
  if (code[offset] !== "(") return ANY_ARITY;
  let [depth, commas, last] = [0, 0, ""];
  for (const [token] of code.slice(offset, offset + LONGEST_CALL).matchAll(TOKEN)) {
    // A pattern, a comment, a template or markup may hide brackets and commas.
    if (/^["'/`<]$/.test(token) || (token === "..." && depth === 1)) break;
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token) && --depth === 0) return last === "(" || last === "," ? commas : commas + 1;
    else if (token === "," && depth === 1) commas++;
    last = token;
  }
  return ANY_ARITY;
}

/** Each word of the code that `isWanted`, with the offset at which it ends. */
export function* wordsIn(code: string, isWanted: (word: string) => boolean): Generator<[word: string, end: number]> {
  for (const { 0: word, index } of code.matchAll(/[\w$]+/g)) if (isWanted(word)) yield [word, index + word.length];
}

/** Adds what the mention of a class that ends at `end` does with it. */
export function noteUse(use: Use, code: string, word: string, end: number): void {
  const start = end - word.length;
  const before = code.slice(Math.max(0, start - 80), start).replace(/([\w$]+\.)+$/, "");
  if (/^\s*\.(?!\s*(prototype|bind|call|apply)\b)/.test(code.slice(end, end + 80))) return;
  if (/\binstanceof\s+$/.test(before)) return;
  if (/\bnew\s+$/.test(before)) {
    const arity = arityAt(code, end);
    use.constructions.add(arity > 0 && NUMBER.test(code.slice(end, end + 80)) ? arity + NUMBER_FIRST : arity);
  } else use.escapes = true;
  if (/\bextends\s+$/.test(before)) use.isExtended = true;
}
