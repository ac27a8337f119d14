/** What each test of the current suite must do, as the JVM says. */
import { currentSuite } from "../../obtain/index.ts";
import { hasJdk } from "../../obtain/jdk.ts";
import { type Lock, readOrigin } from "../../obtain/lock.ts";
import { UserError } from "../../support/errors.ts";
import type { Files } from "../../support/files.ts";
import { report } from "../../support/progress.ts";
import { projectRoot } from "../../support/project.ts";
import type { SuiteTest } from "./jdk/launch.ts";
import { nearestRecord, recordFromJvm } from "./jvm/facts.ts";
import { hashOfTest, isOf, type SuiteRecord } from "./jvm/record.ts";
import { fullName, without } from "./names.ts";
import { FAILING_ONLY_HERE, remainingTests } from "./remaining.ts";
import { judge, type Verdict } from "./verdict.ts";

export interface Expectations {
  /** Why the test with this full name is expected to fail, if it is. */
  causeOf(name: string): string | undefined;
  judge(test: SuiteTest): Verdict;
  /** Throws unless these are the tests that the JVM runs. */
  checkNames(names: readonly string[]): void;
}

/** The record may be of other sources. Then it excuses only the tests that are written as they were. */
export function expectationsFrom(record: SuiteRecord, origin: Lock, suite: Files): Expectations {
  const unchanged = Object.entries(record.failures).filter(([name, { source }]) => source === hashOfTest(suite, name));
  const causes = remainingTests({ failures: Object.fromEntries(unchanged) });
  const ifPassing = (name: string): string | undefined => {
    if (isOf(record, origin) && name in record.failures) {
      return `This test passes here, but fails on the JVM: ${record.failures[name].message}`;
    }
    const isListed = FAILING_ONLY_HERE.has(name);
    return isListed ? "This test passes now: take it out of transpiler/audit/suite/remaining.ts." : undefined;
  };
  return {
    causeOf: (name) => causes.get(name),
    judge(test) {
      const name = fullName(test);
      return judge(test, {
        cause: causes.get(name),
        ifPassing: ifPassing(name),
        maySwallow: record.swallowing.includes(name),
      });
    },
    checkNames(names) {
      const onJvm = record.of.suite === origin.suite.hash ? record.names : names;
      const faults = [
        ...without(onJvm, names).map((name) => `${name} runs on the JVM, but not here`),
        ...without(names, onJvm).map((name) => `${name} runs here, but not on the JVM`),
        ...without([...FAILING_ONLY_HERE.keys()], names).map((name) => `${name} is listed, but does not exist`),
      ];
      if (faults.length > 0) throw new Error(faults.join("\n"));
    },
  };
}

/** Asks the JVM when no record is of the current output. */
export async function expectations(): Promise<Expectations> {
  const origin = readOrigin(projectRoot);
  let record = nearestRecord();
  try {
    if (!isOf(record, origin)) {
      if (!hasJdk()) throw new UserError("There is no JDK on the PATH.");
      record = await recordFromJvm();
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report(`The JVM cannot say what this suite should do, so an older record stands in. ${error.message}`);
  }
  return expectationsFrom(record, origin, (await currentSuite()).files);
}
