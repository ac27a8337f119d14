import { projectRoot } from "../../transpiler/support/project.ts";
import { inCopyOfProject } from "../../transpiler/track/trial.ts";
import { AFTER_BIGINTS, CONTROL, JOBS, JVM, PEERS, PLAIN, SUBJECT } from "./jobs.ts";
import { figure, geometricMean, table, type Verdict } from "./report.ts";
import { starterIn, type Timings, timeTogether } from "./timing.ts";

export interface SpeedOptions {
  jobs: string[];
  libraries: string[];
  quick: boolean;
}

type Row = Timings[string];

const bestPeer = (row: Row): string | undefined =>
  PEERS.filter((peer) => row[peer]).sort((a, b) => row[a]!.nanos - row[b]!.nanos)[0];

/** One library's time over another's, if both did the job. */
const ratio = (row: Row, a: string | undefined, b: string): number | undefined =>
  row[a!] && row[b] && row[a!]!.nanos / row[b].nanos;

const lead = (row: Row) => ratio(row, bestPeer(row), SUBJECT);
const overJvm = (row: Row) => ratio(row, SUBJECT, JVM);

const MEANS = [
  { what: "the best peer's time over ours", of: lead, least: 2 },
  { what: "our time over the JVM's", of: overJvm, most: 2 },
  { what: "without fast paths, over the JVM's", of: (row: Row) => ratio(row, PLAIN, JVM), most: 3 },
  { what: "after bigints, over our time", of: (row: Row) => ratio(row, AFTER_BIGINTS, SUBJECT), most: 1.3 },
  { what: "after ordinary values, over our time", of: (row: Row) => ratio(row, CONTROL, SUBJECT), most: 1.1 },
];

function judge(mode: string, timings: Timings): Verdict[] {
  const rows = Object.values(timings);
  const jobsWhere = (test: (row: Row) => boolean) => Object.keys(timings).filter((job) => test(timings[job]));
  const unequal = jobsWhere((row) => new Set(Object.values(row).map((timing) => timing!.checksum)).size > 1);
  const sums = unequal.map(
    (job) => `${job} (${Object.entries(timings[job]).map(([name, t]) => `${name} ${t!.checksum}`)})`,
  );
  const verdicts = [
    { text: sums.length ? `checksums differ: ${sums.join("; ")}` : "checksums are equal", holds: !sums.length },
  ];
  for (const { what, of, least = 0, most = Infinity } of MEANS) {
    const values = rows.flatMap((row) => of(row) ?? []);
    if (values.length === 0) continue;
    const mean = geometricMean(values);
    const limit = least ? `at least ${least}` : `at most ${most}`;
    verdicts.push({
      text: `${what}, ${figure(mean, 2)} on ${values.length} jobs (${limit})`,
      holds: mean >= least && mean <= most,
    });
  }
  if (rows.some(lead)) {
    const isLostBy = (library: string, row: Row) => PEERS.filter((peer) => ratio(row, peer, library)! <= 1);
    const lost = jobsWhere((row) => isLostBy(SUBJECT, row).some((peer) => !isLostBy(JVM, row).includes(peer)));
    const text = lost.length ? `behind a peer on ${lost.join(", ")}` : "behind no peer that the JVM is ahead of";
    verdicts.push({ text, holds: !lost.length });
  }
  return verdicts.map(({ text, holds }) => ({ text: `${mode}: ${text}`, holds }));
}

function print(mode: string, timings: Timings): void {
  const cell = (value: number | undefined, digits = 0) => (value === undefined ? "" : figure(value, digits));
  const shown = [SUBJECT, ...PEERS, JVM, PLAIN, AFTER_BIGINTS].filter((name) =>
    Object.values(timings).some((row) => row[name]),
  );
  const lines = Object.entries(timings).map(([job, row]) => [
    JOBS[job as keyof typeof JOBS],
    ...shown.map((library) => cell(row[library]?.nanos)),
    cell(lead(row), 2),
    cell(overJvm(row), 2),
  ]);
  console.log(`${table([[`${mode}, ns`, ...shown, "Lead", "Over JVM"], ...lines])}\n`);
}

export function checkSpeed({ jobs, libraries, quick }: SpeedOptions): Promise<Verdict[]> {
  return inCopyOfProject(projectRoot, async ({ copy }) => {
    const start = await starterIn(copy, libraries);
    console.error("Timing the jobs interleaved");
    const interleaved = await timeTogether(start, libraries, jobs, {
      warmUp: quick ? 8 : 18,
      rounds: quick ? 4 : 16,
      millis: 10,
    });
    print("Interleaved", interleaved);
    if (quick) return judge("Interleaved", interleaved);

    const alone: Timings = {};
    for (const job of jobs) {
      console.error(`Timing ${job} alone`);
      const chosen = libraries.filter((library) => [SUBJECT, bestPeer(interleaved[job]), JVM].includes(library));
      Object.assign(alone, await timeTogether(start, chosen, [job], { warmUp: 30, rounds: 12, millis: 10 }));
    }
    print("Alone", alone);
    return [...judge("Interleaved", interleaved), ...judge("Alone", alone)];
  });
}
