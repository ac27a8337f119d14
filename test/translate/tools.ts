import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { projectRoot } from "../../transpiler/support/project.ts";

export const FIXTURES = join(import.meta.dirname, "java");
export const EXAMPLE = join(projectRoot, "examples/billing");

export function node(cwd, ...args) {
  const env = { ...process.env, INIT_CWD: cwd, LC_ALL: "en_US.UTF-8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

export const typeCheck = (cwd) => node(cwd, join(projectRoot, "node_modules/typescript/bin/tsc"));

export const runTypeScript = (cwd, path) => node(cwd, join(projectRoot, "node_modules/tsx/dist/cli.mjs"), path);
