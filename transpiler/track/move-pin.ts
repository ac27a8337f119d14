/** Moves the pin of the library to another release. */
import { join } from "node:path";
import { recover } from "../build/staging.ts";
import { compileZonesWith } from "../build/zones/select.ts";
import { type Choice, obtain, type Release, select, type Selection } from "../obtain/index.ts";
import { type Lock, readLock, ZONE_FOLDER, type ZonePin } from "../obtain/lock.ts";
import { tzdbOf } from "../obtain/provenance.ts";
import { newestRelease } from "../obtain/routes.ts";
import { storeZones } from "../obtain/zones.ts";
import { readOverrides } from "../patch/read.ts";
import { UserError } from "../support/errors.ts";
import { readFolder } from "../support/files.ts";
import { phase } from "../support/progress.ts";
import { cacheFolder } from "../support/project.ts";
import { compareVersions } from "../support/versions.ts";
import { javaChanges } from "./java-changes.ts";
import { move, type Result } from "./move.ts";
import { isNewerTzdb, zoneChanges } from "./zone-changes.ts";

async function selectNewest(root: string, newest: string, pinned: string): Promise<Selection> {
  try {
    return await select(root, { version: newest });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `Joda-Time ${newest} is the newest release, but its sources could not be obtained.\n${error.message}\n` +
        `The pin stays at ${pinned}. To move it, name a release that is served (npm run upgrade -- VERSION) ` +
        "or give a checkout (npm run upgrade -- --from PATH). The zones can move without it: npm run upgrade -- --zones.",
    );
  }
}

/** The zones keep their pin until the library catches up with it. */
async function zonesBeside(root: string, library: Release, pin: ZonePin): Promise<ZonePin | undefined> {
  const cache = cacheFolder(root);
  if (pin.version && compareVersions(library.version, pin.version) >= 0) return undefined;
  if (isNewerTzdb(await tzdbOf(cache, library), pin.tzdb)) return undefined;
  if (pin.version) return pin;
  try {
    // Another release may compile the same sources to other files.
    return storeZones(cache, pin, await compileZonesWith(root, library, readFolder(join(root, ZONE_FOLDER))));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const cause = error.message;
    throw new UserError(`Joda-Time ${library.version} cannot compile the zones in ${ZONE_FOLDER}:\n${cause}`);
  }
}

function zoneNote(before?: ZonePin, after?: ZonePin): string | undefined {
  if (!before) return undefined;
  const state = after
    ? `The zones stay pinned at tz ${after.tzdb}, and this release's own are not used.`
    : `This release's own zones take the place of tz ${before.tzdb}, which was pinned.`;
  return `${state} What follows compares the two releases' own zone sources.`;
}

async function moveTo(root: string, before: Lock, { library, suite }: Selection): Promise<Result> {
  const old = await obtain(root, "library", before.library);
  const changes = await phase(`Comparing ${old.version} with ${library.version}`, () => ({
    java: javaChanges(old, library, readOverrides(root)),
    zones: zoneChanges(old.files, library.files),
  }));
  const zones = before.zones && (await zonesBeside(root, library, before.zones));
  const title = `Move Joda-Time from ${old.version} to ${library.version}`;
  return move(root, {
    title,
    before,
    after: { library, suite, zones },
    ...changes,
    zoneNote: zoneNote(before.zones, zones),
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
