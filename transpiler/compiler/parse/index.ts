/** Java text to the tree of syntax.ts, by way of java-parser. */
import type { Diagnostic, SourceFile } from "../diagnostics.ts";
import { checkTree } from "./check-tree.ts";
import { Comments } from "./comments.ts";
import { Reader } from "./cst.ts";
import { disambiguate } from "./disambiguate.ts";
import { TOO_DEEP } from "./limits.ts";
import { parseRecovering } from "./recover.ts";
import { independentOf, salvage } from "./salvage.ts";
import { scan } from "./scan.ts";
import { SourceText } from "./source-text.ts";
import type { CompilationUnit } from "./syntax.ts";
import { readUnit } from "./unit.ts";

export { decodeSource } from "./decode.ts";

/** Gives nothing for a file with faults, and adds them to `diagnostics`. */
export function parseJava(file: SourceFile, diagnostics: Diagnostic[]): CompilationUnit | undefined {
  const earlierFaults = diagnostics.length;
  const unit = parseDespiteFaults(file, diagnostics);
  return diagnostics.length === earlierFaults ? unit : undefined;
}

/** Adds the faults to `diagnostics`. If there are any, the result serves only to find more. */
export function parseAll(files: readonly SourceFile[], diagnostics: Diagnostic[]): CompilationUnit[] {
  const lost: SourceFile[] = [];
  const units = files.flatMap((file) => {
    const earlierFaults = diagnostics.length;
    const unit = parseDespiteFaults(file, diagnostics);
    const faults = diagnostics.slice(earlierFaults);
    if (unit && (faults.length === 0 || salvage(unit.types, file, faults))) return unit;
    lost.push(file);
    return [];
  });
  return independentOf(lost, units);
}

function parseDespiteFaults(file: SourceFile, diagnostics: Diagnostic[]): CompilationUnit | undefined {
  const source = new SourceText(file, diagnostics);
  const scanned = scan(source);
  if (!scanned) return undefined;
  const { text, casts } = disambiguate(scanned.masked);
  try {
    const tree = parseRecovering(source, scanned.masked, text);
    if (!tree) return undefined;
    const unit = readUnit(new Reader(source, new Comments(source.text, scanned.comments), casts), file, tree);
    return checkTree(source, unit.types) ? unit : undefined;
  } catch (error) {
    // Nesting without brackets can exhaust java-parser's stack before there is a tree to measure.
    if (!(error instanceof RangeError)) throw error;
    source.report(0, TOO_DEEP);
    return undefined;
  }
}
