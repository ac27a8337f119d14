/** java-parser stops at its first error. Blanking the statement that holds it lets the next attempt find another. */
import { parse } from "java-parser";
import type { Rule } from "./cst.ts";
import type { SourceText } from "./source-text.ts";
import { readSyntaxError, type SyntaxFault } from "./syntax-errors.ts";

/** Each attempt reads the file again. */
const MAX_ATTEMPTS = 10;

/** The text with an empty statement in place of the faulty one, unless its extent is in doubt. */
function withoutStatement(text: string, masked: string, { offset, lacksSemicolon }: SyntaxFault): string | undefined {
  const start = Math.max(...[";", "{", "}"].map((mark) => masked.lastIndexOf(mark, offset - 1))) + 1;
  const endsItsLine = lacksSemicolon && /\n\s*$/.test(masked.slice(start, offset));
  const end = endsItsLine ? offset : masked.indexOf(";", offset) + 1;
  const statement = masked.slice(start, end);
  const isBalanced = statement.split("(").length === statement.split(")").length;
  const isInForHeader = /\bfor\s*\([^)]*$/.test(masked.slice(Math.max(0, start - 200), start));
  const isPartOfAnother =
    /[{}]|\b(?:case|default|do|for)\b/.test(statement) || /^\s*else\b/.test(masked.slice(end, end + 200));
  if (end <= start || !isBalanced || isInForHeader || isPartOfAnother) return undefined;
  return text.slice(0, start) + ";".padEnd(end - start) + text.slice(end);
}

/** Reports the syntax errors, and gives the tree of what is left if the parser gets through. */
export function parseRecovering(source: SourceText, masked: string, unambiguous: string): Rule | undefined {
  let text: string | undefined = unambiguous;
  let blanked = -1;
  for (let attempt = 0; text !== undefined && attempt < MAX_ATTEMPTS; attempt++) {
    try {
      return parse(text) as unknown as Rule;
    } catch (error) {
      const fault = readSyntaxError(source, masked, text, error);
      // No progress: the last fault was not of that statement alone.
      if (fault.offset <= blanked) break;
      source.report(fault.place, `syntax error: ${fault.message}`);
      blanked = fault.offset;
      text = withoutStatement(text, masked, fault);
    }
  }
  return undefined;
}
