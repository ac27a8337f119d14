/** Every test of the suite that does not pass, by cause. A listed test still runs, and must still fail. */
import { isInRange, type ReleaseRange } from "../../patch/tags.ts";

export interface Remaining {
  /** `suite.jvm.test.ts` holds this to be true: either the test fails there too, or JavaScript lacks something. */
  readonly failsOnJvm: boolean;
  readonly cause: string;
  /** Of the library. */
  readonly releases?: ReleaseRange;
  /** Without the leading `org.joda.time.` */
  readonly tests: readonly string[];
}

const REMAINING: readonly Remaining[] = [
  {
    failsOnJvm: true,
    cause: 'Fails on the JVM too: it expects the locale data of JDK 8, and JDK 17 has "Sept" and "Standard Time".',
    tests: [
      "TestDateMidnight_Properties.testPropertyGetMonthOfYear",
      "TestDateTime_Properties.testPropertyGetMonthOfYear",
      "TestMonthDay_Properties.testPropertyGetMonthOfYear",
      "TestMutableDateTime_Properties.testPropertyGetMonthOfYear",
      "TestDateTimeZone.testGetName_berlin_english",
      "TestDateTimeZone.testGetName_berlin_german",
    ],
  },
  {
    failsOnJvm: true,
    cause: "Fails on the JVM too: it looks for the private field ConverterManager.INSTANCE, which has moved.",
    releases: { first: "2.13.0" },
    tests: ["convert.TestConverterManager.testSingleton"],
  },
  {
    failsOnJvm: true,
    cause: "Fails on the JVM too: the release's zone data makes MET another name for CET.",
    releases: { first: "2.13.0" },
    tests: [
      "format.TestDateTimeFormatterBuilder.test_printParseZoneMET",
      "format.TestDateTimeFormatterBuilder.test_printParseZoneMET_suffix",
    ],
  },
  {
    failsOnJvm: false,
    cause: "JavaScript's Date has no Julian calendar: its fields before 1582 are proleptic.",
    tests: [
      "TestLocalDate_Constructors.testFactory_fromDateFields_beforeYearZero1",
      "TestLocalDate_Constructors.testFactory_fromDateFields_beforeYearZero3",
      "TestLocalDateTime_Constructors.testFactory_fromDateFields_beforeYearZero1",
      "TestLocalDateTime_Constructors.testFactory_fromDateFields_beforeYearZero3",
    ],
  },
];

/** By the test's full name. */
export function remainingFor(libraryVersion: string): Map<string, Remaining> {
  return new Map(
    REMAINING.filter(({ releases }) => isInRange(libraryVersion, releases ?? {})).flatMap((group) =>
      group.tests.map((name) => [`org.joda.time.${name}`, group] as const),
    ),
  );
}
