/** Writes into a folder that may hold the user's own files. A record there says which files are the command's. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { recover, staged, swapIn } from "../build/staging.ts";
import { UserError } from "../support/errors.ts";
import { readVersionedJson, remove, toJson, writeFile } from "../support/files.ts";
import type { ProjectFiles } from "./translate.ts";

const RECORD = ".transpiled.json";
const FORMAT = 1;

function recordedPaths(out: string): Set<string> {
  const record = join(out, RECORD);
  if (!existsSync(record)) return new Set();
  const { files } = readVersionedJson(record, FORMAT);
  const isInside = (path: unknown): boolean =>
    typeof path === "string" && path.split(/[\\/]/).every((name) => !["", ".", ".."].includes(name));
  if (!Array.isArray(files) || !files.every(isInside)) {
    throw new UserError(`${record} is damaged: "files" must list paths inside its folder.`);
  }
  return new Set(files.filter((path) => lstatSync(join(out, path), { throwIfNoEntry: false })?.isFile()));
}

function removeWithEmptyFolders(out: string, path: string): void {
  remove(join(out, path));
  for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
    if (readdirSync(join(out, folder)).length > 0) return;
    rmdirSync(join(out, folder));
  }
}

function requireFolderOrNothing(path: string): void {
  if (!existsSync(path)) return requireFolderOrNothing(dirname(path));
  if (!statSync(path).isDirectory()) throw new UserError(`${path} is a file, and the output needs a folder there.`);
}

/** What `writeOutput` would change, a line for each file. git may have changed the line ends. */
export function staleFiles(out: string, { code }: ProjectFiles): string[] {
  const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString().replaceAll("\r\n", "\n");
  const changes = [...code].flatMap(([path, content]) => {
    if (!statSync(join(out, path), { throwIfNoEntry: false })?.isFile()) return `${path} is missing`;
    return textOf(readFileSync(join(out, path))) === textOf(content) ? [] : `${path} differs`;
  });
  const leftOver = [...recordedPaths(out)].filter((path) => !code.has(path));
  return [...changes, ...leftOver.map((path) => `${path} has no source any more`)].sort();
}

/** Replaces the last output whole, or changes nothing. */
export async function writeOutput(out: string, { code, settings }: ProjectFiles): Promise<void> {
  for (const folder of new Set([...code.keys()].map((path) => dirname(join(out, path))))) {
    requireFolderOrNothing(folder);
  }
  mkdirSync(out, { recursive: true });
  recover(out);
  const ours = recordedPaths(out);
  const exists = (path: string): boolean => lstatSync(join(out, path), { throwIfNoEntry: false }) !== undefined;
  const inTheWay = [...code.keys()].filter((path) => !ours.has(path) && exists(path));
  if (inTheWay.length > 0) {
    const more = inTheWay.length > 5 ? ` and ${inTheWay.length - 5} more` : "";
    throw new UserError(
      `The output would replace files in ${out} that this command did not write: ` +
        `${inTheWay.slice(0, 5).join(", ")}${more}. Move them, or choose another --out.`,
    );
  }
  const record = Buffer.from(toJson({ format: FORMAT, files: [...code.keys()].sort() }));
  const files = new Map([...code, ...[...settings].filter(([path]) => !exists(path)), [RECORD, record]]);
  await staged(out, [], async (staging) => {
    for (const [path, content] of files) writeFile(join(staging, path), content);
    await swapIn(out, staging, [...files.keys()]);
    for (const path of ours) if (!code.has(path)) removeWithEmptyFolders(out, path);
  });
}
