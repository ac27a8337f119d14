/** Disagreements that were found once. `npm test` holds the port to the JVM's recorded outcome. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../support/project.ts";
import type { Outcome } from "./chain.ts";
import type { Disagreement } from "./compare.ts";
import { expressionOf } from "./expression.ts";

const FILE = join(projectRoot, "test/differential/regressions.jsonl");

export function readRegressions(): { expression: string; jvm: Outcome }[] {
  return readFileSync(FILE, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export function addRegressions(disagreements: readonly Disagreement[]): void {
  const added = disagreements.map(({ chain, jvm }) => ({ expression: expressionOf(chain), jvm }));
  const lines = new Set([...readRegressions(), ...added].map((each) => `${JSON.stringify(each)}\n`));
  writeFileSync(FILE, [...lines].join(""));
}
