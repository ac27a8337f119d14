import { isDeepStrictEqual } from "node:util";
import type { Chain, Outcome } from "./chain.ts";
import { type Difference, DIFFERENCES } from "./differences.ts";
import type { Jvm } from "./jvm.ts";
import type { Port, Trace } from "./port.ts";

/** In milliseconds. A chain usually takes less than one. */
export const PORT_LIMIT = 300;
const BRIEF_JVM_LIMIT = 50;
const PATIENT_PORT_LIMIT = 20_000;

export interface Disagreement {
  /** Up to the step in dispute. */
  readonly chain: Chain;
  readonly jvm: Outcome;
  readonly port: Outcome;
}

/** A comparison ends at the first step that does not agree, since later ones may build on it. */
export interface Verdict {
  /** The outcomes that both sides gave. */
  readonly agreed: readonly Outcome[];
  readonly cut?: "slow" | "ambiguous";
  readonly documented?: Difference;
  readonly disagreement?: Disagreement;
}

function verdictOf(trace: Trace, reference: readonly Outcome[]): Verdict {
  const index = reference.findIndex((jvm, index) => "stopped" in jvm || !isDeepStrictEqual(jvm, trace.outcomes[index]));
  if (index < 0) return { agreed: reference };
  const agreed = reference.slice(0, index);
  const [jvm, port] = [reference[index], trace.outcomes[index]];
  if ("stopped" in jvm && jvm.stopped !== "unresolved") return { agreed, cut: jvm.stopped };
  const documented = DIFFERENCES.find((each) => each.explains({ step: trace.steps[index], index, trace, jvm, port }));
  return documented
    ? { agreed, documented }
    : { agreed, disagreement: { chain: trace.steps.slice(0, index + 1), jvm, port } };
}

function wasStopped(outcomes: readonly Outcome[]): boolean {
  return outcomes.some((outcome) => "stopped" in outcome);
}

/** Runs on the JVM what has run on the port. A call that only the port cannot finish is a disagreement too. */
export async function compare(jvm: Jvm, trace: Trace, patience: number = PATIENT_PORT_LIMIT): Promise<Verdict> {
  if (!wasStopped(trace.outcomes)) return verdictOf(trace, await jvm.run(trace.steps));
  const reference = await jvm.run(trace.steps, BRIEF_JVM_LIMIT);
  return verdictOf(wasStopped(reference) ? trace : trace.port.run(trace.steps, patience), reference);
}

export function check(jvm: Jvm, port: Port, chain: Chain): Promise<Verdict> {
  return compare(jvm, port.run(chain, PORT_LIMIT));
}
