/** Takes the facts about the current suite from the JVM. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { currentSuite, referenceJar, type Release } from "../../../obtain/index.ts";
import { type Lock, readOrigin } from "../../../obtain/lock.ts";
import { isPublished } from "../../../obtain/provenance.ts";
import { withZones } from "../../../obtain/reference-jar.ts";
import { UserError } from "../../../support/errors.ts";
import { sha256 } from "../../../support/files.ts";
import { phase, report } from "../../../support/progress.ts";
import { cacheFolder, projectRoot } from "../../../support/project.ts";
import { hashOfTest, isOf, readSuiteRecord, subjectOf, SUITE_RECORD, type SuiteRecord } from "./record.ts";
import { writeSuiteRecord } from "./record.ts";
import { type JvmResult, runOnJvm } from "./run.ts";

function cachedPath(origin: Lock): string {
  return join(cacheFolder(projectRoot), "jvm-runs", `${sha256(JSON.stringify(subjectOf(origin)))}.json`);
}

/** The record of the current output if there is one, else that of the pin. */
export function nearestRecord(): SuiteRecord {
  const origin = readOrigin(projectRoot);
  const committed = readSuiteRecord(join(projectRoot, SUITE_RECORD));
  return !isOf(committed, origin) && existsSync(cachedPath(origin)) ? readSuiteRecord(cachedPath(origin)) : committed;
}

async function failingOnPublishedJar(suite: Release, { library, zones }: Lock): Promise<JvmResult[]> {
  try {
    const jar = withZones(cacheFolder(projectRoot), await referenceJar(library.version), zones);
    return (await runOnJvm(suite, jar)).filter(({ status }) => status === "failed");
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report(`  no published jar can confirm the new failures: ${error.message.split("\n")[0]}`);
    return [];
  }
}

/**
 * A checkout with a fault fails on the JVM too, and that must not excuse it. So its failures count as Joda-Time's own
 * only where the pin failed in the same way, or the published jar of that version fails as well.
 */
async function excused(failed: readonly JvmResult[], suite: Release, origin: Lock): Promise<readonly JvmResult[]> {
  if (isPublished(cacheFolder(projectRoot), origin.library)) return failed;
  const { failures } = readSuiteRecord(join(projectRoot, SUITE_RECORD));
  const isKnown = ({ name, failure }: JvmResult): boolean =>
    failures[name]?.isExcused && failures[name].message === failure;
  const published = failed.every(isKnown) ? [] : await failingOnPublishedJar(suite, origin);
  return failed.filter((result) => isKnown(result) || published.some(({ name }) => name === result.name));
}

export function recordFromJvm(): Promise<SuiteRecord> {
  const origin = readOrigin(projectRoot);
  return phase(`Running the suite of ${origin.suite.version} on the JVM`, async () => {
    const suite = await currentSuite();
    const results = await runOnJvm(suite, await referenceJar());
    const failed = results.filter(({ status }) => status === "failed").sort((a, b) => (a.name < b.name ? -1 : 1));
    const own = await excused(failed, suite, origin);
    const failures = failed.map((result) => {
      const { name, failure = "" } = result;
      return [name, { message: failure, source: hashOfTest(suite.files, name), isExcused: own.includes(result) }];
    });
    const record: SuiteRecord = {
      of: subjectOf(origin),
      failures: Object.fromEntries(failures),
      swallowing: results.flatMap(({ name, status }) => (status === "swallowed" ? [name] : [])).sort(),
      names: results.map(({ name }) => name).sort(),
    };
    writeSuiteRecord(cachedPath(origin), record);
    return record;
  });
}
