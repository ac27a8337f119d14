import { beforeAll, expect, test } from "vitest";
import { currentSuite } from "../../transpiler/obtain/index.ts";
import { readOrigin } from "../../transpiler/obtain/lock.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { SAMPLE, SAMPLE_RESULTS } from "./sample/results.ts";
import { type JvmResult, runOnJvm } from "../../transpiler/audit/suite/jvm/run.ts";
import { formatRecording, RECORDED_NAMES } from "../../transpiler/audit/suite/names.ts";
import { remainingFor } from "../../transpiler/audit/suite/remaining.ts";

const { library, suite } = readOrigin(projectRoot);
let results: JvmResult[];

beforeAll(async () => {
  results = await runOnJvm(await currentSuite(), library.version);
}, 600_000);

test("the recorded names are those that the JVM runs (-u records them anew)", async () => {
  const recording = formatRecording({ suiteHash: suite.hash, names: results.map(({ name }) => name) });
  await expect(recording).toMatchFileSnapshot(RECORDED_NAMES);
});

test("each remaining test fails on the JVM exactly if the list says so", () => {
  const listed = [...remainingFor(library.version)];
  const failed = new Set(results.filter(({ failure }) => failure !== undefined).map(({ name }) => name));
  expect(listed.map(([name]) => [name, failed.has(name)])).toEqual(
    listed.map(([name, { failsOnJvm }]) => [name, failsOnJvm]),
  );
});

test("the sample suite has the results that are expected of its conversion", async () => {
  const outcomes = await runOnJvm(SAMPLE, library.version);
  expect(Object.fromEntries(outcomes.map(({ name, failure }) => [name, failure ? "failed" : "passed"]))).toEqual(
    SAMPLE_RESULTS,
  );
});
