/** Puts a new lock in place, but only once it has passed every gate. */
import { join } from "node:path";
import { SUITE_RECORD } from "../audit/suite/jvm/record.ts";
import { OUTPUT_FOLDERS } from "../build/manifest.ts";
import { swapIn } from "../build/staging.ts";
import type { Selection } from "../obtain/index.ts";
import { LOCK, type Lock, readOrigin, writeLock, ZONE_FOLDER } from "../obtain/lock.ts";
import { type Files, listFiles, remove, writeFile } from "../support/files.ts";
import { DIFFERENTIAL_RECORD, writeFigures } from "./figures.ts";
import { runGates } from "./gates.ts";
import { type Changes, summaryOf } from "./summary.ts";
import { inCopyOfProject } from "./trial.ts";

export const SUMMARY = "reports/upgrade.md";

export interface Result {
  readonly outcome: "moved" | "unchanged" | "failed";
  /** The summary, or one line when there was nothing to do. */
  readonly text: string;
}

export interface Move extends Changes {
  readonly after: Lock & Selection;
  /** New contents for `ZONE_FOLDER`. */
  readonly zoneSources?: Files;
}

export function move(root: string, { zoneSources, ...changes }: Move): Promise<Result> {
  const { after } = changes;
  return inCopyOfProject(root, async (trial) => {
    const { copy } = trial;
    writeLock(copy, after);
    if (zoneSources) remove(join(copy, ZONE_FOLDER));
    for (const [name, bytes] of zoneSources ?? []) writeFile(join(copy, ZONE_FOLDER, name), bytes);

    const gates = await runGates(trial, after.library);
    const text = summaryOf({ ...changes, gates, leftOut: readOrigin(copy).leftOut });
    if (gates.some(({ status }) => status === "failed")) return { outcome: "failed", text };

    writeFile(join(copy, SUMMARY), text);
    const reports = listFiles(join(copy, "reports")).map((name) => `reports/${name}`);
    const records = [SUITE_RECORD, DIFFERENTIAL_RECORD, ZONE_FOLDER, LOCK];
    await swapIn(root, copy, [...OUTPUT_FOLDERS, ...writeFigures(copy), ...reports, ...records]);
    if (!after.zones || after.zones.version) remove(join(root, ZONE_FOLDER));
    return { outcome: "moved", text };
  });
}
