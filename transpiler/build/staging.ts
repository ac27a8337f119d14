/** Output is made in a folder beside the project's own and swapped in whole, so that a failure changes nothing. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { remove, toJson, writeAtomically } from "../support/files.ts";
import { exitOnSignals } from "../support/processes.ts";

/** Lists the paths of a swap that has begun and not ended. */
const JOURNAL = "swap.json";
const PREVIOUS = "previous";

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** Undoes an unfinished swap, and deletes the folder. */
function discard(root: string, staging: string): void {
  const journal = join(staging, JOURNAL);
  const paths: string[] = existsSync(journal) ? JSON.parse(readFileSync(journal, "utf8")) : [];
  for (const path of paths) {
    if (!existsSync(join(staging, path))) move(join(root, path), join(staging, path));
    if (existsSync(join(staging, PREVIOUS, path))) move(join(staging, PREVIOUS, path), join(root, path));
  }
  remove(journal);
  remove(staging);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Clears up after a process that was killed outright. */
export function recover(root: string): void {
  for (const name of readdirSync(root)) {
    const pid = /^\.staging-(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) discard(root, join(root, name));
  }
}

/** Runs `work` in a new folder that starts with copies of the given paths of the project, less installed packages. */
export async function staged<T>(
  root: string,
  copies: readonly string[],
  work: (staging: string) => Promise<T>,
): Promise<T> {
  const release = exitOnSignals();
  const staging = mkdtempSync(join(root, `.staging-${process.pid}-`));
  const cleanUp = (): void => discard(root, staging);
  process.on("exit", cleanUp);
  try {
    const filter = (path: string): boolean => basename(path) !== "node_modules";
    for (const path of copies) {
      if (existsSync(join(root, path))) cpSync(join(root, path), join(staging, path), { recursive: true, filter });
    }
    return await work(staging);
  } finally {
    cleanUp();
    process.off("exit", cleanUp);
    release();
  }
}

/** Puts those of the paths that were staged in place of the project's: all of them or none. */
export async function swapIn(root: string, staging: string, candidates: readonly string[]): Promise<void> {
  // Signals are read once in each turn of the event loop. Let one that is pending take effect; later ones must wait.
  await setImmediate();
  await setImmediate();
  const paths = candidates.filter((path) => existsSync(join(staging, path)));
  writeAtomically(join(staging, JOURNAL), toJson(paths));
  for (const path of paths) {
    if (existsSync(join(root, path))) move(join(root, path), join(staging, PREVIOUS, path));
    move(join(staging, path), join(root, path));
  }
  remove(join(staging, JOURNAL));
}
