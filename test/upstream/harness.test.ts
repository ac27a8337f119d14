import { describe, expect, test } from "vitest";
import { Integer } from "../../overrides/jdk/java/lang/Integer.ts";
import { Long } from "../../overrides/jdk/java/lang/Long.ts";
import { suiteSources } from "../../transpiler/audit/suite/convert/sources.ts";
import { PROBES, statementsOf, withProbes } from "../../transpiler/audit/suite/coverage/statements.ts";
import { chooseFaults } from "../../transpiler/audit/suite/faults/faults.ts";
import { Assert, AssertionFailedError } from "../../transpiler/audit/suite/jdk/junit/framework/Assert.ts";
import { without } from "../../transpiler/audit/suite/names.ts";
import { judge } from "../../transpiler/audit/suite/verdict.ts";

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
  const passing = { run: () => 0 };
  const swallowing = { run: () => 1 };
  const failing = { run: () => Assert.fail() };

  test.each([
    ["a passing test", passing, undefined, "passed", "passed"],
    ["a failing test", failing, undefined, "failed", "failed"],
    ["a listed test that fails", failing, "cause", "listed", "listed"],
    ["a listed test that passes", passing, "cause", "failed", "passed"],
    ["a test that swallows a failure", swallowing, undefined, "failed", "passed"],
  ])("on %s", (_, subject, cause, inRecordedSuite, inAnotherSuite) => {
    expect(judge(subject, cause, true).status).toBe(inRecordedSuite);
    expect(judge(subject, cause, false).status).toBe(inAnotherSuite);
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
