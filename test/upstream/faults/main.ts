/** `npm run test:upstream:faults`: shows that the suite can fail. generated/src itself is never changed. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../../../transpiler/commands/support/errors.ts";
import { toJson, writeAtomically } from "../../../transpiler/commands/support/files.ts";
import { excerpt, run } from "../../../transpiler/commands/support/processes.ts";
import { phase } from "../../../transpiler/commands/support/progress.ts";
import { projectRoot } from "../../../transpiler/commands/support/project.ts";
import { measureCoverage } from "../coverage/measure.ts";
import { lineOf } from "../coverage/statements.ts";
import { convertedFolder, reportPath } from "../layout.ts";
import { bundleSuite } from "../load.ts";
import { applyFault, chooseFaults, type Fault } from "./faults.ts";
import { SURVIVORS } from "./survivors.ts";

const DEFAULT_SEED = "1";

/** The first test that fails, if any. */
async function trial(bundle: string, limit: number, classes: readonly string[]): Promise<string | undefined> {
  const args = ["--import", "tsx", "test/upstream/faults/trial.ts", bundle, `${limit}`, ...classes];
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
    throw new UserError("Explain each survivor in test/upstream/faults/survivors.ts.");
  }
});
