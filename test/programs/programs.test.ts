import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { remove } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { programsIn, runTranspiled } from "./batch.ts";
import { recordingOf, sources } from "./catalog.ts";

// A program that asks for an array's type changes how all arrays of its batch are translated.
const asksForArrayTypes = ({ path }) => path === "library/ArrayTypes.java";

describe.each([
  ["plain arrays", sources.filter((source) => !asksForArrayTypes(source)), false],
  ["typed arrays", sources.filter(asksForArrayTypes), true],
])("with %s", (_, batch, recordsTypes) => {
  const out = mkdtempSync(join(tmpdir(), "programs-"));
  let outputs;

  beforeAll(async () => {
    outputs = await runTranspiled(batch, out);
  });
  afterAll(() => remove(out));

  test.each(programsIn(batch))("%s prints what it prints on the JVM", (program) => {
    expect(outputs.get(program)).toBe(recordingOf(program));
  });

  test("arrays record their class only on demand", () => {
    const modules = batch.map(({ path }) => readFileSync(join(out, path.replace(/java$/, "ts")), "utf8"));
    expect(modules.some((text) => text.includes("typedArray"))).toBe(recordsTypes);
  });

  test("the TypeScript passes strict tsc", () => {
    const { status, stdout } = spawnSync(join(projectRoot, "node_modules/.bin/tsc"), { cwd: out, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
});
