/** A hash for each output file. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ORIGIN, type Pin } from "../obtain/lock.ts";
import { UserError } from "../support/errors.ts";
import { isSha256, listFiles, readVersionedJson, sha256, toJson, writeFile } from "../support/files.ts";

export const MANIFEST = "generated/manifest.json";
export const OUTPUT_FOLDERS = ["dist", "generated"];
const FORMAT = 1;

export type Hashes = Readonly<Record<string, string>>;

export interface Manifest {
  readonly library: Pin;
  readonly files: Hashes;
}

/** Leaves out the converted suite, which is made at test time. */
export function hashOutput(root: string): Hashes {
  const paths = OUTPUT_FOLDERS.flatMap((folder) => listFiles(join(root, folder)).map((path) => `${folder}/${path}`));
  return Object.fromEntries(
    paths
      .filter((path) => path !== MANIFEST && path !== ORIGIN && !path.startsWith("generated/test"))
      .map((path) => [path, sha256(readFileSync(join(root, path)))]),
  );
}

export function readManifest(root: string): Manifest {
  const path = join(root, MANIFEST);
  const { library, files } = readVersionedJson(path, FORMAT);
  const isTable = typeof files === "object" && files !== null && Object.values(files).every(isSha256);
  if (!isSha256((library as Partial<Pin> | null)?.hash) || !isTable) {
    throw new UserError(
      `${path} needs a hash for "library" and for each of "files". \`npm run regenerate\` rewrites it.`,
    );
  }
  const { version, hash } = library as Pin;
  const hashes = Object.entries(files as Hashes).map(([file, hash]) => [file, hash.toLowerCase()]);
  return { library: { version, hash: hash.toLowerCase() }, files: Object.fromEntries(hashes) };
}

export function writeManifest(root: string, { version, hash }: Pin): void {
  writeFile(join(root, MANIFEST), toJson({ format: FORMAT, library: { version, hash }, files: hashOutput(root) }));
}

/** One line for each file that differs. */
export function differences(expected: Hashes, actual: Hashes): string[] {
  return [...new Set([...Object.keys(expected), ...Object.keys(actual)])].sort().flatMap((path) => {
    if (expected[path] === actual[path]) return [];
    const state = !(path in actual) ? "missing" : path in expected ? "changed" : "new";
    return [`  ${state.padEnd(7)} ${path}`];
  });
}
