import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../transpiler/support/errors.ts";
import { run } from "../transpiler/support/processes.ts";

export const QUIETLY = ["--no-audit", "--no-fund", "--ignore-scripts"];

/** Installs the packages that a folder of tests locks, unless they are up to date. */
export async function installLocked(folder: string): Promise<void> {
  const record = join(folder, "node_modules/.package-lock.json");
  if (existsSync(record) && statSync(record).mtimeMs >= statSync(join(folder, "package-lock.json")).mtimeMs) return;
  const { ok, output } = await run("npm", ["ci", ...QUIETLY], { cwd: folder });
  if (!ok) throw new UserError(`npm ci failed in ${folder}:\n${output}`);
}
