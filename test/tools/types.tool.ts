import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectRoot } from "../../transpiler/support/project.ts";
import { load, project, succeed, tools } from "./project.ts";

const types = Object.keys(load("joda-time-ts")).filter((name) => /^[A-Z]/.test(name));

/** For each type: what comes out of a store is that type still. */
const STATE = `import type * as joda from "joda-time-ts";
import { LocalDate, MutablePeriod } from "joda-time-ts";
import { type Draft, type Immutable } from "immer";
import { reactive, readonly, ref } from "vue";

export const today: LocalDate = ref(LocalDate.now()).value;
export const period: MutablePeriod = ref(new MutablePeriod()).value;
${[...types, "DateTime.Property", "LocalDate.Property", "YearMonth.Property", "MutableDateTime.Property"]
  .map((name) => `joda.${name}`)
  .map(
    (
      type,
      i,
    ) => `export const held${i} = (value: ${type}, draft: Draft<${type}>, fixed: Immutable<${type}>): ${type}[] =>
  [ref(value).value, reactive({ value }).value, readonly({ value }).value, draft, fixed];`,
  )
  .join("\n")}
// @ts-expect-error the types are still told apart
export const wrong: joda.LocalTime = ref(today).value;
`;

describe.each([
  ["TypeScript 5", tools],
  ["the project's TypeScript", projectRoot],
])("%s", (_, home) => {
  function errorsIn(files, options) {
    const compilerOptions = { strict: true, module: "nodenext", types: [], outDir: "out", rootDir: ".", ...options };
    writeFileSync(join(project, "check.json"), JSON.stringify({ compilerOptions, files }));
    return succeed(process.execPath, [join(home, "node_modules/typescript/bin/tsc"), "-p", "check.json"]);
  }

  test("checks the declarations with the ES2017 lib, and emits a subclass's", async () => {
    cpSync(join(projectRoot, "test/api/types/subclasses.ts"), join(project, "subclasses.ts"));
    expect(await errorsIn(["subclasses.ts"], { target: "es2017", lib: ["es2017"], declaration: true })).toBe("");
  });

  test("keeps every type through Vue's and immer's mapped types", async () => {
    writeFileSync(join(project, "state.ts"), STATE);
    expect(await errorsIn(["state.ts"], { target: "es2022", skipLibCheck: true, noEmit: true })).toBe("");
  });
});
