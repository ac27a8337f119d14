/** Regenerates and runs the suite in a copy of the project, so that the project itself stays as it is. */
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { OUTPUT_FOLDERS } from "../build/manifest.ts";
import { staged } from "../build/staging.ts";
import { LOCK } from "../obtain/lock.ts";
import { type Outcome, run } from "../support/processes.ts";
import { withoutProgress } from "../support/progress.ts";
import { cacheFolder } from "../support/project.ts";

export interface TestResults {
  readonly passed: number;
  /** Skipped, or listed as known to fail. */
  readonly listed: number;
  readonly failures: readonly { readonly name: string; readonly message: string }[];
}

export interface Verdict {
  /** Absent when all is well. */
  readonly fault?: { readonly stage: "regeneration" | "suite"; readonly output: string };
  /** Absent when the suite did not get as far as reporting. */
  readonly tests?: TestResults;
}

/** The part of vitest's JSON report that we read. */
interface Report {
  testResults: { assertionResults: { fullName: string; status: string; failureMessages?: string[] | null }[] }[];
}

const NOT_COPIED = [...OUTPUT_FOLDERS, "node_modules", "upstream", "reports"];

export function inCopyOfProject<T>(root: string, work: (copy: string) => Promise<T>): Promise<T> {
  const paths = readdirSync(root).filter((name) => !NOT_COPIED.includes(name) && !/^\.(git$|staging-)/.test(name));
  return staged(root, [...paths, LOCK], (copy) => {
    if (existsSync(join(root, "node_modules"))) symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
    return work(copy);
  });
}

function readResults(path: string): TestResults {
  const report: Report = JSON.parse(readFileSync(path, "utf8"));
  const tests = report.testResults.flatMap(({ assertionResults }) => assertionResults);
  const passed = tests.filter(({ status, fullName }) => status === "passed" && !fullName.includes("[listed]")).length;
  const failures = tests
    .filter(({ status }) => status === "failed")
    .map(({ fullName, failureMessages }) => ({ name: fullName, message: failureMessages?.[0]?.split("\n")[0] ?? "" }));
  return { passed, listed: tests.length - passed - failures.length, failures };
}

/** `flags` are those of `regenerate`. */
export async function trial(root: string, copy: string, flags: readonly string[]): Promise<Verdict> {
  const script = (name: string, args: readonly string[]): Promise<Outcome> =>
    run("npm", ["run", "--silent", name, "--", ...args], {
      cwd: copy,
      env: { JODA_CACHE: cacheFolder(root), npm_config_update_notifier: "false" },
      echo: true,
    });
  const plain = ({ output }: Outcome): string => stripVTControlCharacters(output).replaceAll(`${copy}/`, "").trim();

  const regeneration = await script("regenerate", flags);
  if (!regeneration.ok) return { fault: { stage: "regeneration", output: withoutProgress(plain(regeneration)) } };

  const report = join(copy, "suite-results.json");
  const suite = await script("test:upstream", ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`]);
  const tests = existsSync(report) ? readResults(report) : undefined;
  // A run that tested nothing proves nothing, whatever its exit code.
  if (suite.ok && tests && tests.passed > 0 && tests.failures.length === 0) return { tests };
  return { tests, fault: { stage: "suite", output: suite.ok ? "The suite reported no passing run." : plain(suite) } };
}
