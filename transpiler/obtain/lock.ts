/** The two files that say which Joda-Time is meant: the committed pin, and the record of what generated/ holds. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { isSha256, readVersionedJson, toJson, writeFile } from "../support/files.ts";
import { isVersion } from "../support/versions.ts";

export const LOCK = "upstream/lock.json";
export const ORIGIN = "generated/origin.json";
/** Holds the sources of zones that were pinned from a path, so that every clone can compile them. */
export const ZONE_FOLDER = "upstream/zones";
const FORMAT = 1;

export interface Pin {
  readonly version: string;
  /** See `hashFiles`. */
  readonly hash: string;
  /** Asks for the git route: set on a suite that came from a checkout, which no package is known to hold. */
  readonly route?: "git";
}

export interface ZonePin {
  /** The release of Joda-Time that they come from. Without one, they are compiled from `ZONE_FOLDER`. */
  readonly version?: string;
  /** The release of the tz database, like `2026f`. */
  readonly tzdb: string;
  /** Of the compiled files. */
  readonly hash: string;
}

export interface Lock {
  readonly library: Pin;
  readonly suite: Pin;
  /** Without it, the library's own. */
  readonly zones?: ZonePin;
}

export interface Origin extends Lock {
  /** The flags that made the output differ from the manifest's; none for an ordinary regeneration. */
  readonly flags: readonly string[];
  /** The fast paths that were left out, because Java that they bypass has changed. */
  readonly leftOut: readonly LeftOut[];
}

export interface LeftOut {
  /** The class and key of the member that it speeds up. */
  readonly name: string;
  readonly changes: readonly { readonly member: string; readonly diff: string }[];
}

function zonePinOf(path: string, json: unknown): ZonePin {
  const { version, tzdb, hash } = (json ?? {}) as Partial<ZonePin>;
  if (!(version === undefined || isVersion(version)) || typeof tzdb !== "string" || !isSha256(hash)) {
    throw new UserError(
      `${path}: "zones" needs a "tzdb" like 2026f, a "hash" of 64 hexadecimal digits, and a "version" like 2.14.0 or none.`,
    );
  }
  return { ...(version && { version }), tzdb, hash: hash.toLowerCase() };
}

function pinsOf(path: string, json: Record<string, unknown>): Lock {
  const [library, suite] = ["library", "suite"].map((part): Pin => {
    const { version, hash, route } = (json[part] ?? {}) as Partial<Pin>;
    if (!isVersion(version) || !isSha256(hash)) {
      throw new UserError(`${path}: "${part}" needs a "version" like 2.14.0 and a "hash" of 64 hexadecimal digits.`);
    }
    if (route !== undefined && route !== "git")
      throw new UserError(`${path}: the "route" of "${part}" can only be "git".`);
    return { version, hash: hash.toLowerCase(), ...(route && { route }) };
  });
  return { library, suite, ...(json.zones !== undefined && { zones: zonePinOf(path, json.zones) }) };
}

function pinsToJson({ library, suite, zones }: Lock): object {
  return {
    format: FORMAT,
    library: { version: library.version, hash: library.hash },
    suite: { version: suite.version, hash: suite.hash, route: suite.route },
    zones: zones && { version: zones.version, tzdb: zones.tzdb, hash: zones.hash },
  };
}

export function readLock(root: string): Lock {
  const path = join(root, LOCK);
  return pinsOf(path, readVersionedJson(path, FORMAT));
}

export function writeLock(root: string, lock: Lock): void {
  writeFile(join(root, LOCK), toJson(pinsToJson(lock)));
}

/** Before the first regeneration, the pin. */
export function readOrigin(root: string): Origin {
  const path = join(root, ORIGIN);
  if (!existsSync(path)) return { ...readLock(root), flags: [], leftOut: [] };
  const json = readVersionedJson(path, FORMAT);
  const [flags, leftOut] = [json.flags, json.leftOut].map((list) => (Array.isArray(list) ? list : []));
  return { ...pinsOf(path, json), flags, leftOut };
}

export function writeOrigin(root: string, origin: Origin): void {
  writeFile(join(root, ORIGIN), toJson({ ...pinsToJson(origin), flags: origin.flags, leftOut: origin.leftOut }));
}
