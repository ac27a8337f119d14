/** What the run of one test means, given the list of remaining tests. */
import type { SuiteTest } from "./jdk/launch.ts";

export type Verdict =
  | { readonly status: "passed" }
  | { readonly status: "listed"; readonly cause: string }
  | { readonly status: "failed"; readonly error: unknown };

/**
 * `cause` is why the test is listed, if it is. The list is only exact for the suite that was recorded:
 * another checkout may have mended a listed test, or may catch a failed assertion on purpose.
 */
export function judge(test: SuiteTest, cause: string | undefined, isRecordedSuite: boolean): Verdict {
  let swallowed: number;
  try {
    swallowed = test.run();
  } catch (error) {
    return cause === undefined ? { status: "failed", error } : { status: "listed", cause };
  }
  if (!isRecordedSuite || (cause === undefined && swallowed === 0)) return { status: "passed" };
  const message =
    swallowed > 0
      ? "An assertion failed, and a catch swallowed the failure."
      : "This test passes now: take it out of transpiler/audit/suite/remaining.ts.";
  return { status: "failed", error: new Error(message) };
}
