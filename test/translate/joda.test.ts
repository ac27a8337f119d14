import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CompileError } from "../../transpiler/compiler/diagnostics.ts";
import { listFiles, remove } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { usesJoda, withoutCode, withoutJoda } from "../../transpiler/translate/joda.ts";
import { withMissingTypesOnce } from "../../transpiler/translate/missing-types.ts";
import { EXAMPLE, FIXTURES, node, printed, runTypeScript, typeCheck } from "./tools.ts";

describe("Java that uses Joda", () => {
  const app = mkdtempSync(join(tmpdir(), "my dir é-"));
  const out = join(app, "src/rules");
  let ran, seen;

  beforeAll(() => {
    const command = [join(projectRoot, "transpiler/run.js"), "transpile", FIXTURES, join(EXAMPLE, "java")];
    ran = node(app, ...command, "--out", out, "--run", "Main");
    mkdirSync(join(app, "node_modules"));
    symlinkSync(projectRoot, join(app, "node_modules/joda-time-ts"), "junction");
    for (const path of ["package.json", "tsconfig.json", "src/statement.ts"])
      cpSync(join(EXAMPLE, path), join(app, path));
    cpSync(join(import.meta.dirname, "consumer.ts"), join(app, "src/consumer.ts"));
    const { stdout, stderr } = runTypeScript(app, "src/consumer.ts");
    seen = stderr || JSON.parse(stdout);
  });
  afterAll(() => remove(app));

  test("runs where the package is not installed, and prints what the JVM prints", () => {
    expect(ran).toEqual(printed(readFileSync(join(FIXTURES, "Main.out"), "utf8")));
  });

  test("imports the package, and brings no runtime of its own", () => {
    expect(readFileSync(join(out, "billing/Billing.ts"), "utf8")).toMatch(
      /^import \{.*Days.*\} from "joda-time-ts";$/m,
    );
    expect(listFiles(join(out, "java-runtime"))).toEqual(["jdk-types.d.ts"]);
  });

  test("has declarations that take the right calls and refuse the wrong ones, with the Javadoc", () => {
    expect(typeCheck(app)).toEqual(printed(""));
    expect(readFileSync(join(out, "public-api.d.ts"), "utf8")).toMatch(
      /so many months after the date\.\s+\*\/\s+static due\(date: LocalDate, months: number\): LocalDate;/,
    );
  });

  test("gives the worked example the JVM's results", () => {
    expect(runTypeScript(app, "src/statement.ts")).toEqual(
      printed(readFileSync(join(EXAMPLE, "statement.txt"), "utf8")),
    );
  });

  test.each([
    ["values", [["2024-02-26", "2024-03-04"], true, true, "2024-02-26", "1970-01-01"]],
    ["enums", [["DAY", "WEEK"], true]],
    ["interfaces", [31, true, "2024-03-01", null, 4]],
    ["collections", [[26, 27, 28, 29, 1, 2, 3], 3, 116, "0.30", 0, 2, false]],
    ["jdk", ["février", "2024-02-26T00:00:00.000+09:00"]],
    ["overloads", ["int", "long", "Object", 3]],
    ["exceptions", [true, true]],
    [
      "refusals",
      [
        'TypeError: new Period cannot take ("2024-01-01", 3).',
        "TypeError: new Period cannot take (LocalDate, 1.5).",
        'TypeError: Period.sum cannot take (["1"]).',
        "TypeError: Period.total cannot take (an object).",
        'TypeError: The function given as a Predicate must return boolean, but returned "yes"',
      ],
    ],
  ])("shows its %s to TypeScript", (kind, expected) => expect(seen[kind] ?? seen).toEqual(expected));
});

test("Joda is used where the code names it", () => {
  expect(usesJoda({ path: "", text: "class A { org.joda.time.Days days; }" })).toBe(true);
  expect(usesJoda({ path: "", text: '// org.joda.time\nclass A { String s = "org.joda.time"; }' })).toBe(false);
});

test("copies of Joda's files are left out, wherever they lie", () => {
  const sources = [
    { path: "lib/src/Days.java", text: "/* package x; */ package org.joda.time;" },
    { path: "org/joda/time/Mine.java", text: "package org.joda.time;" },
    { path: "mine/Days.java", text: "package mine;" },
  ];
  expect(withoutJoda(sources, { sources: [{ path: "org/joda/time/Days.java" }] })).toEqual(sources.slice(1));
});

test("Joda's files lose their code and nothing else", () => {
  const text = "class A { /** f() { */ void f() throws B.C { if (x) { g('}'); } } int[] n = { 1 }; A() { } }";
  expect(withoutCode({ path: "", text }).text).toBe(
    "class A { /** f() { */ void f() throws B.C {} int[] n = { 1 }; A() {} }",
  );
});

test("a missing type is reported once, with what to do", () => {
  const at = (path, line, message) => ({ path, line, column: 1, message });
  const range = "unknown type com.google.common.collect.Range";
  const { message } = withMissingTypesOnce(
    new CompileError([
      at("B.java", 1, `${range}.Builder: no`),
      at("A.java", 2, `${range}: no`),
      at("A.java", 3, "other"),
    ]),
  );
  expect(message).toBe(
    `A.java:2:1: ${range}, here and on 1 more line: it is not among the sources. Give the folder of its source as a ` +
      "further argument, or add a stand-in: a file com/google/common/collect/Range.java of your own with just the " +
      "members that you use\nA.java:3:1: other",
  );
});
