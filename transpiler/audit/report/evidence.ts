/** The results of the test runs, from the files that they leave in reports/. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { readOrigin } from "../../obtain/lock.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { messageOf } from "../../support/errors.ts";
import { listFiles } from "../../support/files.ts";
import { run } from "../../support/processes.ts";
import { phase } from "../../support/progress.ts";
import type { Report } from "../differential/report.ts";
import type { LineCoverage } from "./align.ts";
import type { Evidence } from "./audit.ts";
import type { DifferentialRun, SuiteRun, TestGroup } from "./facts.ts";

/** A result that is older than any file in these is of other code. */
const TESTED = [SOURCE_FOLDER, "dist", "overrides"];
const LONG_RUN = "upstream/differential.json";

interface SuiteReport {
  readonly tests: readonly { readonly name: string; readonly status: string; readonly cause?: string }[];
}

interface CoverageReport {
  readonly files: Readonly<Record<string, LineCoverage>>;
}

function suiteRun(mode: string, { tests }: SuiteReport): SuiteRun {
  const groups = (members: SuiteReport["tests"]): TestGroup[] =>
    [...new Set(members.map(({ cause }) => cause))].map((cause) => ({
      cause: cause ?? "no cause is given",
      tests: members.filter((test) => test.cause === cause).map(({ name }) => name),
    }));
  const others = tests.filter(({ status }) => status !== "passed");
  const listed = others.filter(({ status, cause }) => status === "listed" && cause);
  const failed = others.filter((test) => !listed.includes(test));
  return { mode, passed: tests.length - others.length, listed: groups(listed), failed: groups(failed) };
}

/** A line counts once, and as executed if any statement on it is. */
function byLine({ files }: CoverageReport): Evidence["coverage"] {
  return Object.fromEntries(
    Object.entries(files).map(([path, statements]) => {
      const executed = new Set(statements.executed);
      const missed = new Set(statements.missed.filter((line) => !executed.has(line)));
      return [path, { executed: [...executed], missed: [...missed] }];
    }),
  );
}

function differentialRun(title: string, report: Omit<DifferentialRun, "title">): DifferentialRun {
  const { version, seed, calls, members, documented, disagreements } = report;
  const { total, called, uncalled } = members;
  return {
    title,
    version,
    seed,
    calls,
    members: { total, called, uncalled: [...uncalled] },
    documented: [...documented],
    disagreements: [...disagreements],
  };
}

/** The record may be of another pin, and must then say so. */
function recordedRun(root: string, report: Report): DifferentialRun {
  const { library, zones } = readOrigin(root);
  const isCurrent = report.of?.library === library.hash && report.of.zones === zones?.hash;
  const other = `Joda-Time ${report.version} with tz ${report.tzdb ?? "as released"}`;
  return differentialRun(isCurrent ? "Recorded run" : `Recorded run, not of this build's sources: ${other}`, report);
}

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

export async function gatherEvidence(root: string, mayRunTests: boolean): Promise<Evidence> {
  const gaps: string[] = [];
  const paths = TESTED.flatMap((folder) => listFiles(join(root, folder)).map((path) => join(root, folder, path)));
  const codeChangedAt = Math.max(0, ...paths.map(changedAt));

  const read = <Report, Result>(path: string, convert: (report: Report) => Result): Result[] => {
    try {
      return [convert(JSON.parse(readFileSync(join(root, path), "utf8")))];
    } catch (error) {
      gaps.push(`Cannot read ${path}: ${messageOf(error)}`);
      return [];
    }
  };
  const resultOf = async <Report, Result>(
    script: string,
    path: string,
    convert: (report: Report) => Result,
  ): Promise<Result[]> => {
    const isCurrent = (): boolean => changedAt(join(root, path)) > codeChangedAt;
    if (!isCurrent() && mayRunTests) {
      const { ok } = await phase(`Running ${script}`, () => run("npm", ["run", script], { cwd: root }));
      if (!ok) gaps.push(`\`npm run ${script}\` fails.`);
    }
    if (isCurrent()) return read(path, convert);
    const state = existsSync(join(root, path)) ? "older than the code" : "missing";
    gaps.push(`${path} is ${state}: \`npm run ${script}\` writes it.`);
    return [];
  };

  const upstream = [
    ...(await resultOf("test:upstream", "reports/upstream.json", suiteRun.bind(null, "direct"))),
    ...(await resultOf(
      "test:upstream:package",
      "reports/upstream-package.json",
      suiteRun.bind(null, "on the package, through the public API"),
    )),
  ];
  const [coverage = {}] = await resultOf("test:upstream:coverage", "reports/upstream-coverage.json", byLine);
  const differential = [
    ...(await resultOf("test:differential", "reports/differential.json", differentialRun.bind(null, "This build"))),
    ...(existsSync(join(root, LONG_RUN)) ? read(LONG_RUN, recordedRun.bind(null, root)) : []),
  ];
  return { upstream, coverage, differential, gaps };
}
