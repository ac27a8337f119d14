/** A whole release, tests included, from a tag of Joda-Time's repository. */
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { type Files, inTemporaryFolder } from "../support/files.ts";
import { excerpt, run } from "../support/processes.ts";
import { report } from "../support/progress.ts";
import { compareVersions } from "../support/versions.ts";
import { readCheckout } from "./contents.ts";
import { NotOffered } from "./not-offered.ts";

const env = { GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };

function repository(): string {
  return process.env.JODA_GIT_URL || "https://github.com/JodaOrg/joda-time.git";
}

export function sourcesFromGit(version: string): Promise<Files> {
  const url = repository();
  report(`  cloning tag v${version} of ${url}`);
  return inTemporaryFolder(async (cwd) => {
    const clone = ["clone", "--quiet", "--depth=1", `--branch=v${version}`, "--", url, "checkout"];
    const { ok, output } = await run("git", clone, { cwd, env });
    if (ok) return readCheckout(join(cwd, "checkout"));
    if (/Remote branch \S+ not found/.test(output)) throw new NotOffered(`${url} has no tag v${version}.`);
    throw new UserError(`git could not clone ${url}:\n${excerpt(output)}`);
  });
}

export function newestInGit(): Promise<string> {
  const url = repository();
  return inTemporaryFolder(async (cwd) => {
    const { ok, output } = await run("git", ["ls-remote", "--tags", "--refs", "--", url], { cwd, env });
    if (!ok) throw new UserError(`git could not list the tags of ${url}:\n${excerpt(output)}`);
    const versions = [...output.matchAll(/\srefs\/tags\/v(\d+(?:\.\d+)+)$/gm)].map(([, version]) => version);
    const newest = versions.sort(compareVersions).at(-1);
    if (!newest) throw new UserError(`${url} has no tag of a release.`);
    return newest;
  });
}
