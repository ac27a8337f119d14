import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { UserError } from "../../transpiler/support/errors.ts";
import { run } from "../../transpiler/support/processes.ts";
import { cacheFolder, projectRoot } from "../../transpiler/support/project.ts";
import { inputTable } from "./inputs.ts";
import { AFTER_BIGINTS, CONTROL, JVM, PLAIN, SUBJECT } from "./jobs.ts";
import { startWorker, type Worker } from "./process.ts";
import { midMean } from "./report.ts";

export interface Timing {
  nanos: number;
  checksum: number;
}

/** By job, then by library. */
export type Timings = Record<string, Record<string, Timing | undefined>>;

export type Starter = (library: string) => Worker;

async function prepare(command: string, args: string[]): Promise<void> {
  const { ok, output } = await run(command, args, { cwd: projectRoot, env: { JODA_CACHE: cacheFolder(projectRoot) } });
  if (!ok) throw new UserError(`${[command, ...args].join(" ")} failed:\n${output}`);
}

/** Builds what `libraries` need in `copy`, a copy of the project. */
export async function starterIn(copy: string, libraries: string[]): Promise<Starter> {
  const inputs = join(copy, "inputs.tsv");
  writeFileSync(inputs, inputTable());
  const jar = libraries.includes(JVM) && (await referenceJar());
  if (jar) await prepare("javac", ["-cp", jar, "-d", copy, join(copy, "test/bench/libraries/Bench.java")]);
  if (libraries.includes(PLAIN)) {
    await prepare(process.execPath, [join(copy, "transpiler/run.js"), "regenerate", "--no-fast-paths"]);
  }
  const variants: Record<string, string[]> = {
    [PLAIN]: [join(copy, "test/bench/worker.js"), SUBJECT, inputs],
    [AFTER_BIGINTS]: ["worker.js", SUBJECT, inputs, String(2n ** 63n - 1n)],
    [CONTROL]: ["worker.js", SUBJECT, inputs, String(2n * 10n ** 12n)],
  };
  return (library) =>
    library === JVM
      ? startWorker("java", ["-cp", jar + delimiter + copy, "Bench", inputs])
      : startWorker(process.execPath, variants[library] ?? ["worker.js", library, inputs]);
}

/** Rounds to discard and to keep, and the milliseconds that a job runs in each. */
export interface Schedule {
  warmUp: number;
  rounds: number;
  millis: number;
}

/**
 * Gives each library one process for all of `jobs`. Jobs and libraries take turns with short samples, so that call sites
 * see every job, and a slow spell of the machine meets all alike.
 */
export async function timeTogether(
  start: Starter,
  libraries: string[],
  jobs: string[],
  schedule: Schedule,
): Promise<Timings> {
  const workers = libraries.map(start);
  try {
    const turns: { job: string; library: string; worker: Worker; checksum: number; samples: number[] }[] = [];
    for (const job of jobs) {
      const checksums = await Promise.all(workers.map((worker) => worker.load(job)));
      checksums.forEach((checksum, i) => {
        if (checksum !== null) turns.push({ job, library: libraries[i], worker: workers[i], checksum, samples: [] });
      });
    }
    for (let round = 0; round < schedule.warmUp + schedule.rounds; round++) {
      for (const { job, worker, samples } of turns) samples.push(await worker.sample(job, schedule.millis));
    }
    const timings: Timings = Object.fromEntries(jobs.map((job) => [job, {}]));
    for (const { job, library, checksum, samples } of turns) {
      timings[job][library] = { nanos: midMean(samples.slice(schedule.warmUp)), checksum };
    }
    return timings;
  } finally {
    for (const worker of workers) worker.stop();
  }
}
