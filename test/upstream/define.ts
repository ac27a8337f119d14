/** One vitest test for each JUnit test. */
import { afterAll, describe, test } from "vitest";
import { readOrigin } from "../../transpiler/obtain/lock.ts";
import { toJson, writeAtomically } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { expectations } from "../../transpiler/audit/suite/expectations.ts";
import type { SuiteTest } from "../../transpiler/audit/suite/jdk/launch.ts";
import { type Mode, reportPath } from "../../transpiler/audit/suite/layout.ts";
import { bundleSuite, convertSuite, startSuite } from "../../transpiler/audit/suite/load.ts";
import { fullName } from "../../transpiler/audit/suite/names.ts";
import type { Verdict } from "../../transpiler/audit/suite/verdict.ts";

const REPORTS: Readonly<Record<Mode, string>> = { direct: "upstream.json", api: "upstream-face.json" };

/** Neighbours of one class. The order stays, because some tests leave state behind. */
function byClass(tests: readonly SuiteTest[]): SuiteTest[][] {
  const groups: SuiteTest[][] = [];
  for (const each of tests) {
    if (groups.at(-1)?.[0].className === each.className) groups.at(-1)!.push(each);
    else groups.push([each]);
  }
  return groups;
}

function reportEntry(name: string, verdict: Verdict): object {
  return verdict.status === "failed" ? { name, status: "failed", cause: String(verdict.error) } : { name, ...verdict };
}

export async function defineSuite(mode: Mode): Promise<void> {
  const expected = await expectations();
  const tests = await startSuite(await bundleSuite(await convertSuite(mode)));
  const { library, suite } = readOrigin(projectRoot);
  const entries: object[] = [];

  for (const group of byClass(tests)) {
    describe(group[0].className, () => {
      for (const each of group) {
        test(each.name, ({ skip }) => {
          const verdict = expected.judge(each);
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
  });
}
