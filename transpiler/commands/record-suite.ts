/** Record what Joda's suite does on the JVM. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { recordFromJvm } from "../audit/suite/jvm/facts.ts";
import { isOf, SUITE_RECORD, writeSuiteRecord } from "../audit/suite/jvm/record.ts";
import { readLock } from "../obtain/lock.ts";
import { runCommand } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";

const USAGE = `Usage: npm run record-suite

Runs the current suite on the JVM, and records its tests, their failures and the assertions that they swallow.
The record of the pin goes to ${SUITE_RECORD}, any other to the cache. Needs a JDK and mvn.`;

await runCommand(async () => {
  const { values } = parseArgs({ options: { help: { type: "boolean", short: "h" } } });
  if (values.help) return console.log(USAGE);
  const record = await recordFromJvm();
  if (isOf(record, readLock(projectRoot))) writeSuiteRecord(join(projectRoot, SUITE_RECORD), record);
  const failures = Object.keys(record.failures).length;
  console.log(
    `${record.names.length} tests: ${failures} fail, ${record.swallowing.length} swallow a failed assertion.`,
  );
});
