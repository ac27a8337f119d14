/** Runs the project's own scripts in a copy of it, so that the project itself stays as it is. */
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { OUTPUT_FOLDERS } from "../build/manifest.ts";
import { staged } from "../build/staging.ts";
import { run } from "../support/processes.ts";
import { withoutProgress } from "../support/progress.ts";
import { cacheFolder } from "../support/project.ts";

export interface TestResults {
  readonly passed: number;
  /** Skipped, or listed as known to fail. */
  readonly listed: number;
  readonly failures: readonly { readonly name: string; readonly message: string }[];
}

export interface GateResult {
  readonly status: "passed" | "failed" | "not run";
  /** What the script printed, or why it could not run. */
  readonly output: string;
  /** Of a suite that got as far as reporting. */
  readonly tests?: TestResults;
}

/** The part of vitest's JSON report that we read. */
interface Report {
  testResults: { assertionResults: { fullName: string; status: string; failureMessages?: string[] | null }[] }[];
}

export class Trial {
  readonly root: string;
  readonly copy: string;

  constructor(root: string, copy: string) {
    this.root = root;
    this.copy = copy;
  }

  async script(name: string, args: readonly string[] = []): Promise<GateResult> {
    const { ok, output } = await run("npm", ["run", "--silent", name, "--", ...args], {
      cwd: this.copy,
      env: { JODA_CACHE: cacheFolder(this.root), npm_config_update_notifier: "false" },
      echo: true,
    });
    const plain = stripVTControlCharacters(output).replaceAll(this.copy + sep, "");
    return { status: ok ? "passed" : "failed", output: withoutProgress(plain).trim() };
  }

  async suite(name: string): Promise<GateResult> {
    const report = join(this.copy, `${name.replaceAll(":", "-")}.json`);
    const result = await this.script(name, ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`]);
    const tests = existsSync(report) ? readResults(report) : undefined;
    if (result.status === "failed" || (tests && tests.passed > 0 && tests.failures.length === 0))
      return { ...result, tests };
    // A run that tested nothing proves nothing, whatever its exit code.
    return { status: "failed", output: "The suite reported no passing run.", tests };
  }
}

const NOT_COPIED = [...OUTPUT_FOLDERS, "node_modules", "upstream", "reports"];

export function inCopyOfProject<T>(root: string, work: (trial: Trial) => Promise<T>): Promise<T> {
  const paths = readdirSync(root).filter((name) => !NOT_COPIED.includes(name) && !/^\.(git$|staging-)/.test(name));
  const records = readdirSync(join(root, "upstream")).filter((name) => name !== "cache");
  return staged(root, [...paths, ...records.map((name) => `upstream/${name}`)], (copy) => {
    // On Windows, a junction needs no privilege.
    const modules = join(root, "node_modules");
    if (existsSync(modules)) symlinkSync(modules, join(copy, "node_modules"), "junction");
    return work(new Trial(root, copy));
  });
}

function readResults(path: string): TestResults {
  const report: Report = JSON.parse(readFileSync(path, "utf8"));
  const tests = report.testResults.flatMap(({ assertionResults }) => assertionResults);
  const passed = tests.filter(({ status }) => status === "passed").length;
  const failures = tests
    .filter(({ status }) => status === "failed")
    .map(({ fullName, failureMessages }) => ({ name: fullName, message: failureMessages?.[0]?.split("\n")[0] ?? "" }));
  return { passed, listed: tests.length - passed - failures.length, failures };
}
