/**
 * One pass before java-parser. It collects comments, checks brackets, and masks comments and literals, keeping
 * their length: java-parser's patterns overflow the stack on long ones, refuse some that are valid, and do not
 * say what is wrong with a bad one. Values are read later from the real text, by offset.
 */
import type { Comment } from "./comments.ts";
import { wordBefore } from "./disambiguate.ts";
import { MAX_ANGLE_DEPTH, MAX_BRACES_IN_FOR_HEADER, MAX_BRACKET_DEPTH } from "./limits.ts";
import type { SourceText } from "./source-text.ts";

export interface Scan {
  masked: string;
  comments: Comment[];
}

const LANDMARK =
  /\/[/*]|["'()[\]{}]|(?<![\p{ID_Continue}\p{Sc}])(?:0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*)/gu;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Gives nothing when the text is too broken to parse. */
export function scan(source: SourceText): Scan | undefined {
  const { text } = source;
  const landmarks = new RegExp(LANDMARK);
  const pieces: string[] = [];
  const comments: Comment[] = [];
  const open: number[] = [];
  /** How many brackets were open outside the outermost `for (` that is still open. */
  let forHeader: number | undefined;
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
        mask(start, " ".repeat(end - start));
        break;
      }
      case "/*": {
        const end = text.indexOf("*/", start + 2) + 2;
        if (end < 2) return fail(start, "syntax error: this comment is never closed");
        comments.push({ start, end });
        mask(start, " ".repeat(end - start));
        break;
      }
      case '"':
      case "'": {
        const delimiter = text.startsWith('"""', start) ? '"""' : found;
        const end = quotedEnd(text, start, delimiter);
        const what = found === "'" ? "character literal" : "string";
        if (end === undefined) return fail(start, `syntax error: this ${what} is never closed`);
        mask(start, `${'"'.padEnd(end - start - 1, "_")}"`);
        break;
      }
      case "(":
      case "[":
      case "{":
        if (open.push(start) > MAX_BRACKET_DEPTH) {
          return fail(start, `brackets are nested too deeply: the limit is ${MAX_BRACKET_DEPTH} levels`);
        }
        if (forHeader === undefined) {
          if (found === "(" && wordBefore(text, start) === "for") forHeader = open.length - 1;
        } else if (open.slice(forHeader).filter((each) => text[each] === "{").length > MAX_BRACES_IN_FOR_HEADER) {
          return fail(
            start,
            `braces are nested too deeply in a 'for' header: the limit is ${MAX_BRACES_IN_FOR_HEADER}`,
          );
        }
        break;
      case ")":
      case "]":
      case "}": {
        const opener = open.pop();
        if (open.length === forHeader) forHeader = undefined;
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
        mask(start, "1".repeat(found.length));
    }
  }
  const unclosed = open.pop();
  if (unclosed !== undefined) {
    return fail(unclosed, `syntax error: this '${text[unclosed]}' is not closed before the end of the file`);
  }
  const masked = pieces.join("") + text.slice(copied);
  const tooDeep = firstDeepAngle(masked);
  if (tooDeep !== undefined) {
    return fail(tooDeep, `type arguments are nested too deeply: the limit is ${MAX_ANGLE_DEPTH} levels`);
  }
  return { masked, comments };
}

/** A `<` counts as open for as long as only what a type may hold follows it. */
function firstDeepAngle(masked: string): number | undefined {
  for (const { 0: run, index } of masked.matchAll(/<[\w$\s.,?<>[\]\u0080-\uffff]*/g)) {
    for (let offset = 0, depth = 0; offset < run.length; offset++) {
      if (run[offset] === ">") depth = Math.max(0, depth - 1);
      else if (run[offset] === "<" && run[offset + 1] === "<") offset++;
      else if (run[offset] === "<" && ++depth > MAX_ANGLE_DEPTH) return index + offset;
    }
  }
  return undefined;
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
