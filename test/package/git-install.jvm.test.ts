// With the tests that need a JDK because it is slow, and because npm fetches the development dependencies for it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { inTemporaryFolder } from "../../transpiler/support/files.ts";
import { cacheFolder, projectRoot } from "../../transpiler/support/project.ts";
import { runModule, USE_BOTH_WAYS, USED_BOTH_WAYS } from "./run.ts";

test("the last commit installs from a git URL, building itself, and runs", { timeout: 900_000 }, () =>
  inTemporaryFolder(async (app) => {
    writeFileSync(join(app, "package.json"), "{}");
    const args = ["install", "--prefer-offline", "--no-audit", "--no-fund", `git+${pathToFileURL(projectRoot)}`];
    execFileSync("npm", args, {
      cwd: app,
      env: { ...process.env, JODA_CACHE: cacheFolder(projectRoot) },
      stdio: "pipe",
    });
    expect(runModule(USE_BOTH_WAYS, { cwd: app })).toBe(USED_BOTH_WAYS);
  }),
);
