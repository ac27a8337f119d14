import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { UserError } from "../../transpiler/support/errors.ts";

/** Measuring programs run in this folder, in UTC. */
const SETTINGS = { cwd: import.meta.dirname, env: { ...process.env, TZ: "UTC", NODE_OPTIONS: "" } };

/** Runs a program, and reads the JSON on its last line. */
export function measureIn<T>(command: string, args: string[]): T {
  const { stdout, stderr, status, error } = spawnSync(command, args, { ...SETTINGS, encoding: "utf8" });
  if (error) throw new UserError(`Cannot run ${command}: ${error.message}.`);
  if (status !== 0) throw new UserError(`${[command, ...args].join(" ")} failed:\n${stdout}${stderr}`);
  return JSON.parse(stdout.trim().split("\n").at(-1)!);
}

/** A process that holds one library, and is idle between requests. */
export interface Worker {
  /** Prepares a job. Gives the checksum of its results, or null if the library cannot do it. */
  load(job: string): Promise<number | null>;
  /** Repeats a loaded job for so many milliseconds. Gives the nanoseconds for one input. */
  sample(job: string, millis: number): Promise<number>;
  stop(): void;
}

export function startWorker(command: string, args: string[]): Worker {
  const child = spawn(command, args, { ...SETTINGS, stdio: ["pipe", "pipe", "inherit"] });
  let cause = "it ended";
  child.on("error", (error) => (cause = error.message));
  child.stdin.on("error", () => {}); // The missing answer reports it.
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask<T>(request: string): Promise<T> {
    child.stdin.write(`${request}\n`);
    const { done, value } = await answers.next();
    if (done) throw new UserError(`No answer from ${command} ${args[0]}: ${cause}. Choose libraries with --library.`);
    return JSON.parse(value);
  }
  return {
    load: (job) => ask(`load ${job}`),
    sample: (job, millis) => ask(`sample ${job} ${millis}`),
    stop: () => child.kill(),
  };
}
