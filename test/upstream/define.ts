/** One vitest test for each JUnit test. */
import { afterAll, describe, expect, test } from "vitest";
import { readOrigin } from "../../transpiler/obtain/lock.ts";
import { toJson, writeAtomically } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { expectations } from "../../transpiler/audit/suite/expectations.ts";
import type { SuiteTest } from "../../transpiler/audit/suite/jdk/launch.ts";
import { type Mode, reportPath } from "../../transpiler/audit/suite/layout.ts";
import { bundleFor, startSuite } from "../../transpiler/audit/suite/load.ts";
import { fullName } from "../../transpiler/audit/suite/names.ts";
import type { Verdict } from "../../transpiler/audit/suite/verdict.ts";

const REPORTS: Readonly<Record<Mode, string>> = {
  direct: "upstream.json",
  api: "upstream-face.json",
  package: "upstream-package.json",
  commonjs: "upstream-commonjs.json",
};

/** Tests that need internals are set aside, but never so many that less than this share is judged. */
const LEAST_JUDGED = 0.925;

/** Neighbours of one class. The order stays, because some tests leave state behind. */
function byClass(tests: readonly SuiteTest[]): SuiteTest[][] {
  const groups: SuiteTest[][] = [];
  for (const each of tests) {
    if (groups.at(-1)?.[0].className === each.className) groups.at(-1)!.push(each);
    else groups.push([each]);
  }
  return groups;
}

function unlessInternal({ internal }: SuiteTest, verdict: Verdict): Verdict {
  return internal ? { status: "listed", cause: `Needs ${internal}, which the package does not have.` } : verdict;
}

function reportEntry(name: string, verdict: Verdict): object {
  return verdict.status === "failed" ? { name, status: "failed", cause: String(verdict.error) } : { name, ...verdict };
}

export async function defineSuite(mode: Mode): Promise<void> {
  const expected = await expectations();
  const tests = await startSuite(await bundleFor(mode));
  const { library, suite } = readOrigin(projectRoot);
  const entries: object[] = [];

  for (const group of byClass(tests)) {
    describe(group[0].className, () => {
      for (const each of group) {
        test(each.name, ({ skip }) => {
          const verdict = unlessInternal(each, expected.judge(each));
          entries.push(reportEntry(fullName(each), verdict));
          if (verdict.status === "failed") throw verdict.error;
          if (verdict.status === "listed") skip(verdict.cause);
        });
      }
    });
  }

  afterAll(() => {
    expected.checkNames(tests.map(fullName));
    if (entries.length < tests.length) return;
    const report = { library: library.version, suite: suite.version, tests: entries };
    writeAtomically(reportPath(REPORTS[mode]), toJson(report));
    expect(tests.filter(({ internal }) => !internal).length).toBeGreaterThan(tests.length * LEAST_JUDGED);
  });
}
