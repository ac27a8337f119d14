import { spawnSync } from "node:child_process";
import { UserError } from "../../transpiler/commands/support/errors.ts";

/** Runs a measuring program in this folder, in UTC, and reads the JSON on its last line. */
export function measureIn<T>(command: string, args: string[]): T {
  const env = { ...process.env, TZ: "UTC", NODE_OPTIONS: "" };
  const { stdout, stderr, status, error } = spawnSync(command, args, {
    cwd: import.meta.dirname,
    env,
    encoding: "utf8",
  });
  if (error) throw new UserError(`Cannot run ${command}: ${error.message}. Choose libraries with --library.`);
  if (status !== 0) throw new UserError(`${[command, ...args].join(" ")} failed:\n${stdout}${stderr}`);
  return JSON.parse(stdout.trim().split("\n").at(-1)!);
}
