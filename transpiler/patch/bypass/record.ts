/** The Java that the fast paths are known to agree with. It covers the whole library, so a new fast path needs no entry. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Pin, readLock } from "../../obtain/lock.ts";
import { UserError } from "../../support/errors.ts";
import { isSha256, readVersionedJson, toJson, writeAtomically } from "../../support/files.ts";
import { type Declarations, splitTitle } from "./declarations.ts";

export const FAST_PATH_RECORD = "upstream/fast-paths.json";
/** Stands for the hash of a member that no longer exists. */
export const GONE = "gone";
const FORMAT = 1;

/** By the title of a fast path, and then of a member. */
export type Accepted = Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;

export interface FastPathRecord {
  /** The library that every fast path was reviewed against. */
  readonly library: Pin;
  /** Other hashes, which single fast paths are known to agree with too. */
  readonly accepted: Accepted;
  /** That library's, by title. */
  readonly hashes: ReadonlyMap<string, string>;
}

export function recordOf({ version, hash }: Pin, declarations: Declarations, accepted: Accepted): FastPathRecord {
  const hashes = new Map(Array.from(declarations.values(), (piece) => [piece.title, piece.hash]));
  return { library: { version, hash }, accepted, hashes };
}

/** Without a file, the pin keeps its fast paths, and any other library loses them. */
export function fastPathRecord(root: string): FastPathRecord {
  const path = join(root, FAST_PATH_RECORD);
  if (!existsSync(path)) return { library: readLock(root).library, accepted: {}, hashes: new Map() };
  type Stored = Partial<Omit<FastPathRecord, "hashes"> & { classes: Record<string, Record<string, string>> }>;
  const { library, accepted, classes }: Stored = readVersionedJson(path, FORMAT);
  if (!library || !isSha256(library.hash) || !accepted || !classes) {
    throw new UserError(
      `${path} needs "library", "accepted" and "classes". Restore it, or delete it and \`npm run accept\`.`,
    );
  }
  const hashes = Object.entries(classes).flatMap(([className, members]) =>
    Object.entries(members).map(([key, hash]) => [`${className}.${key}`, hash] as const),
  );
  return { library, accepted, hashes: new Map(hashes) };
}

export function writeFastPathRecord(root: string, { library, accepted, hashes }: FastPathRecord): void {
  const classes: Record<string, Record<string, string>> = {};
  for (const title of [...hashes.keys()].sort()) {
    const { className, key } = splitTitle(title);
    (classes[className] ??= {})[key] = hashes.get(title)!;
  }
  writeAtomically(join(root, FAST_PATH_RECORD), toJson({ format: FORMAT, library, accepted, classes }));
}
