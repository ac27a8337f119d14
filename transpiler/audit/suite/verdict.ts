/** What the run of one test means, given what is expected of it. */
import type { SuiteTest } from "./jdk/launch.ts";

export type Verdict =
  | { readonly status: "passed" }
  | { readonly status: "listed"; readonly cause: string }
  | { readonly status: "failed"; readonly error: unknown };

export interface Expectation {
  /** Why the test may fail, if it may. */
  readonly cause?: string;
  /** Why it is a fault if the test passes, if it is. */
  readonly ifPassing?: string;
  /** Whether it catches a failed assertion on the JVM too. */
  readonly maySwallow?: boolean;
}

export function judge(test: Pick<SuiteTest, "run">, { cause, ifPassing, maySwallow }: Expectation): Verdict {
  let swallowed: number;
  try {
    swallowed = test.run();
  } catch (error) {
    return cause === undefined ? { status: "failed", error } : { status: "listed", cause };
  }
  const fault = swallowed > 0 && !maySwallow ? "An assertion failed, and a catch swallowed the failure." : ifPassing;
  return fault === undefined ? { status: "passed" } : { status: "failed", error: new Error(fault) };
}
