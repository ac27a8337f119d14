/** Runs the tests against one seeded fault after another. generated/src itself is never changed. */
import { join } from "node:path";
import { UserError } from "../../../support/errors.ts";
import { excerpt, run } from "../../../support/processes.ts";
import { phase } from "../../../support/progress.ts";
import { projectRoot } from "../../../support/project.ts";
import { measureCoverage } from "../coverage/measure.ts";
import { lineOf } from "../coverage/statements.ts";
import { convertedFolder } from "../layout.ts";
import { bundleSuite } from "../load.ts";
import { convertSupplement } from "../supplement/convert.ts";
import { applyFault, chooseFaults, type Fault, namedFaults } from "./faults.ts";
import { HARMLESS } from "./survivors.ts";

export type Draw = { readonly seed: string; readonly count: number } | { readonly ids: readonly string[] };

export interface FaultResult {
  readonly id: string;
  readonly place: string;
  readonly caughtBy?: string;
  readonly explanation?: string;
}

interface Bench {
  readonly soundBundle: string;
  readonly supplement: string;
  /** For one test, in milliseconds. */
  readonly limit: number;
}

/** The first test that fails, if any. */
export async function trial(
  suite: "joda" | "supplement",
  bundle: string,
  limit: number,
  classes: readonly string[] = [],
): Promise<string | undefined> {
  const args = ["transpiler/run.js", join(import.meta.dirname, "trial.ts"), suite, bundle, `${limit}`, ...classes];
  const { output } = await run(process.execPath, args, { cwd: projectRoot });
  if (/^passed$/m.test(output)) return undefined;
  const failed = /^failed (.*)$/m.exec(output)?.[1] ?? /heap out of memory/.exec(output)?.[0];
  if (!failed) throw new UserError(`A trial ended without a result:\n${excerpt(output)}`);
  return failed;
}

async function firstFailure(fault: Fault, { soundBundle, supplement, limit }: Bench): Promise<string | undefined> {
  const faulty = applyFault(fault, join(projectRoot, "overrides/runtime/index.ts"));
  const withFault = (folder: string): Promise<string> =>
    bundleSuite(folder, "faulty", (path, text) => (path === fault.statement.path ? faulty : text));
  const bundle = await withFault(convertedFolder("direct"));
  // The classes that execute the statement are a short cut. It counts only if they pass alone without the fault.
  const classes = [...fault.statement.executedBy];
  const early = await trial("joda", bundle, limit, classes);
  const upToFailure = classes.slice(0, classes.findIndex((name) => early?.startsWith(`${name}.`)) + 1);
  if (early && upToFailure.length > 0 && !(await trial("joda", soundBundle, limit, upToFailure))) return early;
  const byJoda = await trial("joda", bundle, limit);
  if (byJoda) return byJoda;
  const byUs = await trial("supplement", await withFault(supplement), limit);
  return byUs && `the supplement: ${byUs}`;
}

export async function* seedFaults(draw: Draw): AsyncGenerator<FaultResult> {
  const { statements, slowestTestMillis } = await phase("Finding what the suite executes", measureCoverage);
  const faults = "ids" in draw ? namedFaults(statements, draw.ids) : chooseFaults(statements, draw.seed, draw.count);
  const bench: Bench = {
    limit: Math.ceil(10_000 + 5 * slowestTestMillis),
    soundBundle: await bundleSuite(convertedFolder("direct"), "sound"),
    supplement: await convertSupplement(),
  };
  // A test that failed anyway would seem to catch every fault.
  const unsound =
    (await trial("joda", bench.soundBundle, bench.limit)) ??
    (await trial("supplement", await bundleSuite(bench.supplement, "sound"), bench.limit));
  if (unsound) throw new UserError(`${unsound} fails without any fault.`);
  for (const fault of faults) {
    const caughtBy = await firstFailure(fault, bench);
    const place = `${fault.statement.path}:${lineOf(fault.node)}`;
    yield { id: fault.id, place, caughtBy, explanation: caughtBy ? undefined : HARMLESS[fault.id] };
  }
}
