import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { messageOf, UserError } from "./errors.ts";

/** Contents by relative path, with forward slashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Sorted by code unit, so that no locale or file system decides the order. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`) : [entry.name],
    )
    .sort();
}

export function readFolder(folder: string): Files {
  return new Map(listFiles(folder).map((path) => [path, readFileSync(join(folder, path))]));
}

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Another process sees the whole file or none. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const partial = `${path}.${randomUUID()}.partial`;
  writeFile(partial, content);
  renameSync(partial, path);
}

export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Reads one of our own JSON files, which all state the version of their format. */
export function readVersionedJson(path: string, format: number): Record<string, unknown> {
  let value: Record<string, unknown> | null;
  try {
    value = JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  if (value?.format !== format) {
    throw new UserError(`${path} has format ${value?.format ?? "none"}, and this checkout reads format ${format}.`);
  }
  return value;
}

export async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "joda-time-ts-"));
  const cleanUp = (): void => remove(folder);
  process.on("exit", cleanUp);
  try {
    return await work(folder);
  } finally {
    process.off("exit", cleanUp);
    cleanUp();
  }
}
