/** The two files that say which Joda-Time is meant: the committed pin, and the record of what generated/ holds. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { isSha256, readVersionedJson, toJson, writeFile } from "../support/files.ts";
import { isVersion } from "../support/versions.ts";

export const LOCK = "upstream/lock.json";
export const ORIGIN = "generated/origin.json";
const FORMAT = 1;

export interface Pin {
  readonly version: string;
  /** See `hashFiles`. */
  readonly hash: string;
  /** Asks for the git route: set on a suite that came from a checkout, which no package is known to hold. */
  readonly route?: "git";
}

export interface Lock {
  readonly library: Pin;
  readonly suite: Pin;
}

export interface Origin extends Lock {
  /** The flags that made the output differ from the manifest's; none for an ordinary regeneration. */
  readonly flags: readonly string[];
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
  return { library, suite };
}

function pinsToJson({ library, suite }: Lock): object {
  return {
    format: FORMAT,
    library: { version: library.version, hash: library.hash },
    suite: { version: suite.version, hash: suite.hash, route: suite.route },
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
  if (!existsSync(path)) return { ...readLock(root), flags: [] };
  const json = readVersionedJson(path, FORMAT);
  return { ...pinsOf(path, json), flags: Array.isArray(json.flags) ? json.flags : [] };
}

export function writeOrigin(root: string, origin: Origin): void {
  writeFile(join(root, ORIGIN), toJson({ ...pinsToJson(origin), flags: origin.flags }));
}
