import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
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

const launch = (...args: string[]) =>
  spawnSync(process.execPath, ["transpiler/run.js", ...args], { cwd: projectRoot, encoding: "utf8" });
const commands = readdirSync(join(projectRoot, "transpiler/commands")).map((file) => basename(file, ".ts"));

test("--help lists every command, and an unknown one is an error", () => {
  const { status, stdout } = launch("--help");
  expect(status).toBe(0);
  expect(Array.from(stdout.matchAll(/^ {2}(\S+) +[A-Z]/gm), ([, name]) => name)).toEqual(commands);
  for (const name of ["regen", "absent.ts"]) {
    expect(launch(name)).toMatchObject({ status: 1, stderr: expect.stringContaining(`no command or file "${name}"`) });
  }
});
