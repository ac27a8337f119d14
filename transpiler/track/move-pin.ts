/** Moves the pin to another release, but only once that release has regenerated and passed the suite. */
import { join } from "node:path";
import { OUTPUT_FOLDERS } from "../build/manifest.ts";
import { recover, swapIn } from "../build/staging.ts";
import { type Choice, obtain, select, type Selection } from "../obtain/index.ts";
import { LOCK, type Lock, readLock, writeLock } from "../obtain/lock.ts";
import { newestRelease } from "../obtain/routes.ts";
import { readOverrides } from "../patch/read.ts";
import { UserError } from "../support/errors.ts";
import { writeFile } from "../support/files.ts";
import { phase } from "../support/progress.ts";
import { compareVersions } from "../support/versions.ts";
import { javaChanges } from "./java-changes.ts";
import { summaryOf } from "./summary.ts";
import { inCopyOfProject, trial } from "./trial.ts";
import { zoneChanges } from "./zone-changes.ts";

export const SUMMARY = "reports/upgrade.md";

export interface Result {
  readonly outcome: "moved" | "unchanged" | "failed";
  /** The summary, or one line when there was nothing to do. */
  readonly text: string;
}

async function selectNewest(root: string, newest: string, pinned: string): Promise<Selection> {
  try {
    return await select(root, { version: newest });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `Joda-Time ${newest} is the newest release, but its sources could not be obtained.\n${error.message}\n` +
        `The pin stays at ${pinned}. To move it, name a release that is served (npm run upgrade -- VERSION) ` +
        "or give a checkout (npm run upgrade -- --from PATH).",
    );
  }
}

async function moveTo(root: string, before: Lock, after: Selection): Promise<Result> {
  const old = await obtain(root, "library", before.library);
  const changes = await phase(`Comparing ${old.version} with ${after.library.version}`, () => ({
    java: javaChanges(old, after.library, readOverrides(root)),
    zones: zoneChanges(old.files, after.library.files),
  }));
  return inCopyOfProject(root, async (copy) => {
    writeLock(copy, after);
    const verdict = await trial(root, copy, []);
    const text = summaryOf({ before, after, ...changes, verdict });
    if (verdict.fault) return { outcome: "failed", text };
    writeFile(join(copy, SUMMARY), text);
    await swapIn(root, copy, [...OUTPUT_FOLDERS, SUMMARY, LOCK]);
    return { outcome: "moved", text };
  });
}

/** Without a choice, to the newest release. */
export async function movePin(root: string, choice: Choice): Promise<Result> {
  recover(root);
  const before = readLock(root);
  const pinned = before.library.version;
  const isNamed = choice.version !== undefined || choice.from !== undefined;
  const newest = isNamed ? undefined : await phase("Finding the newest release", newestRelease);
  if (newest !== undefined && (newest === pinned || compareVersions(newest, pinned) < 0)) {
    return { outcome: "unchanged", text: `Already newest: the pin is ${pinned}, and the newest release ${newest}.\n` };
  }
  const after = await phase("Obtaining Joda-Time", () =>
    newest === undefined ? select(root, choice) : selectNewest(root, newest, pinned),
  );
  const { library, suite } = after;
  if (library.version === pinned && library.hash === before.library.hash && suite.hash === before.suite.hash) {
    return { outcome: "unchanged", text: `Already pinned: Joda-Time ${pinned}.\n` };
  }
  return moveTo(root, before, after);
}
