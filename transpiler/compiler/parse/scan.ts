/**
 * One pass before java-parser. It collects comments, checks brackets, and masks comments and literals with plain ones
 * of the same length: java-parser's patterns overflow the stack on long ones, refuse some that are valid, and do not
 * say what is wrong with a bad one. Values are read later from the real text, by offset.
 */
import type { Comment } from "./comments.ts";
import { MAX_BRACKET_DEPTH } from "./limits.ts";
import type { SourceText } from "./source-text.ts";

export interface Scan {
  masked: string;
  comments: Comment[];
}

const LANDMARK =
  /\/[/*]|["'()[\]{}]|\.\s*super(?=\s*\()|(?<![\p{ID_Continue}\p{Sc}])(?:0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*)/gu;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Gives nothing when the text is too broken to parse. */
export function scan(source: SourceText): Scan | undefined {
  const { text } = source;
  const landmarks = new RegExp(LANDMARK);
  const pieces: string[] = [];
  const comments: Comment[] = [];
  const open: number[] = [];
  let copied = 0;

  function mask(start: number, replacement: string): void {
    pieces.push(text.slice(copied, start), replacement);
    copied = landmarks.lastIndex = start + replacement.length;
  }
  function fail(offset: number, message: string): undefined {
    source.report(offset, message);
    return undefined;
  }

  for (let match = landmarks.exec(text); match; match = landmarks.exec(text)) {
    const [found] = match;
    const start = match.index;
    switch (found) {
      case "//": {
        const end = lineEnd(text, start);
        comments.push({ start, end });
        landmarks.lastIndex = end;
        break;
      }
      case "/*": {
        const end = text.indexOf("*/", start + 2) + 2;
        if (end < 2) return fail(start, "syntax error: this comment is never closed");
        comments.push({ start, end });
        mask(start, `${"//".padEnd(end - start - 1)}\n`);
        break;
      }
      case '"':
      case "'": {
        const delimiter = text.startsWith('"""', start) ? '"""' : found;
        const end = quotedEnd(text, start, delimiter);
        const what = found === "'" ? "character literal" : "string";
        if (end === undefined) return fail(start, `syntax error: this ${what} is never closed`);
        mask(start, `${'"'.padEnd(end - start - 1)}"`);
        break;
      }
      case "(":
      case "[":
      case "{":
        if (open.push(start) > MAX_BRACKET_DEPTH) {
          return fail(start, `brackets are nested too deeply: the limit is ${MAX_BRACKET_DEPTH} levels`);
        }
        break;
      case ")":
      case "]":
      case "}": {
        const opener = open.pop();
        if (opener === undefined) return fail(start, `syntax error: this '${found}' closes nothing`);
        if (text[opener] !== OPENERS[found]) {
          const { line, column } = source.position(start);
          return fail(
            opener,
            `syntax error: this '${text[opener]}' is not closed before '${found}' at ${line}:${column}`,
          );
        }
        break;
      }
      default:
        // The grammar lacks `expression.super(...)`, so it passes as a call of a method named "super".
        mask(start, /^\.\s*s/.test(found) ? found.toUpperCase() : "1".repeat(found.length));
    }
  }
  const unclosed = open.pop();
  if (unclosed !== undefined) {
    return fail(unclosed, `syntax error: this '${text[unclosed]}' is not closed before the end of the file`);
  }
  return { masked: (pieces.join("") + text.slice(copied)).replaceAll("\r", "\n"), comments };
}

function isLineEnd(character: string): boolean {
  return character === "\n" || character === "\r";
}

function lineEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isLineEnd(text[end])) end++;
  return end;
}

function quotedEnd(text: string, start: number, delimiter: string): number | undefined {
  for (let offset = start + delimiter.length; offset < text.length; offset++) {
    if (text.startsWith(delimiter, offset)) return offset + delimiter.length;
    if (text[offset] === "\\") offset++;
    if (delimiter.length === 1 && isLineEnd(text[offset])) break;
  }
  return undefined;
}
