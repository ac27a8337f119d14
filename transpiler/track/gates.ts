/** What a new pin must pass. Each gate also rewrites the records that are tied to the pin. */
import { join } from "node:path";
import { suiteDependencies } from "../audit/suite/jvm/run.ts";
import type { Release } from "../obtain/index.ts";
import { hasJdk } from "../obtain/jdk.ts";
import { jarOf } from "../obtain/reference-jar.ts";
import { UserError } from "../support/errors.ts";
import { cacheFolder } from "../support/project.ts";
import { DIFFERENTIAL_RECORD } from "./figures.ts";
import type { GateResult, Trial } from "./trial.ts";

export interface Gate {
  readonly title: string;
  /** What runs it by hand. */
  readonly command: string;
  /** Whether the later gates mean nothing once it has failed. */
  readonly isBasic?: boolean;
  run(trial: Trial, library: Release): Promise<GateResult>;
}

export type GateReport = Gate & GateResult;

/** A missing tool or jar is no fault of the release, so the gate is only named as not run. */
async function onJvm(needs: () => Promise<unknown>, run: () => Promise<GateResult>): Promise<GateResult> {
  if (!hasJdk()) return { status: "not run", output: "There is no JDK on the PATH." };
  try {
    await needs();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { status: "not run", output: error.message };
  }
  return run();
}

const GATES: readonly Gate[] = [
  { title: "Regeneration", command: "npm run regenerate", isBasic: true, run: (trial) => trial.script("regenerate") },
  {
    title: "Joda's suite on the JVM",
    command: "npm run record-suite",
    run: (trial, library) =>
      onJvm(
        () => jarOf(cacheFolder(trial.root), library).then(() => suiteDependencies(cacheFolder(trial.root))),
        () => trial.script("record-suite"),
      ),
  },
  {
    title: "Joda's suite on the generated sources",
    command: "npm run test:upstream",
    isBasic: true,
    run: (trial) => trial.suite("test:upstream"),
  },
  {
    title: "Joda's suite on the package",
    command: "npm run test:upstream:package",
    run: (trial) => trial.suite("test:upstream:package"),
  },
  {
    title: "Random calls and every zone, against the JVM",
    command: `npm run test:differential -- --out ${DIFFERENTIAL_RECORD}`,
    run: (trial, library) =>
      onJvm(
        () => jarOf(cacheFolder(trial.root), library),
        () => trial.script("test:differential", ["--out", join(trial.copy, DIFFERENTIAL_RECORD)]),
      ),
  },
];

export async function runGates(trial: Trial, library: Release): Promise<GateReport[]> {
  const reports: GateReport[] = [];
  for (const gate of GATES) {
    const blocker = reports.find(({ isBasic, status }) => isBasic && status === "failed");
    const skipped = blocker && { status: "not run" as const, output: `${blocker.title} failed.` };
    reports.push({ ...gate, ...(skipped ?? (await gate.run(trial, library))) });
  }
  return reports;
}
