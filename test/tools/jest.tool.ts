import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { load, project, runTool } from "./project.ts";

beforeAll(() => writeFileSync(join(project, "in-node.json"), JSON.stringify(load("./outcomes.cjs").samples())));

test.each([
  ["jest-29", "node"],
  ["jest-29", "jest-environment-jsdom-29"],
  ["jest", "node"],
  ["jest", "jsdom"],
])("%s loads the package in %s", async (jest, environment) => {
  const choice = environment === "node" ? [] : [`--env=${environment}`];
  const output = await runTool(`${jest}/bin/jest.js`, "--no-colors", "--testMatch=**/library.spec.cjs", ...choice);
  expect(output).toMatch(/Tests: +5 passed, 5 total/);
});

test("ts-jest checks and runs TypeScript with no compiler options", async () => {
  // It would otherwise find this repository's tsconfig.json, above the project.
  writeFileSync(join(project, "defaults.json"), "{}");
  const transform = `--transform=${JSON.stringify({ "\\.ts$": ["ts-jest", { tsconfig: "defaults.json" }] })}`;
  const output = await runTool("jest/bin/jest.js", "--no-colors", transform, "typed.spec");
  expect(output).toMatch(/Tests: +1 passed, 1 total/);
});
