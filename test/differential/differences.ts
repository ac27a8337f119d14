/** The differences from the JVM that are meant. docs/differential.md lists them. */
import { type DescribedObject, type Outcome, refsOf, type Step } from "./chain.ts";
import { classNameOf } from "./describe.ts";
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

const GREGORIAN_CUTOVER = Date.UTC(1582, 9, 16);

function threw(outcome: Outcome, type: string, message: RegExp = /^/): boolean {
  return "thrown" in outcome && outcome.thrown === type && message.test(outcome.message ?? "");
}

function isEarlyDate(outcome: Outcome): boolean {
  const value = ("value" in outcome && outcome.value) as DescribedObject;
  return value?.type === "Date" && Number(value.text) < GREGORIAN_CUTOVER;
}

export const DIFFERENCES: readonly Difference[] = [
  {
    name: "A null fault is the engine's TypeError",
    reason:
      "Where Joda-Time itself uses a null that the caller did not pass in that call, the JVM throws a " +
      "NullPointerException and the engine a TypeError.",
    explains: ({ step, jvm, port }) =>
      !step.args.includes(null) && threw(jvm, "java.lang.NullPointerException", /^$/) && threw(port, "TypeError", /of null/),
  },
  {
    name: "The fields of a Date are proleptic",
    reason: "java.util.Date is the native Date, which has no Julian calendar before October 1582.",
    explains: ({ step, trace, jvm }) =>
      step.name === "toDate"
        ? isEarlyDate(jvm) && /\.Local/.test(classNameOf(trace.valueOf(step.target) as object))
        : step.name === "fromDateFields" && refsOf(step).some((ref) => isEarlyDate(trace.outcomes[ref])),
  },
  {
    name: "A Date has a smaller range",
    reason: "The native Date holds 8.64e15 ms either side of 1970. Beyond that the port throws.",
    explains: ({ port }) => threw(port, "java.lang.IllegalArgumentException", /^The instant \S+ is outside the range of a Date/),
  },
];
