import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../transpiler/support/project.ts";
import { machine, writeTree } from "./fixtures.ts";

test("a bundled command has its arguments, its modules' own places, and their lines in stack traces", () => {
  const root = writeTree(machine().root, {
    "main.ts": 'import { here, fail } from "./deep/other.ts";\nconsole.log(here, process.argv.slice(2));\nfail();',
    "deep/other.ts":
      "export const here: string = import.meta.dirname;\nexport function fail() {\n  throw new Error();\n}",
  });
  const args = [join(projectRoot, "transpiler/run.js"), "main.ts", "--flag"];
  expect(spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" })).toMatchObject({
    status: 1,
    stdout: `${join(root, "deep")} [ '--flag' ]\n`,
    stderr: expect.stringContaining(`${join(root, "deep/other.ts")}:3:`),
  });
});
