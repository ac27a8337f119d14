import { expect, test } from "vitest";
import { compareWithJvm } from "./compare.ts";

test("every member of the stand-ins answers as the JVM does, or has an excuse", { timeout: 300_000 }, async () => {
  const { calls, differences, uncompared, needlessExcuses } = await compareWithJvm(1, 4);
  expect({ differences: differences.slice(0, 5), uncompared, needlessExcuses }).toEqual({
    differences: [],
    uncompared: [],
    needlessExcuses: [],
  });
  expect(calls).toBeGreaterThan(100_000);
});
