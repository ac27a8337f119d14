import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { decode } from "@jridgewell/sourcemap-codec";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileLibrary } from "../../transpiler/build/library.ts";
import { direct } from "../../transpiler/link/direct/index.ts";
import { concatenate } from "../../transpiler/link/link.ts";
import { readLock } from "../../transpiler/obtain/lock.ts";
import { readFolder, remove, toJson, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";

const here = (path) => join(import.meta.dirname, path);
const root = mkdtempSync(join(tmpdir(), "plain-forms-"));
const modules = {};
const loaded = {};
let source;

beforeAll(async () => {
  for (const path of ["overrides/runtime", "overrides/jdk", "package.json", "upstream/lock.json"]) {
    cpSync(join(projectRoot, path), join(root, path), { recursive: true });
  }
  const { compilerOptions } = JSON.parse(readFileSync(join(projectRoot, "tsconfig.json"), "utf8"));
  const settings = { compilerOptions: { ...compilerOptions, types: [] }, include: ["generated"] };
  writeFile(join(root, "tsconfig.json"), toJson(settings));
  writeFile(join(root, "overrides/joda/clock.patch.ts"), readFileSync(here("released/clock.patch.ts.txt")));

  // Overrides may take only a small share of a library's members.
  const filler = `class Filler { ${Array.from({ length: 100 }, (_, i) => `int f${i};`).join(" ")} }`;
  const java = new Map([...readFolder(here("java")), ["Filler.java", Buffer.from(filler)]]);
  // It passes for the pin, which keeps its fast paths.
  const { files, compilation } = compileLibrary({ ...readLock(root).library, version: "2.0", files: java }, root);
  for (const { path, text } of files) writeFile(join(root, "generated/src", path), text);
  source = files.find(({ path }) => path.endsWith("Clock.ts")).text;
  modules.plain = await concatenate(root, "generated/src/index.ts");
  modules.direct = direct(modules.plain, compilation.classes);
  for (const [form, { code }] of Object.entries(modules)) {
    const path = join(root, `dist/${form}.mjs`);
    writeFile(path, code);
    loaded[form] = await import(pathToFileURL(path).href);
  }
});
afterAll(() => remove(root));

describe("generated code reads like the Java, and the linker makes it direct", () => {
  test.each([
    ['throw new IllegalArgumentException("Negative: " + millis)', 'new IllegalArgumentException("Negative: "'],
    ["return new Clock(longAdd(", "new _Clock(BLANK).Clock$long(longAdd("],
    ["Clock.new$Zone(null!)", "new _Clock(BLANK).Clock$Zone(null)"],
    ["new Clock_Tick(", "new Clock_Tick().Clock_Tick$("],
    ["Calendar.DAY_OF_MONTH", "+ 5 | 0"],
    ["-Clock.WEEK / 2 | 0", "counts[checkIndex(1, counts.length)] = -3"],
    ['case char("d"): // a day', "case 100:"],
    ["i < text.length", "i < text.length"],
    ["elementAt(Clock._STEPS, index)", "_STEPS[checkIndex(index, _Clock._STEPS.length)]"],
    ["Zone.UTC._offset", "Zone.$init()._UTC._offset"],
    ["Zone.cCount", "Zone.$init()._cCount"],
    ["limit === Long.MAX_VALUE", 'typeof limit === "bigint" && limit === 9223372036854775807n'],
  ])("%s", (plain, linked) => {
    expect(source).toContain(plain);
    expect(modules.direct.code).toContain(linked);
  });

  test.each([
    ["type arguments", "_iNames: JavaSet<string>"],
    ["short imports", /from "#jdk\/java\/util\/Set";[^]*from "#runtime";/],
    ["blank lines", /\);\n\n\/\/ Counted by kind\.\nfor /],
  ])("it keeps %s", (_, wanted) => {
    expect(source).toMatch(wanted);
  });

  test("it passes strict tsc, with the released override in it", () => {
    const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
    const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: root, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });

  test("the linked code's map leads to the plain form", () => {
    const { code, map } = modules.direct;
    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes("Clock$Zone(null)"));
    const column = lines[line].indexOf("new _Clock(BLANK).Clock$Zone");
    const [, file, row, at] = decode(map.mappings)[line].findLast(([start]) => start <= column);
    expect(map.sourcesContent[file].split("\n")[row].slice(at)).toMatch(/^Clock\.new\$Zone\(null!\)/);
  });
});

describe.each(["plain", "direct"])("the %s form", (form) => {
  test("gives the JVM's results", () => {
    const { Clock } = loaded[form];
    const lines = [Clock.report("ddx", 2n ** 63n - 1n), Clock.report("", 5), ""];
    // What Report.java prints.
    expect(lines.join("\n")).toBe(readFileSync(here("report.out"), "utf8"));
  });

  test("opens no private constructor to JavaScript", () => {
    expect(() => new loaded[form].Zone(1)).toThrow(/no public constructor/);
  });

  test("runs an override file of release 0.1.0", () => {
    const clock = new loaded[form].Clock(20);
    expect(String(clock.names())).toBe("[patched]");
    expect(clock.size("ab")).toBe(2 + 3 + 14);
    expect(() => clock.size(null)).toThrow("No text");
    expect([0, 1, 2].map((amount) => clock.plus(amount).getMillis())).toEqual([20, 4, 22]);
    expect(clock.doubled().getMillis()).toBe(40);
  });
});
