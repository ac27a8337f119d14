/** The real commands, run as a user runs them, in a project around the tiny library. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../transpiler/commands/support/project.ts";
import { machine, writeTree } from "./fixtures.ts";

/** One step in place of Joda's own. A test makes it hang through the environment. */
const STEPS = `export const steps = [{
  name: "dist",
  async run({ write, library }) {
    await write("dist/index.js", library.version);
    if (process.env.STEP === "hang") await new Promise(() => { console.error("hanging"); setInterval(() => {}, 1000); });
  },
}];`;

export function withProject(m: ReturnType<typeof machine>) {
  for (const path of ["transpiler", "overrides/runtime", "overrides/jdk", "tsconfig.json", ".prettierrc.json"]) {
    cpSync(join(projectRoot, path), join(m.root, path), { recursive: true });
  }
  symlinkSync(join(projectRoot, "node_modules"), join(m.root, "node_modules"));
  writeTree(m.root, { "transpiler/commands/build/steps.ts": STEPS, "package.json": '{ "type": "module" }' });
}

interface RunOptions {
  env?: Record<string, string>;
  /** Sent once the command has printed "hanging". */
  signal?: NodeJS.Signals;
}

export async function command(root: string, name: string, args: string[] = [], { env, signal }: RunOptions = {}) {
  const child = spawn(process.execPath, ["--import", "tsx", `transpiler/commands/${name}.ts`, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => {
    output.stderr += chunk;
    if (signal && String(chunk).includes("hanging")) child.kill(signal);
  });
  const [code] = await once(child, "close");
  return { code, ...output };
}
