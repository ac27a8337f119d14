import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MANIFEST, readManifest, writeManifest } from "../../transpiler/build/manifest.ts";
import { LOCK, readLock } from "../../transpiler/obtain/lock.ts";
import { remove, writeFile } from "../../transpiler/support/files.ts";
import { machine } from "./fixtures.ts";

function project() {
  const { root } = machine();
  writeFile(join(root, "generated/src/a.ts"), "");
  writeManifest(root, readLock(root).library);
  const resave = (path, change) => writeFile(join(root, path), change(readFileSync(join(root, path), "utf8")));
  return { root, resave };
}

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["hashes in capitals", (text) => text.replace(/[0-9a-f]{64}/g, (hash) => hash.toUpperCase())],
])("the lock and the manifest read the same with %s", (_, change) => {
  const { root, resave } = project();
  const expected = [readLock(root), readManifest(root)];
  resave(LOCK, change);
  resave(MANIFEST, change);
  expect([readLock(root), readManifest(root)]).toEqual(expected);
});

test.each([
  ["is not UTF-8 text", (text) => Buffer.from(text, "utf16le")],
  ["is not valid JSON", (text) => text.slice(0, 40)],
  ["holds an unresolved merge conflict", (text) => `<<<<<<< ours\n${text}`],
  ["has format 2, and this checkout reads format 1", (text) => text.replace('"format": 1', '"format": 2')],
  ["has format none", () => "null"],
  ["needs a", (text) => text.replace(/[0-9a-f]{64}/, "abc")],
])("a damaged lock or manifest is named: %s", (message, change) => {
  const { root, resave } = project();
  resave(LOCK, change);
  resave(MANIFEST, change);
  expect(() => readLock(root)).toThrow(new RegExp(`lock\\.json.* ${message}`));
  expect(() => readManifest(root)).toThrow(new RegExp(`manifest\\.json.* ${message}`));
});

test("a missing lock is named", () => {
  const { root } = project();
  remove(join(root, LOCK));
  expect(() => readLock(root)).toThrow("lock.json is missing");
});
