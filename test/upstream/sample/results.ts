/** A small suite of our own, for the parts of the support that Joda's tests leave out: above all, failing. */
import { readFolder } from "../../../transpiler/support/files.ts";

export const SAMPLE = { version: "sample", files: readFolder(import.meta.dirname) };

const PASSING = ["testFields", "testMethods", "testSerialForm", "testSerialRefusals", "testInherited"];
const FAILING = ["testFailInsideTry", "testUncaught", "testFailingSetUp", "testFailingTearDown"];

/** `suite.jvm.test.ts` holds these to the JVM. */
export const SAMPLE_RESULTS: Readonly<Record<string, string>> = Object.fromEntries([
  ...PASSING.map((name) => [`org.joda.time.TestAllPackages.${name}`, "passed"]),
  ...FAILING.map((name) => [`org.joda.time.TestAllPackages.${name}`, "failed"]),
]);
