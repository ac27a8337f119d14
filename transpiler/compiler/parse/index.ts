/** Java text to the tree of syntax.ts, by way of java-parser. */
import { parse } from "java-parser";
import type { Diagnostic, SourceFile } from "../diagnostics.ts";
import { checkTree } from "./check-tree.ts";
import { Comments } from "./comments.ts";
import { Reader, type Rule } from "./cst.ts";
import { disambiguate } from "./disambiguate.ts";
import { TOO_DEEP } from "./limits.ts";
import { scan } from "./scan.ts";
import { SourceText } from "./source-text.ts";
import { reportSyntaxError } from "./syntax-errors.ts";
import type { CompilationUnit } from "./syntax.ts";
import { readUnit } from "./unit.ts";

export { decodeSource } from "./decode.ts";

/** Gives nothing for a file with faults, and adds them to `diagnostics`. */
export function parseJava(file: SourceFile, diagnostics: Diagnostic[]): CompilationUnit | undefined {
  const earlierFaults = diagnostics.length;
  const source = new SourceText(file, diagnostics);
  const scanned = scan(source);
  if (!scanned) return undefined;
  const { text, casts } = disambiguate(scanned.masked);
  try {
    const reader = new Reader(source, new Comments(source.text, scanned.comments), casts);
    const unit = readUnit(reader, file, parse(text) as unknown as Rule);
    checkTree(source, unit.types);
    return diagnostics.length === earlierFaults ? unit : undefined;
  } catch (error) {
    // Nesting without brackets can exhaust java-parser's stack before there is a tree to measure.
    if (error instanceof RangeError) source.report(0, TOO_DEEP);
    else reportSyntaxError(source, scanned.masked, text, error);
    return undefined;
  }
}
