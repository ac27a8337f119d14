import { writeAtomically } from "../../../support/files.ts";
import type { CoveredStatement } from "./measure.ts";
import { lineOf } from "./statements.ts";

/** For each file, the line of each statement. */
export function writeCoverage(path: string, statements: readonly CoveredStatement[]): void {
  const files: Record<string, { executed: number[]; missed: number[] }> = {};
  for (const { path, node, executedBy } of statements) {
    (files[path] ??= { executed: [], missed: [] })[executedBy.size > 0 ? "executed" : "missed"].push(lineOf(node));
  }
  writeAtomically(path, JSON.stringify({ files }));
}
