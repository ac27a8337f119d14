/** Measure what Joda's suite executes. */
import { parseArgs } from "node:util";
import { measureCoverage } from "../audit/suite/coverage/measure.ts";
import { writeCoverage } from "../audit/suite/coverage/report.ts";
import { reportPath } from "../audit/suite/layout.ts";
import { runCommand } from "../support/errors.ts";
import { phase } from "../support/progress.ts";

const REPORT = "upstream-coverage.json";
const USAGE = `Usage: npm run test:upstream:coverage

Writes the statements of generated/src that the suite executes and misses to reports/${REPORT}.`;

await runCommand(async () => {
  if (parseArgs({ options: { help: { type: "boolean", short: "h" } } }).values.help) return console.log(USAGE);
  const { statements } = await phase("Running the suite with probes", measureCoverage);
  writeCoverage(reportPath(REPORT), statements);
  const executed = statements.filter(({ executedBy }) => executedBy.size > 0).length;
  console.log(`The suite executes ${executed} of ${statements.length} statements: reports/${REPORT}`);
});
