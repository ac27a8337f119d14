import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { askStandIns, RECORDING } from "./calls.ts";

const lines = readFileSync(RECORDING, "utf8").split("\n").filter(Boolean);
const classes = [...new Set(lines.map((line) => line.split(".")[0]))];

test.each(classes)("%s answers as the JVM did", (name) => {
  const recorded = lines.filter((line) => line.startsWith(`${name}.`));
  const calls = recorded.map((line) => line.split("\t=>")[0]);
  expect(calls.map((call) => `${call}\t=>${askStandIns(call)}`)).toEqual(recorded);
});
