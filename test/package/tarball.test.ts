import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, expect, test } from "vitest";
import { projectRoot } from "../../transpiler/support/project.ts";
import { runModule, USE_BOTH_WAYS, USED_BOTH_WAYS } from "./run.ts";

const folder = mkdtempSync(join(tmpdir(), "joda-tarball-"));
const [source, app] = ["source", "app"].map((name) => join(folder, name));
const installed = join(app, "node_modules/joda-time-ts");
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });
let tarball;

beforeAll(() => {
  // From a copy without `prepare`, which would regenerate under the other tests' feet.
  for (const path of ["dist", "LICENSE", "overrides"])
    cpSync(join(projectRoot, path), join(source, path), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  writeFileSync(join(source, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  tarball = join(source, npm(source, "pack", "--silent").trim());
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  npm(app, "install", "--offline", "--no-audit", "--no-fund", tarball);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("it runs in a project of its own, and `import` and `require` give the same classes", () => {
  expect(runModule(USE_BOTH_WAYS, { cwd: app })).toBe(USED_BOTH_WAYS);
});

test("it brings no other package, and nothing but the built files", () => {
  expect(readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["joda-time-ts"]);
  expect(existsSync(join(installed, "overrides"))).toBe(false);
});

test("it carries its licence, and Joda-Time's licence and notice", () => {
  const read = (path) => readFileSync(join(installed, path), "utf8");
  expect(read("LICENSE")).toContain("Apache License");
  expect(read("dist/LICENSE.txt")).toContain("Apache License");
  expect(read("dist/NOTICE.txt")).toContain("Joda.org");
});

test("publint finds nothing", async () => {
  expect((await publint({ pkgDir: installed, pack: false, strict: true })).messages).toEqual([]);
});

test("arethetypeswrong finds nothing", () => {
  const attw = join(projectRoot, "node_modules/.bin/attw");
  const { status, stdout, stderr } = spawnSync(attw, [tarball, "--no-definitely-typed"], {
    cwd: app,
    encoding: "utf8",
  });
  expect(stdout + stderr).toContain("No problems found");
  expect(status).toBe(0);
});
