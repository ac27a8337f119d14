/** Seed faults in the library, and see that the tests catch them. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { toJson, writeAtomically } from "../support/files.ts";
import { excerpt, run } from "../support/processes.ts";
import { phase } from "../support/progress.ts";
import { projectRoot } from "../support/project.ts";
import { measureCoverage } from "../audit/suite/coverage/measure.ts";
import { lineOf } from "../audit/suite/coverage/statements.ts";
import { convertedFolder, reportPath } from "../audit/suite/layout.ts";
import { bundleSuite } from "../audit/suite/load.ts";
import { applyFault, chooseFaults, type Fault } from "../audit/suite/faults/faults.ts";
import { SURVIVORS } from "../audit/suite/faults/survivors.ts";

const DEFAULT_SEED = "1";

/** The first test that fails, if any. */
async function trial(bundle: string, limit: number, classes: readonly string[]): Promise<string | undefined> {
  const args = ["--import", "tsx", "transpiler/audit/suite/faults/trial.ts", bundle, `${limit}`, ...classes];
  const { output } = await run(process.execPath, args, { cwd: projectRoot });
  if (/^passed$/m.test(output)) return undefined;
  const failed = /^failed (.*)$/m.exec(output)?.[1] ?? /heap out of memory/.exec(output)?.[0];
  if (!failed) throw new UserError(`A trial ended without a result:\n${excerpt(output)}`);
  return failed;
}

async function firstFailure(fault: Fault, soundBundle: string, limit: number): Promise<string | undefined> {
  const faulty = applyFault(fault, join(projectRoot, "overrides/runtime/index.ts"));
  const bundle = await bundleSuite(convertedFolder("direct"), "faulty", (path, text) =>
    path === fault.statement.path ? faulty : text,
  );
  // The classes that execute the statement are a short cut. It counts only if they pass alone without the fault.
  const classes = [...fault.statement.executedBy];
  const failed = await trial(bundle, limit, classes);
  const upToFailure = classes.slice(0, classes.findIndex((name) => failed?.startsWith(`${name}.`)) + 1);
  if (failed && upToFailure.length > 0 && !(await trial(soundBundle, limit, upToFailure))) return failed;
  return trial(bundle, limit, []);
}

await runCommand(async () => {
  const { seed, count } = parseArgs({
    options: { seed: { type: "string", default: DEFAULT_SEED }, count: { type: "string", default: "50" } },
  }).values;
  if (!/^[1-9]\d*$/.test(count)) throw new UserError(`--count takes a positive whole number, not "${count}".`);
  const { statements, slowestTestMillis } = await phase("Finding what the suite executes", measureCoverage);
  const limit = Math.ceil(10_000 + 5 * slowestTestMillis);
  const soundBundle = await bundleSuite(convertedFolder("direct"), "sound");

  const results = [];
  for (const fault of chooseFaults(statements, seed, Number(count))) {
    const caughtBy = await firstFailure(fault, soundBundle, limit);
    const place = `${fault.statement.path}:${lineOf(fault.node)}`;
    const explanation = caughtBy ? undefined : SURVIVORS[fault.id];
    results.push({ id: fault.id, place, caughtBy, explanation });
    console.log(`${caughtBy ? "caught  " : "SURVIVED"} ${fault.id} (${place})`);
    console.log(`         ${caughtBy ?? explanation ?? "unexplained"}`);
  }
  writeAtomically(reportPath("upstream-faults.json"), toJson({ seed, faults: results }));
  console.log(`The suite caught ${results.filter(({ caughtBy }) => caughtBy).length} of ${results.length} faults.`);
  if (seed === DEFAULT_SEED && results.some(({ caughtBy, explanation }) => !caughtBy && !explanation)) {
    throw new UserError("Explain each survivor in transpiler/audit/suite/faults/survivors.ts.");
  }
});
