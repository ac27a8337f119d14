// Unlike Node's own, this spawn also starts the `.cmd` files that mvn and npm are on Windows.
import spawn from "cross-spawn";
import which from "which";

const IS_WINDOWS = process.platform === "win32";

export interface Outcome {
  readonly ok: boolean;
  /** Standard output and standard error, as they came. */
  readonly output: string;
}

export interface RunOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Whether to show the output as progress, too. */
  readonly echo?: boolean;
}

export function isInstalled(program: string): boolean {
  return which.sync(program, { nothrow: true }) !== null;
}

/** Windows has no process groups, but can end a process with its descendants. */
function killTree(pid: number, leadsGroup: boolean): void {
  if (IS_WINDOWS) spawn.sync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
  else process.kill(leadsGroup ? -pid : pid, "SIGKILL");
}

export function run(program: string, args: readonly string[], { cwd, env, echo }: RunOptions): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    // In a group of its own, so that an interrupt of this process can stop all that the program started. For the same
    // reason, a process that was itself started here keeps its children in its group.
    const detached = !IS_WINDOWS && !process.env.JODA_IN_PROCESS_GROUP;
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env, JODA_IN_PROCESS_GROUP: "1" },
      stdio: ["ignore", "pipe", "pipe"],
      detached,
    });
    const stop = (): void => {
      try {
        // Its folder is about to be deleted, so it must not go on writing there.
        if (child.pid !== undefined) killTree(child.pid, detached);
      } catch {
        // It has just ended.
      }
    };
    process.prependListener("exit", stop);
    const release = exitOnSignals();
    const chunks: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) {
      stream!.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        if (echo) process.stderr.write(chunk);
      });
    }
    child.on("error", reject);
    child.on("close", (code) => {
      process.off("exit", stop);
      release();
      resolve({ ok: code === 0, output: Buffer.concat(chunks).toString() });
    });
  });
}

const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Until the result is called, a signal ends the process between two tasks and runs its `exit` listeners. */
export function exitOnSignals(): () => void {
  const listeners = Object.entries(EXIT_CODES).map(([signal, code]) => ({ signal, exit: () => process.exit(code) }));
  for (const { signal, exit } of listeners) process.on(signal, exit);
  return () => listeners.forEach(({ signal, exit }) => process.off(signal, exit));
}

/** The end of a program's output, indented to stand under an error message. */
export function excerpt(output: string, lines: number = 6): string {
  return output
    .trim()
    .split("\n")
    .slice(-lines)
    .map((line) => `  ${line}`)
    .join("\n");
}
