/** Obtained files, in folders named `<part>/<version>_<start of the hash>`, or `local_...` when they came from a path. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { type Files, readFolder, remove, writeFile } from "../support/files.ts";
import { hashFiles, type Part } from "./contents.ts";
import type { Pin } from "./lock.ts";

export interface Release extends Pin {
  /** Where the same files are on disk. */
  readonly directory: string;
  readonly files: Files;
}

/** A local checkout may be modified, so it never answers for its version, only for its hash. */
export const LOCAL = "local";

function suffix(hash: string): string {
  return `_${hash.slice(0, 16)}`;
}

export function isInCache(cache: string, part: Part, { version, hash }: Pin): boolean {
  return existsSync(join(cache, part, version + suffix(hash)));
}

/** Prefers the files with the given hash, and otherwise gives what a route delivered for the version. */
export function findInCache(cache: string, part: Part, version: string, wanted?: string): Release | undefined {
  const names = existsSync(join(cache, part)) ? readdirSync(join(cache, part)).sort() : [];
  const name =
    names.find((name) => wanted && name === version + suffix(wanted)) ??
    names.find((name) => wanted && name === LOCAL + suffix(wanted)) ??
    names.find((name) => name.startsWith(`${version}_`));
  if (!name) return undefined;
  const directory = join(cache, part, name);
  const files = readFolder(directory);
  const hash = hashFiles(files);
  if (!name.endsWith(suffix(hash))) {
    throw new UserError(
      `The cached ${part} of Joda-Time ${version} no longer has the hash it was stored with. ` +
        `Delete ${directory} to obtain it again.`,
    );
  }
  return { version, hash, directory, files };
}

export function storeInCache(
  cache: string,
  part: Part,
  version: string,
  files: Files,
  label: string = version,
): Release {
  const hash = hashFiles(files);
  const directory = join(cache, part, label + suffix(hash));
  if (!existsSync(directory)) {
    mkdirSync(join(cache, part), { recursive: true });
    const partial = mkdtempSync(join(cache, part, ".partial-"));
    try {
      for (const [path, bytes] of files) writeFile(join(partial, path), bytes);
      renameSync(partial, directory);
    } catch (error) {
      remove(partial);
      // Another process may have stored the same files meanwhile.
      if (!existsSync(directory)) throw error;
    }
  }
  return { version, hash, directory, files };
}
