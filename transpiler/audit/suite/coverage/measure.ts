/** Runs the direct mode with a probe at every statement of the generated library. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ts } from "ts-morph";
import { UserError } from "../../../support/errors.ts";
import { listFiles } from "../../../support/files.ts";
import { LIBRARY_FOLDER } from "../layout.ts";
import { bundleSuite, convertSuite, startSuite } from "../load.ts";
import { fullName } from "../names.ts";
import { remainingTests } from "../remaining.ts";
import { judge } from "../verdict.ts";
import { PROBES, statementsOf, withProbes } from "./statements.ts";

export interface CoveredStatement {
  /** Relative to generated/src. */
  readonly path: string;
  readonly node: ts.Statement;
  /** The test classes that execute it. What runs while the suite is put together counts for the first. */
  readonly executedBy: Set<string>;
}

export interface Coverage {
  readonly statements: readonly CoveredStatement[];
  readonly slowestTestMillis: number;
}

export async function measureCoverage(): Promise<Coverage> {
  const folder = await convertSuite("direct");
  const statements: CoveredStatement[] = [];
  const probed = new Map<string, string>();
  for (const path of listFiles(LIBRARY_FOLDER).filter((each) => /^org\/.*\.ts$/.test(each))) {
    const text = readFileSync(join(LIBRARY_FOLDER, path), "utf8");
    const nodes = statementsOf(path, text);
    probed.set(path, withProbes(text, nodes, statements.length));
    statements.push(...nodes.map((node) => ({ path, node, executedBy: new Set<string>() })));
  }
  const probes = new Uint8Array(statements.length);
  Object.defineProperty(globalThis, PROBES, { value: probes });
  const bundle = await bundleSuite(folder, "probed", (path, text) => probed.get(path) ?? text);
  const tests = await startSuite(bundle);
  const remaining = remainingTests();

  let slowestTestMillis = 0;
  tests.forEach((test, index) => {
    const start = performance.now();
    const verdict = judge(test, { cause: remaining.get(fullName(test)), maySwallow: true });
    if (verdict.status === "failed") throw new UserError(`${fullName(test)} fails: ${verdict.error}`);
    slowestTestMillis = Math.max(slowestTestMillis, performance.now() - start);
    if (tests[index + 1]?.className === test.className) return;
    probes.forEach((isSet, probe) => isSet && statements[probe].executedBy.add(test.className));
    probes.fill(0);
  });
  return { statements, slowestTestMillis };
}
