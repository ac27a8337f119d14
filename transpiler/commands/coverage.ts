/** Measure what Joda's suite executes. */
import { runCommand } from "../support/errors.ts";
import { writeAtomically } from "../support/files.ts";
import { phase } from "../support/progress.ts";
import { reportPath } from "../audit/suite/layout.ts";
import { measureCoverage } from "../audit/suite/coverage/measure.ts";
import { lineOf } from "../audit/suite/coverage/statements.ts";

await runCommand(async () => {
  const { statements } = await phase("Running the suite with probes", measureCoverage);
  const files: Record<string, { executed: number[]; missed: number[] }> = {};
  for (const { path, node, executedBy } of statements) {
    (files[path] ??= { executed: [], missed: [] })[executedBy.size > 0 ? "executed" : "missed"].push(lineOf(node));
  }
  writeAtomically(reportPath("upstream-coverage.json"), JSON.stringify({ files }));
  const executed = statements.filter(({ executedBy }) => executedBy.size > 0).length;
  console.log(`The suite executes ${executed} of ${statements.length} statements: reports/upstream-coverage.json`);
});
