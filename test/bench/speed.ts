import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { inputTable } from "./inputs.ts";
import { HELD_JOBS, JOBS, JVM, PEERS, SUBJECT } from "./jobs.ts";
import { startWorker, type Worker } from "./process.ts";
import { figure, geometricMean, midMean, table, type Verdict } from "./report.ts";

/** A second process with the package, which uses values near `Long.MAX_VALUE` before each job. */
const AFTER_BIGINTS = "after bigints";

interface Timing {
  nanos: number;
  checksum: number;
}

/** By library, then by job. */
type Timings = Record<string, Record<string, Timing | undefined>>;

export interface SpeedOptions {
  jobs: string[];
  libraries: string[];
  quick: boolean;
}

export async function checkSpeed(options: SpeedOptions): Promise<Verdict[]> {
  const timings = await timeLibraries(options);
  const { jobs, libraries } = options;
  const subject = timings[SUBJECT];
  const lead = (job: string) => {
    const peers = PEERS.flatMap((peer) => timings[peer]?.[job]?.nanos ?? []);
    return subject && peers.length ? Math.min(...peers) / subject[job]!.nanos : undefined;
  };
  const slowdown = (job: string) => subject && timings[AFTER_BIGINTS][job]!.nanos / subject[job]!.nanos;
  const cell = (value: number | undefined, digits = 0) => (value === undefined ? "" : figure(value, digits));

  console.log(
    table([
      ["Job, ns", ...libraries, "Lead over best peer", "After bigints"],
      ...jobs.map((job) => [
        JOBS[job as keyof typeof JOBS],
        ...libraries.map((library) => cell(timings[library][job]?.nanos)),
        cell(lead(job), 2),
        cell(slowdown(job), 2),
      ]),
    ]) + "\n",
  );

  const verdicts = [equalWork(timings, jobs)];
  const held = jobs.filter((job) => HELD_JOBS.includes(job));
  const raced = held.filter(lead);
  if (raced.length) {
    const lost = raced.filter((job) => lead(job)! <= 1);
    const mean = geometricMean(raced.map((job) => lead(job)!));
    verdicts.push(
      { text: lost.length ? `Behind a peer on ${lost.join(", ")}` : "Ahead of every peer", holds: !lost.length },
      { text: `${figure(mean, 2)} times as fast as the best peers (at least 1.5)`, holds: mean >= 1.5 },
    );
  }
  if (subject && held.length) {
    const worst = Math.max(...held.map(slowdown));
    const text = `After values near Long.MAX_VALUE, a job takes up to ${figure(worst, 2)} times as long (at most 1.5)`;
    verdicts.push({ text, holds: worst <= 1.5 });
  }
  return verdicts;
}

function equalWork(timings: Timings, jobs: string[]): Verdict {
  const differences = jobs.flatMap((job) => {
    const sums = Object.entries(timings).flatMap(([library, results]) =>
      results[job] ? [{ library, ...results[job] }] : [],
    );
    if (sums.every(({ checksum }) => checksum === sums[0].checksum)) return [];
    return `${job} (${sums.map(({ library, checksum }) => `${library} ${checksum}`).join(", ")})`;
  });
  const text = differences.length ? `Checksums differ: ${differences.join("; ")}` : "Checksums are equal";
  return { text, holds: !differences.length };
}

/** The libraries take turns with short samples, so that a slow spell of the machine meets them all alike. */
async function timeJob(workers: Map<string, Worker>, job: string, quick: boolean, timings: Timings): Promise<void> {
  const running: { library: string; worker: Worker; checksum: number; samples: number[] }[] = [];
  for (const [library, worker] of workers) {
    const checksum = await worker.load(job);
    if (checksum === null) continue;
    await worker.sample(quick ? 200 : 600);
    running.push({ library, worker, checksum, samples: [] });
  }
  for (let round = 0; round < (quick ? 12 : 80); round++) {
    for (const { worker, samples } of running) samples.push(await worker.sample(10));
  }
  for (const { library, checksum, samples } of running) timings[library][job] = { nanos: midMean(samples), checksum };
}

async function timeLibraries({ jobs, libraries, quick }: SpeedOptions): Promise<Timings> {
  const folder = mkdtempSync(join(tmpdir(), "joda-bench-"));
  const workers = new Map<string, Worker>();
  try {
    const inputs = join(folder, "inputs.tsv");
    writeFileSync(inputs, inputTable());
    const inNode = (library: string, ...flags: string[]) =>
      startWorker(process.execPath, ["worker.js", library, inputs, ...flags]);
    for (const library of libraries) {
      const inJava = library === JVM && ["-cp", await referenceJar(), "libraries/Bench.java", inputs];
      workers.set(library, inJava ? startWorker("java", inJava) : inNode(library));
      if (library === SUBJECT) workers.set(AFTER_BIGINTS, inNode(library, "after-bigint"));
    }
    const timings: Timings = Object.fromEntries([...workers.keys()].map((library) => [library, {}]));
    for (const job of jobs) {
      console.error(`Timing ${job}`);
      await timeJob(workers, job, quick, timings);
    }
    return timings;
  } finally {
    for (const worker of workers.values()) worker.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
