import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { askJvm, askStandIns, RECORDING } from "./calls.ts";
import { callsFor } from "./cases.ts";

test("the recording is what the JVM answers", () => {
  const recorded = readFileSync(RECORDING, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t=>"));
  expect(recorded.map(([, answer]) => answer)).toEqual(askJvm(recorded.map(([call]) => call)));
});

test("java.lang answers as the JVM does, for many more arguments", () => {
  const calls = callsFor(2, 60);
  const answers = askJvm(calls);
  const results = calls.map((call, index) => ({ call, jvm: answers[index], ours: askStandIns(call) }));
  expect(results.length).toBeGreaterThan(20_000);
  expect(results.filter(({ jvm, ours }) => jvm !== ours)).toEqual([]);
});
