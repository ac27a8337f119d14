import { expect, test } from "vitest";
import { nearestRecord, recordFromJvm } from "../../transpiler/audit/suite/jvm/facts.ts";
import { runOnJvm } from "../../transpiler/audit/suite/jvm/run.ts";
import { FAILING_ONLY_HERE } from "../../transpiler/audit/suite/remaining.ts";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { SAMPLE, SAMPLE_RESULTS } from "./sample/results.ts";

test("the record is what the JVM gives (`npm run record-suite` rewrites it)", { timeout: 600_000 }, async () => {
  const facts = (record) => ({ ...record, failures: Object.keys(record.failures) });
  const recorded = facts(nearestRecord());
  const fresh = facts(await recordFromJvm());
  expect(recorded).toEqual(fresh);
  expect(fresh.failures.filter((name) => FAILING_ONLY_HERE.has(name))).toEqual([]);
});

test("the sample suite has the results that are expected of its conversion", { timeout: 600_000 }, async () => {
  const outcomes = await runOnJvm(SAMPLE, await referenceJar());
  expect(Object.fromEntries(outcomes.map(({ name, failure }) => [name, failure ? "failed" : "passed"]))).toEqual(
    SAMPLE_RESULTS,
  );
});
