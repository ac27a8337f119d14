import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { remove } from "../../transpiler/commands/support/files.ts";
import { projectRoot } from "../../transpiler/commands/support/project.ts";
import { programsIn, runTranspiled } from "./batch.ts";
import { recordingOf, sources } from "./catalog.ts";

const out = mkdtempSync(join(tmpdir(), "programs-"));
let outputs;

beforeAll(async () => {
  outputs = await runTranspiled(sources, out);
});
afterAll(() => remove(out));

test.each(programsIn(sources))("%s prints what it prints on the JVM", (program) => {
  expect(outputs.get(program)).toBe(recordingOf(program));
});

test("the programs' TypeScript passes strict tsc", () => {
  const { status, stdout } = spawnSync(join(projectRoot, "node_modules/.bin/tsc"), { cwd: out, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
