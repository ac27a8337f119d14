import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as joda from "joda-time-ts";
import { afterAll, expect, test } from "vitest";
import { cases } from "./cases.ts";
import { PAGES, readExamples } from "./examples.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
// Inside the project, so that the package's name resolves.
mkdirSync(join(root, "reports"), { recursive: true });
const folder = mkdtempSync(join(root, "reports/types-"));
afterAll(() => rmSync(folder, { recursive: true }));

const STRICT = "--ignoreConfig --noEmit --strict --noImplicitOverride --module nodenext --target es2022".split(" ");

function errorsIn(...args) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...STRICT, ...args], {
    cwd: root,
    encoding: "utf8",
  });
  return status === 0 ? "" : stdout + stderr || "tsc failed";
}

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("the declarations are sound by themselves", () => {
  expect(errorsIn("dist/api.d.cts")).toBe("");
});

test("a strict consumer compiles, and its mistakes do not", () => {
  expect(
    errorsIn(
      "--skipLibCheck",
      "test/api/types/consumer.ts",
      "test/api/extending.test.ts",
      "test/api/shorthand.test.ts",
    ),
  ).toBe("");
});

test("the switch widens long results", () => {
  expect(errorsIn("--skipLibCheck", "test/api/types/wide-longs.ts")).toBe("");
});

test("the cases and the examples in the docs compile", () => {
  const pages = PAGES.map((page, i) => {
    const { imports, blocks } = readExamples(page);
    const head = imports.map(({ module, names }) => `import { ${names.join(", ")} } from "${module}";`);
    return written(`page-${i}.ts`, [...head, ...blocks.map(({ code }) => `{\n${code}}`)].join("\n"));
  });
  const all = `import { ${Object.keys(joda).join(", ")} } from "joda-time-ts";`;
  const file = written("cases.ts", [all, ...cases.map(({ source }) => `${source};`)].join("\n"));
  expect(errorsIn("--skipLibCheck", file, ...pages)).toBe("");
});
