import type { int } from "../../../../runtime/types.ts";
import { MULTILINE, UNICODE_CLASSES, UNIX_LINES } from "./flags.ts";
import { assertion, type Node } from "./nodes.ts";
import { type CharTest, testOf } from "./properties.ts";

export function lineEndTest(flags: int): CharTest {
  return testOf(flags & UNIX_LINES ? "\\n" : "\\n\\r\\x85\\u2028\\u2029");
}

/** The length of the line end at an index: zero for none, and for the middle of CRLF. */
function lineEndAt(text: string, index: int, flags: int): int {
  if (flags & UNIX_LINES) return Number(text[index] === "\n");
  if (text[index - 1] === "\r" && text[index] === "\n") return 0;
  return /^\r\n|^[\n\r\x85\u2028\u2029]|/.exec(text.slice(index, index + 2))![0].length;
}

function isInWord(text: string, index: int, word: RegExp): boolean {
  const [character] = text.slice(index, index + 2);
  if (character === undefined || word.test(character)) return character !== undefined;
  // A mark belongs to the letter or digit that it follows.
  return /\p{Mn}/u.test(character) && /[\p{L}\p{Nd}]\p{Mn}*$/u.test(text.slice(0, index));
}

function isBoundary(text: string, index: int, flags: int): boolean {
  const word = flags & UNICODE_CLASSES ? /[\p{Alpha}\p{M}\p{Nd}\p{Pc}\p{Join_C}]/u : /[\p{L}\p{Nd}_]/u;
  const previous = index - (text.codePointAt(index - 2)! > 0xffff ? 2 : 1);
  return (index > 0 && isInWord(text, previous, word)) !== isInWord(text, index, word);
}

/** For `^`, `$`, or the letter of `\A`, `\z`, `\Z`, `\G`, `\b` or `\B`. */
export function anchor(mark: string, flags: int): Node {
  const isPerLine = Boolean(flags & MULTILINE);
  const isLineEnd = lineEndTest(flags);
  return assertion(({ text, previousEnd }, index) => {
    if (mark === "b" || mark === "B") return isBoundary(text, index, flags) === (mark === "b");
    if (mark === "G") return index === previousEnd;
    if (mark === "^" && isPerLine) {
      const followsEnd = index === 0 || isLineEnd(text.charCodeAt(index - 1));
      return index < text.length && followsEnd && lineEndAt(text, index - 1, flags) < 2;
    }
    if (mark === "^" || mark === "A") return index === 0;
    const length = mark === "z" ? 0 : lineEndAt(text, index, flags);
    return index + length === text.length || (mark === "$" && isPerLine && length > 0);
  });
}
