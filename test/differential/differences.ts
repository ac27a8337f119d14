/** The differences from the JVM that are meant. docs/differential.md lists them. */
import type { Outcome, Step } from "./chain.ts";
import type { Trace } from "./port.ts";

export interface Mismatch {
  readonly step: Step;
  readonly trace: Trace;
  readonly jvm: Outcome;
  readonly port: Outcome;
}

export interface Difference {
  readonly name: string;
  readonly reason: string;
  explains(mismatch: Mismatch): boolean;
}

export const DIFFERENCES: readonly Difference[] = [];
