import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { inTemporaryFolder, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";

const PROGRAM = `
import { isInstalled, run } from "./transpiler/support/processes.ts";
run("mvn", ["-Dartifact=a b"], { cwd: "." }).then((outcome) =>
  console.log(JSON.stringify({ mvn: isInstalled("mvn"), git: isInstalled("git"), ...outcome })));`;

// Elsewhere Node is told that it runs on Windows, and a script that prints its arguments stands for cmd.exe.
test("finds a program by PATHEXT, and starts a .cmd file through the shell", () =>
  inTemporaryFolder(async (folder) => {
    const isWindows = process.platform === "win32";
    const [outfile, shell] = [join(folder, "program.cjs"), join(folder, "shell")];
    buildSync({
      stdin: { contents: PROGRAM, resolveDir: projectRoot },
      banner: { js: 'require("node:child_process"); Object.defineProperty(process, "platform", { value: "win32" });' },
      bundle: true,
      platform: "node",
      outfile,
    });
    writeFile(join(folder, "tools/mvn.cmd"), "@echo mvn %*");
    writeFile(shell, '#!/bin/sh\necho "$@"');
    chmodSync(shell, 0o755);
    const system = isWindows
      ? { SystemRoot: process.env.SystemRoot, comspec: process.env.comspec }
      : { comspec: shell };
    const env = { ...system, PATH: join(folder, "tools"), PATHEXT: ".cmd" };
    const { stdout, stderr } = spawnSync(process.execPath, [outfile], { cwd: folder, env, encoding: "utf8" });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({
      mvn: true,
      git: false,
      ok: true,
      output: expect.stringMatching(isWindows ? /^mvn "-Dartifact=a b"/ : /^\/d .*\/c ".*mvn.*-Dartifact=a\^? b/),
    });
  }));
