/** Each program is an application of its own, linked by the plugin and compared with the whole library. */
import { transformSync } from "esbuild";
import * as joda from "joda-time-ts";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { readApi } from "../../transpiler/audit/differential/api.ts";
import { NOW } from "../../transpiler/audit/differential/chain.ts";
import { expressionOf } from "../../transpiler/audit/differential/expression.ts";
import { Catalog } from "../../transpiler/audit/differential/generate/catalog.ts";
import { generateChain } from "../../transpiler/audit/differential/generate/index.ts";
import { Jvm } from "../../transpiler/audit/differential/jvm.ts";
import { Port } from "../../transpiler/audit/differential/port.ts";
import { currentLibrary, referenceJar } from "../../transpiler/obtain/index.ts";
import { cases, readCases } from "../api/cases.ts";
import { PAGES, readExamples, withChecks } from "../api/examples.ts";
import { build } from "./builds.ts";
import { Workspace } from "./project.ts";

const [SEED, PROGRAMS] = [Number(process.env.SEED ?? 1), Number(process.env.PROGRAMS ?? 60)];

/** It names no member of the library, so that it keeps none. */
const PRELUDE = `
  export const seen = [];
  const check = (evaluate) => {
    try { seen.push(String(evaluate())); } catch (error) { seen.push("!" + error.name + ": " + error.message); }
  };`;

const workspace = new Workspace();
beforeAll(() => void vi.setSystemTime(NOW));
afterAll(() => workspace.remove());

async function load(source, options) {
  const job = { sources: { "main.js": source }, options, config: { format: "iife", globalName: "app" } };
  const [script] = (await build(workspace, "esbuild", job)).scripts;
  const { seen } = new Function("console", `${script}; return app;`)({ log() {} });
  // An identity hash depends on how many were taken before.
  return { seen: seen.map((text) => text.replace(/@[\da-f]+/g, "@")), size: script.length };
}

/** Gives what the linked application saw. */
async function compare(body, imports = [{ module: "joda-time-ts", names: Object.keys(joda) }]) {
  const words = new Set(body.match(/\w+/g));
  const heads = imports.map(
    ({ module, names }) => `import { ${names.filter((each) => words.has(each))} } from "${module}";`,
  );
  const source = `${heads.join("\n")}${PRELUDE}\n${body}`;
  const [linked, whole] = await Promise.all([load(source, {}), load(source)]);
  expect(linked.seen, body).toEqual(whole.seen);
  expect(linked.size).toBeLessThan(whole.size);
  return linked.seen;
}

test.each(cases)("$source", async ({ source, expected }) => {
  expect(await compare(`check(() => ${source});`)).toEqual([expected]);
});

describe.each(["joda-time-ts", "joda-time-ts/core"])("zones in %s", (module) => {
  test.each(readCases(new URL("../locales/zone-cases.tsv", import.meta.url)))(
    "$source",
    async ({ source, expected }) => {
      expect(await compare(`check(() => ${source});`, [{ module, names: Object.keys(joda) }])).toEqual([expected]);
    },
  );
});

describe.each(PAGES)("%s", (page) => {
  const { imports, blocks } = readExamples(page);
  for (const { module } of imports) if (!module.startsWith("joda-time-ts")) workspace.lend(module);

  test.each(blocks)("the example at line $line", async ({ code }) => {
    await compare(`{${transformSync(withChecks(code), { loader: "ts" }).code}}`, imports);
  });
});

test(`${PROGRAMS} random programs of seed ${SEED}`, async () => {
  const [port, jvm] = [await Port.load(), new Jvm(await referenceJar())];
  const catalog = new Catalog(await readApi(jvm, await currentLibrary()).finally(() => jvm.close()), port);
  // The stride spreads the chains' first calls over all members.
  for (let count = 0, number = SEED; count < PROGRAMS; number += 37) {
    const { steps, outcomes } = port.trace((trace) => generateChain(catalog, SEED, number, trace), 1000);
    const thrown = outcomes.findIndex((outcome) => "thrown" in outcome);
    const expression = steps.length > 0 && expressionOf(thrown < 0 ? steps : steps.slice(0, thrown + 1));
    // The differential test's own subclasses are no exports.
    if (!expression || /\bOwn[A-Z]/.test(expression) || outcomes.some((outcome) => "stopped" in outcome)) continue;
    await compare(`check(() => ${expression});`);
    count++;
  }
});
