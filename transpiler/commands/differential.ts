/** Compare random calls with the JVM. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { currentLibrary, referenceJar } from "../obtain/index.ts";
import { runCommand, UserError } from "../support/errors.ts";
import { writeFile } from "../support/files.ts";
import { projectRoot, userPath } from "../support/project.ts";
import { readApi } from "../audit/differential/api.ts";
import { Jvm } from "../audit/differential/jvm.ts";
import { Port } from "../audit/differential/port.ts";
import { addRegressions } from "../audit/differential/regressions.ts";
import { type Report, summaryOf } from "../audit/differential/report.ts";
import { Run } from "../audit/differential/run.ts";

/** A run of at least so many calls must reach that share of the public members. */
const COVERAGE = { calls: 120_000, share: 0.9 };

function wholeNumber(flag: string, text: string): number {
  if (!/^\d{1,9}$/.test(text))
    throw new UserError(`--${flag} takes a whole number of up to nine digits, not "${text}".`);
  return Number(text);
}

function showProgress(calls: number): void {
  if (process.stderr.isTTY) process.stderr.write(`${calls} calls\r`);
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      calls: { type: "string", default: `${COVERAGE.calls}` },
      "skip-zones": { type: "boolean" },
      keep: { type: "boolean" },
      out: { type: "string" },
    },
  });
  const [seed, calls] = [wholeNumber("seed", values.seed), wholeNumber("calls", values.calls)];
  const [port, library] = [await Port.load(), await currentLibrary()];
  const jvm = new Jvm(await referenceJar());
  try {
    const run = new Run(jvm, port, await readApi(jvm, library));
    await run.compareCalls(seed, calls, showProgress);
    if (!values["skip-zones"]) await run.compareZones();
    const disagreements = await run.disagreements();
    const seconds = Math.round(process.uptime());
    const report: Report = { version: library.version, seed, seconds, ...run.report(disagreements) };
    const out = values.out ? userPath(values.out) : join(projectRoot, "reports/differential.json");
    writeFile(out, `${JSON.stringify(report, null, 2)}\n`);
    console.log(summaryOf(report));
    if (values.keep) addRegressions(disagreements);
    if (disagreements.length > 0) throw new UserError("The port disagrees with the JVM.");
    if (calls >= COVERAGE.calls && report.members.called < COVERAGE.share * report.members.total) {
      throw new UserError(`Fewer than ${100 * COVERAGE.share}% of the public members were called: see ${out}.`);
    }
  } finally {
    jvm.close();
  }
});
