import { describe, expect, test } from "vitest";
import { Integer } from "../../overrides/jdk/java/lang/Integer.ts";
import { Long } from "../../overrides/jdk/java/lang/Long.ts";
import { suiteSources } from "../../transpiler/audit/suite/convert/sources.ts";
import { PROBES, statementsOf, withProbes } from "../../transpiler/audit/suite/coverage/statements.ts";
import { chooseFaults } from "../../transpiler/audit/suite/faults/faults.ts";
import { Assert, AssertionFailedError } from "../../transpiler/audit/suite/jdk/junit/framework/Assert.ts";
import { without } from "../../transpiler/audit/suite/names.ts";
import { FAILING_ONLY_HERE } from "../../transpiler/audit/suite/remaining.ts";
import { expectationsFrom } from "../../transpiler/audit/suite/expectations.ts";
import { hashOfTest } from "../../transpiler/audit/suite/jvm/record.ts";

test.each([
  ["fail", []],
  ["assertTrue", [false]],
  ["assertTrue", [1]],
  ["assertFalse", [undefined]],
  ["assertNull", [undefined]],
  ["assertNotNull", [null]],
  ["assertSame", [new Date(0), new Date(0)]],
  ["assertNotSame", [null, null]],
  ["assertEquals", [0, -0]],
  ["assertEquals", [1, 1n]],
  ["assertEquals$described", ["message", "a", "b"]],
  ["assertEquals$Object", [new Integer(1), new Long(1)]],
  ["assertEquals$Object", [null, "a"]],
  ["assertEquals$delta", [1, NaN, 0.5]],
])("JUnit's %s refuses %o", (name, args) => {
  expect(() => Assert[name](...args)).toThrow(AssertionFailedError);
});

describe("the verdict", () => {
  const runs = { passes: () => 0, swallows: () => 1, fails: () => Assert.fail() };
  const suiteOf = (body) => new Map([["java/T.java", Buffer.from(`class T { public void known() { ${body} } }`)]]);
  const failure = { message: "no", source: hashOfTest(suiteOf("a();"), "T.known"), isExcused: true };
  const record = {
    of: { library: "L", suite: "S" },
    failures: { "T.known": failure, "T.broken": { ...failure, isExcused: false } },
    swallowing: ["T.catching"],
    names: [...FAILING_ONLY_HERE.keys(), "T.known"],
  };
  const expected = (library, suite, body = "a( ); /* same */") =>
    expectationsFrom(record, { library: { hash: library }, suite: { hash: suite } }, suiteOf(body));

  test.each([
    ["plain", "passes", "passed", "passed", "passed"],
    ["plain", "fails", "failed", "failed", "failed"],
    ["plain", "swallows", "failed", "failed", "failed"],
    ["catching", "swallows", "passed", "passed", "passed"],
    ["known", "fails", "listed", "listed", "failed"],
    ["known", "passes", "failed", "passed", "passed"],
    ["broken", "fails", "failed", "failed", "failed"],
    ["broken", "passes", "failed", "passed", "passed"],
  ])("on the test %s, which %s: as recorded, in another library, and rewritten", (name, outcome, ...statuses) => {
    const cases = [expected("L", "S"), expected("M", "S"), expected("M", "R", "b();")];
    expect(cases.map((each) => each.judge({ className: "T", name, run: runs[outcome] }).status)).toEqual(statuses);
  });

  test("a missing test is a fault in any library", () => {
    expected("M", "S").checkNames(record.names);
    expect(() => expected("M", "S").checkNames(record.names.slice(0, -1))).toThrow("T.known runs on the JVM, but not");
  });
});

test("a name that should run twice is missed when it runs once", () => {
  expect(without(["a", "b", "a", "c"], ["a", "b", "d"])).toEqual(["a", "c"]);
});

describe("the files to convert", () => {
  const suiteOf = (files) => ({
    version: "9.9",
    files: new Map(Object.entries(files).map(([name, text]) => [`java/org/joda/time/${name}.java`, Buffer.from(text)])),
  });

  test("are those that the root class reaches", () => {
    const suite = suiteOf({ TestAllPackages: "TestNew", TestNew: "Mock", Mocks: "final class Mock {}", Tool: "Mock" });
    expect(suiteSources(suite).map(({ path }) => path.split("/").at(-1))).toEqual([
      "TestAllPackages.java",
      "TestNew.java",
      "Mocks.java",
    ]);
  });

  test("need a root class", () => {
    expect(() => suiteSources(suiteOf({ TestNew: "" }))).toThrow("9.9 has no org.joda.time.TestAllPackages");
  });
});

describe("probes and faults", () => {
  const text = "class A { f(n) { l: for (;;) if (n-- > 1) continue l; else if (n < 0) return 7;else return n; } }";
  const statements = statementsOf("A.ts", text);

  test("probes keep the meaning and mark exactly what ran", () => {
    const probes = [];
    expect(new Function(PROBES, `${withProbes(text, statements, 0)} return new A().f(2);`)(probes)).toBe(0);
    expect(statements.filter((_, index) => !probes[index]).map((node) => node.getText())).toEqual(["return 7;"]);
  });

  test("faults go only into statements that ran, one each", () => {
    const covered = statements.map((node) => ({
      node,
      executedBy: new Set(node.getText() === "return 7;" ? [] : ["T"]),
    }));
    const faults = chooseFaults(covered, "1", 50);
    expect(faults.map(({ statement }) => statement.node.getText().slice(0, 10)).sort()).toEqual([
      "if (n < 0)",
      "if (n-- > ",
    ]);
  });
});
