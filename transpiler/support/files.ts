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

export function isSha256(text: unknown): text is string {
  return typeof text === "string" && /^[0-9a-f]{64}$/i.test(text);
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
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Reads a file that people edit, however their editor saved it: with a byte-order mark, as UTF-16 or with CRLF. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  let text: string | undefined;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Reported below, with UTF-16 that has no mark.
  }
  if (text === undefined || text.includes("\0")) throw new UserError(`${path} is not UTF-8 text: save it as UTF-8.`);
  return text.replace(/\r\n?/g, "\n");
}

/** Reads one of our own JSON files, which all state the version of their format. */
export function readVersionedJson(path: string, format: number): Record<string, unknown> {
  if (!existsSync(path)) throw new UserError(`${path} is missing.`);
  const text = readText(path);
  if (/^<{7} /m.test(text)) throw new UserError(`${path} holds an unresolved merge conflict.`);
  let value: Record<string, unknown> | null;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new UserError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
  if (value?.format !== format) {
    const stated = JSON.stringify(value?.format) ?? "none";
    throw new UserError(`${path} has format ${stated}, and this checkout reads format ${format}.`);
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
