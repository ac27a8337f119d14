/** `npm run test:upstream:coverage`: which statements of generated/src the suite executes. */
import { runCommand } from "../../../transpiler/commands/support/errors.ts";
import { writeAtomically } from "../../../transpiler/commands/support/files.ts";
import { phase } from "../../../transpiler/commands/support/progress.ts";
import { reportPath } from "../layout.ts";
import { measureCoverage } from "./measure.ts";
import { lineOf } from "./statements.ts";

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
