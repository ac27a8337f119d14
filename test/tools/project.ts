import { createRequire } from "node:module";
import { join } from "node:path";
import { run } from "../../transpiler/support/processes.ts";

export const tools = import.meta.dirname;

/** A copy of app/ with the packed tarball installed. The tools are found in the folder above it. */
export const project = join(tools, "installed");

export const load = createRequire(join(project, "package.json"));

/** What the program printed. */
export async function succeed(program, args, cwd = project) {
  const { ok, output } = await run(program, args, { cwd });
  if (!ok) throw new Error(`${program} ${args.join(" ")} failed:\n${output}`);
  return output;
}

export const runTool = (script, ...args) => succeed(process.execPath, [join(tools, "node_modules", script), ...args]);
