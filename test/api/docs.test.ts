import { format } from "node:util";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { PAGES, readExamples, withChecks } from "./examples.ts";

function check(evaluate, stated) {
  let outcome;
  try {
    const value = evaluate();
    outcome = typeof value === "string" && stated.startsWith('"') ? JSON.stringify(value) : String(value);
  } catch (error) {
    if (!stated.startsWith("throws ")) throw error;
    outcome = `throws ${error.name}: ${error.message}`.slice(0, stated.length);
  }
  expect(outcome, String(evaluate)).toBe(stated);
}

function run(code, scope) {
  const script = transformSync(withChecks(code), { loader: "ts" }).code;
  const names = { ...scope, check, console: { log: format } };
  new Function(...Object.keys(names), `{${script}}`)(...Object.values(names));
}

test("a wrong stated result fails", () => {
  expect(() => run("1 + 1; // 3", {})).toThrow("expected '2' to be '3'");
  expect(() => run("1 + 1; // throws TypeError", {})).toThrow("throws TypeError");
});

describe.each(PAGES)("%s", (page) => {
  const { imports, blocks } = readExamples(page);

  test.each(blocks)("the example at line $line", async ({ code }) => {
    const scope = {};
    for (const { module, names } of imports) {
      const exports = await import(module);
      for (const name of names.filter((each) => !each.startsWith("type "))) scope[name] = exports[name];
    }
    run(code, scope);
  });
});
