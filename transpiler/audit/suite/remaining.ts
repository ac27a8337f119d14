/** The tests that pass on the JVM and cannot pass here, by cause. Each still runs, and must still fail. */
import { nearestRecord } from "./jvm/facts.ts";
import type { SuiteRecord } from "./jvm/record.ts";

/** The tests are named without the leading `org.joda.time.` */
const ONLY_HERE: readonly { readonly cause: string; readonly tests: readonly string[] }[] = [
  {
    cause: "JavaScript's Date has no Julian calendar: its fields before 1582 are proleptic.",
    tests: [
      "TestLocalDate_Constructors.testFactory_fromDateFields_beforeYearZero1",
      "TestLocalDate_Constructors.testFactory_fromDateFields_beforeYearZero3",
      "TestLocalDateTime_Constructors.testFactory_fromDateFields_beforeYearZero1",
      "TestLocalDateTime_Constructors.testFactory_fromDateFields_beforeYearZero3",
    ],
  },
];

export const FAILING_ONLY_HERE: ReadonlyMap<string, string> = new Map(
  ONLY_HERE.flatMap(({ cause, tests }) => tests.map((name) => [`org.joda.time.${name}`, cause])),
);

/** The cause of each test that is expected to fail, by its full name: those above, and those that fail on the JVM. */
export function remainingTests({ failures }: Pick<SuiteRecord, "failures"> = nearestRecord()): Map<string, string> {
  const onJvm = Object.entries(failures).filter(([, { isExcused }]) => isExcused);
  return new Map([
    ...FAILING_ONLY_HERE,
    ...onJvm.map(([name, { message }]) => [name, `Fails on the JVM too: ${message}`] as const),
  ]);
}
