import { fork } from "node:child_process";
import { constants } from "node:os";

/** The compiler makes many short-lived objects, and V8 sizes its young generation only at start-up. */
const YOUNG_GENERATION = "--max-semi-space-size=64";

export function needsRestart() {
  return !process.execArgv.includes(YOUNG_GENERATION);
}

/** Runs this command line again under the flag. Signals go to the new process, and its exit code comes back. */
export function restart() {
  const child = fork(process.argv[1], process.argv.slice(2), { execArgv: [...process.execArgv, YOUNG_GENERATION] });
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

/** A launcher that is killed cannot pass the signal on, but its channel closes. */
export function endWithLauncher() {
  process.on("disconnect", () => process.exit(128 + constants.signals.SIGKILL));
  process.channel?.unref();
}
