import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { referenceJar } from "../../transpiler/commands/obtain/index.ts";
import { inputTable } from "./inputs.ts";
import { HELD_JOBS, JOBS, JVM, PEERS, SUBJECT } from "./jobs.ts";
import { measureIn } from "./process.ts";
import { figure, geometricMean, table, type Verdict } from "./report.ts";

interface Timing {
  nanos: number;
  checksum: number;
  afterBigint?: Timing;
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
  const slowdown = (job: string) => subject && subject[job]!.afterBigint!.nanos / subject[job]!.nanos;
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
      [results[job], results[job]?.afterBigint].flatMap((timing) => (timing ? [{ library, ...timing }] : [])),
    );
    if (sums.every(({ checksum }) => checksum === sums[0].checksum)) return [];
    return `${job} (${sums.map(({ library, checksum }) => `${library} ${checksum}`).join(", ")})`;
  });
  const text = differences.length ? `Checksums differ: ${differences.join("; ")}` : "Checksums are equal";
  return { text, holds: !differences.length };
}

async function timeLibraries({ jobs, libraries, quick }: SpeedOptions): Promise<Timings> {
  const folder = mkdtempSync(join(tmpdir(), "joda-bench-"));
  try {
    const inputs = join(folder, "inputs.tsv");
    writeFileSync(inputs, inputTable());
    const settings = [inputs, ...(quick ? ["100", "5"] : ["400", "30"]), jobs.join(",")];
    const timings: Timings = {};
    for (const library of libraries) {
      console.error(`Timing ${library}`);
      timings[library] =
        library === JVM
          ? measureIn("java", ["-cp", await referenceJar(), "libraries/Bench.java", ...settings])
          : measureIn(process.execPath, ["worker.js", library, ...settings, library === SUBJECT ? "after-bigint" : ""]);
    }
    return timings;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
