/** One whole comparison of the built package with the JVM. */
import { currentLibrary, referenceJar } from "../../obtain/index.ts";
import { readOrigin } from "../../obtain/lock.ts";
import { tzdbOf } from "../../obtain/provenance.ts";
import { cacheFolder, projectRoot } from "../../support/project.ts";
import { readApi } from "./api.ts";
import { Jvm } from "./jvm.ts";
import { Port } from "./port.ts";
import { addRegressions } from "./regressions.ts";
import type { Report } from "./report.ts";
import { Run } from "./run.ts";

export interface Plan {
  readonly seed: number;
  readonly calls: number;
  readonly walksZones: boolean;
  /** Whether disagreements become regression tests. */
  readonly keeps: boolean;
}

function showProgress(calls: number): void {
  if (process.stderr.isTTY) process.stderr.write(`${calls} calls\r`);
}

export async function compareWithJvm({ seed, calls, walksZones, keeps }: Plan): Promise<Report> {
  const [port, library] = [await Port.load(), await currentLibrary()];
  const jvm = new Jvm(await referenceJar());
  try {
    const run = new Run(jvm, port, await readApi(jvm, library));
    await run.compareCalls(seed, calls, showProgress);
    if (walksZones) await run.compareZones();
    const disagreements = await run.disagreements();
    if (keeps) addRegressions(disagreements);
    const { zones } = readOrigin(projectRoot);
    const tzdb = zones?.tzdb ?? (await tzdbOf(cacheFolder(projectRoot), library));
    return {
      version: library.version,
      tzdb,
      of: { library: library.hash, zones: zones?.hash },
      seed,
      seconds: Math.round(process.uptime()),
      ...run.report(disagreements),
    };
  } finally {
    jvm.close();
  }
}
