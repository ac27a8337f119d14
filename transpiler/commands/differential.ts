/** Compare random calls with the JVM. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compareWithJvm } from "../audit/differential/comparison.ts";
import { summaryOf } from "../audit/differential/report.ts";
import { runCommand, UserError } from "../support/errors.ts";
import { toJson, writeAtomically } from "../support/files.ts";
import { projectRoot, userPath } from "../support/project.ts";

/** A run of at least so many calls must reach that share of the public members. */
const COVERAGE = { calls: 120_000, share: 0.9 };

const USAGE = `Usage: npm run test:differential -- [options]

  --seed N      The same seed gives the same calls on the same build
  --calls N     Stop once this many calls agree; ${COVERAGE.calls} by default
  --skip-zones  Leave out the walk through every zone
  --keep        Add the disagreements to the regression tests
  --out FILE    Where the results go; reports/differential.json by default`;

function wholeNumber(flag: string, text: string): number {
  if (!/^\d{1,9}$/.test(text))
    throw new UserError(`--${flag} takes a whole number of up to nine digits, not "${text}".`);
  return Number(text);
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      calls: { type: "string", default: `${COVERAGE.calls}` },
      "skip-zones": { type: "boolean" },
      keep: { type: "boolean" },
      out: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  const [seed, calls] = [wholeNumber("seed", values.seed), wholeNumber("calls", values.calls)];
  const report = await compareWithJvm({ seed, calls, walksZones: !values["skip-zones"], keeps: values.keep ?? false });
  const out = values.out ? userPath(values.out) : join(projectRoot, "reports/differential.json");
  writeAtomically(out, toJson(report));
  console.log(summaryOf(report));
  if (report.disagreements.length > 0) throw new UserError("The port disagrees with the JVM.");
  if (calls >= COVERAGE.calls && report.members.called < COVERAGE.share * report.members.total) {
    throw new UserError(`Fewer than ${100 * COVERAGE.share}% of the public members were called: see ${out}.`);
  }
});
