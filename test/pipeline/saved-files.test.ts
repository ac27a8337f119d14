import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MANIFEST, readManifest, writeManifest } from "../../transpiler/build/manifest.ts";
import { LOCK, readLock, writeLock } from "../../transpiler/obtain/lock.ts";
import { zonesFor } from "../../transpiler/build/zones/select.ts";
import { readOverrides } from "../../transpiler/patch/read.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { stalePages } from "../../transpiler/track/figures.ts";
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

test("the files of the first release open whole, and its lock means the library's own zones", async () => {
  const { root } = machine();
  const sample = (name) => readFileSync(join(import.meta.dirname, "released", name), "utf8");
  writeFile(join(root, LOCK), sample("lock.json"));
  writeFile(join(root, MANIFEST), sample("manifest.json"));
  for (const name of ["local-date", "default-provider"]) {
    writeFile(join(root, `overrides/joda/${name}.patch.ts`), sample(`${name}.patch.txt`));
  }
  expect({ format: 1, ...readManifest(root) }).toEqual(JSON.parse(sample("manifest.json")));
  writeLock(root, readLock(root));
  expect(readFileSync(join(root, LOCK), "utf8")).toBe(sample("lock.json"));
  expect(await zonesFor(root, readLock(root).library, true)).toBeUndefined();
  expect(readOverrides(root).map(({ kind, name, hashes }) => `${kind} ${name} ${hashes}`)).toEqual([
    "replace getDefaultProvider() 7ce49b2d7d31",
    "fastPath LocalDate(int,int,int) 5df0e1e9e580",
    "fastPath withLocalMillis(long) cd226f84ed9a",
    "fastPath daysBetween(ReadablePartial,ReadablePartial) 345efcc49785",
  ]);
});

test("the figures in the README and the docs are those of the records (`npm run figures` rewrites them)", () => {
  expect([...stalePages(projectRoot).keys()]).toEqual([]);
});
