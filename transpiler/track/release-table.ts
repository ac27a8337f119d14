/** Tries releases other than the pinned one, each in a copy of the project. */
import { join } from "node:path";
import { recover } from "../build/staging.ts";
import { select } from "../obtain/index.ts";
import { readLock } from "../obtain/lock.ts";
import { RELEASES } from "../obtain/packaged.ts";
import { isExpected, UserError } from "../support/errors.ts";
import { readVersionedJson } from "../support/files.ts";
import { report } from "../support/progress.ts";
import { checkVersion, compareVersions, isVersion } from "../support/versions.ts";
import { type GateResult, inCopyOfProject } from "./trial.ts";

export interface Row {
  readonly version: string;
  /** Both are absent when the release could not be obtained. */
  readonly suite?: string;
  /** Of the last stage that ran. */
  readonly verdict?: GateResult & { readonly stage: "regeneration" | "suite" };
}

/** The listed releases and the pinned one, oldest first. */
export function supportedReleases(root: string): string[] {
  const { releases } = readVersionedJson(join(root, RELEASES), 1);
  if (!Array.isArray(releases) || !releases.every(isVersion)) {
    throw new UserError(`${join(root, RELEASES)}: "releases" must be a list of versions like "2.14.0".`);
  }
  return [...new Set([...releases, readLock(root).library.version])].sort(compareVersions);
}

async function tryRelease(root: string, version: string): Promise<Row> {
  report(`\n== Joda-Time ${version}`);
  const selection = await select(root, { version }).catch((error: unknown) => {
    if (!isExpected(error)) throw error;
    report(error.message);
  });
  if (!selection) return { version };
  const verdict = await inCopyOfProject(root, async (trial): Promise<Row["verdict"]> => {
    const regeneration = await trial.script("regenerate", ["--joda", version]);
    if (regeneration.status === "failed") return { stage: "regeneration", ...regeneration };
    return { stage: "suite", ...(await trial.suite("test:upstream")) };
  });
  return { version, suite: selection.suite.version, verdict };
}

/** A release that fails does not stop the others. */
export async function tryReleases(root: string, versions: readonly string[]): Promise<Row[]> {
  versions.forEach(checkVersion);
  recover(root);
  const rows: Row[] = [];
  for (const version of versions) rows.push(await tryRelease(root, version));
  return rows;
}

export function passes({ verdict }: Row): boolean {
  return verdict?.status === "passed";
}

export function tableOf(rows: readonly Row[]): string {
  const cells = rows.map(({ version, suite, verdict }) => {
    const result = !verdict ? "not obtained" : verdict.status === "failed" ? `${verdict.stage} fails` : "passes";
    const tests = verdict?.tests;
    return [version, suite, tests?.passed, tests?.failures.length, tests?.listed, result].map((cell) => cell ?? "-");
  });
  return [
    "| Release | Suite | Passed | Failed | Listed | Result |",
    "|---|---|--:|--:|--:|---|",
    ...cells.map((row) => `| ${row.join(" | ")} |`),
  ].join("\n");
}
