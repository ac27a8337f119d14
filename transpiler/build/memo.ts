/** A content-addressed store for the results of slow, pure work. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { listFiles, remove, sha256, writeAtomically } from "../support/files.ts";
import type { BuildContext } from "./step.ts";

export type Memo = BuildContext["cached"];

const LIFETIME_MILLIS = 14 * 24 * 60 * 60 * 1000;

export const noMemo: Memo = (_inputs, make) => make();

export function memoIn(folder: string): Memo {
  for (const name of listFiles(folder)) {
    const written = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
    if (written !== undefined && Date.now() - written > LIFETIME_MILLIS) remove(join(folder, name));
  }
  return async (inputs, make) => {
    const path = join(folder, sha256(inputs.map(sha256).join()));
    if (existsSync(path)) return readFileSync(path);
    const result = await make();
    writeAtomically(path, result);
    return result;
  };
}
