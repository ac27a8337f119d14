/** Turns what java-parser throws, which holds its facts only as prose, into a place and a cause. */
import { endOfPreviousToken } from "./disambiguate.ts";
import { lineStarts, type SourceText } from "./source-text.ts";

export interface SyntaxFault {
  /** Of the token at which the parser stopped. */
  readonly offset: number;
  /** Where the message points. */
  readonly place: number;
  readonly message: string;
  readonly lacksSemicolon?: boolean;
}

export function readSyntaxError(source: SourceText, masked: string, parsed: string, error: unknown): SyntaxFault {
  const message = error instanceof Error ? error.message : "";
  const place = /(lexing|parsing) errors detected in line: (\w+), column: (\w+)/.exec(message);
  if (!place) throw error;
  const [, stage, line, column] = place;
  const offset = line === "NaN" ? masked.length : lineStarts(parsed)[Number(line) - 1] + Number(column) - 1;
  if (stage === "lexing") {
    const code = source.text.codePointAt(offset)!;
    const shown =
      code > 0x20 && code < 0x7f ? `'${source.text[offset]}'` : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    return { offset, place: offset, message: `illegal character ${shown}` };
  }

  const token = /^(?:[\p{ID_Continue}$]+|"[^"\n]*"|\S)/u.exec(source.text.slice(offset, offset + 40));
  const found = token ? `'${token[0]}'` : "the end of the file";
  const expected = /Expecting --> ('.+?') <--/.exec(message)?.[1];
  if (expected === "';'") {
    // A semicolon is missing where the last token ends, which is often a line earlier.
    const end = endOfPreviousToken(masked, offset);
    return { offset, place: end, message: `expected ';' but found ${found}`, lacksSemicolon: true };
  }
  const rule = /->(\w+)$/.exec(message)?.[1] ?? "";
  const wanted = /--> Identifier <--/.test(message) ? "a name" : (WANTED_IN_RULE[rule] ?? expected);
  // The parser looks past an operator before it takes it, so it stops there when the operand is wrong.
  const operator = rule === "binaryExpression" && /^[-+*/%&|^<>=!]+/.exec(masked.slice(offset, offset + 4))?.[0];
  if (operator) return { offset, place: offset, message: `expected an expression after '${operator}'` };
  const cause = wanted ? `expected ${wanted} but found` : "cannot read the code from";
  return { offset, place: offset, message: `${cause} ${found}` };
}

const WANTED_IN_RULE: Record<string, string> = {
  expression: "an expression",
  primaryPrefix: "an expression",
  variableInitializer: "an expression",
  variableDeclaratorId: "a name",
  block: "a statement",
  statement: "a statement",
  classBody: "a member",
  interfaceBody: "a member",
  tryStatement: "'catch' or 'finally'",
  methodBody: "'{' or ';'",
};
