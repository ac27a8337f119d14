import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { isSha256, readVersionedJson } from "../support/files.ts";
import { isVersion } from "../support/versions.ts";
import { type Pin, readLock } from "./lock.ts";

export const RELEASES = "upstream/releases.json";

/** The suite that the distribution's source package holds. It stays known when the pin moves to a later one. */
export function packagedSuite(root: string): Pin | undefined {
  const path = join(root, RELEASES);
  const packaged = existsSync(path) ? readVersionedJson(path, 1).packagedSuite : undefined;
  if (packaged === undefined) return [readLock(root).suite].find(({ route }) => route !== "git");
  const { version, hash } = (packaged ?? {}) as Partial<Pin>;
  if (isVersion(version) && isSha256(hash)) return { version, hash };
  throw new UserError(`${path}: "packagedSuite" needs a "version" like 2.14.0 and a "hash" of 64 hexadecimal digits.`);
}
