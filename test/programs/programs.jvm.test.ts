import { expect, test } from "vitest";
import { programsIn, runOnJvm } from "./batch.ts";
import { recordingOf, sources } from "./catalog.ts";
import { compareSeeds } from "./random/compare.ts";

test("the recordings are what the JVM prints", async () => {
  const recordings = new Map(programsIn(sources).map((program) => [program, recordingOf(program)]));
  expect(await runOnJvm(sources)).toEqual(recordings);
});

test("random programs print the same on both sides", async () => {
  expect(await compareSeeds([3, 4, 5, 6, 7, 8])).toEqual([]);
});
