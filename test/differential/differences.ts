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

function isNullFault(jvm: Outcome | undefined, port: Outcome | undefined): boolean {
  return !!jvm && !!port && threw(jvm, "java.lang.NullPointerException", /^$/) && threw(port, "TypeError", /of null/);
}

function objectOf(outcome: Outcome): Partial<DescribedObject> {
  return (("value" in outcome && outcome.value) || {}) as DescribedObject;
}

function isEarlyDate(outcome: Outcome): boolean {
  const { type, text } = objectOf(outcome);
  return type === "Date" && Number(text) < GREGORIAN_CUTOVER;
}

/** The instant and the zone of a Calendar in a zone that has a name, without its offset. */
function namedCalendar(outcome: Outcome): string | undefined {
  const { type, text } = objectOf(outcome);
  return type === "Calendar" ? /^\S+ (?!UTC |GMT)\S+/.exec(text!)?.[0] : undefined;
}

function isNamedTimeZone(outcome: Outcome): boolean {
  const { type, text } = objectOf(outcome);
  return type === "TimeZone" && !/^(UTC$|GMT)/.test(text!);
}

export const DIFFERENCES: readonly Difference[] = [
  {
    name: "A null fault is the engine's TypeError",
    reason:
      "Where Joda-Time itself uses a null that the caller did not pass in that call, the JVM throws a " +
      "NullPointerException and the engine a TypeError.",
    explains: ({ step, jvm, port }) =>
      isNullFault(objectOf(jvm).fault, objectOf(port).fault) || (!step.args.includes(null) && isNullFault(jvm, port)),
  },
  {
    name: "A stack overflow is the engine's RangeError",
    reason: "Where Joda-Time recurses without end, the JVM throws a StackOverflowError and the engine a RangeError.",
    explains: ({ jvm, port }) => threw(jvm, "java.lang.StackOverflowError") && threw(port, "RangeError", /call stack/),
  },
  {
    name: "The fields of a Date are proleptic",
    reason: "java.util.Date is the native Date, which has no Julian calendar before October 1582.",
    explains: ({ step, trace, port }) =>
      step.name === "toDate"
        ? isEarlyDate(port) && /\.Local/.test(classNameOf(trace.valueOf(step.target) as object))
        : step.name === "fromDateFields" &&
          "value" in port &&
          refsOf(step).some((ref) => isEarlyDate(trace.outcomes[ref])),
  },
  {
    name: "A Date has a smaller range",
    reason: "The native Date holds 8.64e15 ms either side of 1970. Beyond that the port throws.",
    explains: ({ port }) =>
      threw(port, "java.lang.IllegalArgumentException", /^The instant \S+ is outside the range of a Date/),
  },
  {
    name: "A java.util.TimeZone has the host's rules",
    reason:
      "The offsets of a named TimeZone, in a Calendar or in toDate, come from Intl, whose zone data is not the JDK's.",
    explains: ({ step, trace, jvm, port }) =>
      step.name === "toDate"
        ? "value" in jvm && "value" in port && refsOf(step).some((ref) => isNamedTimeZone(trace.outcomes[ref]))
        : namedCalendar(jvm) !== undefined && namedCalendar(jvm) === namedCalendar(port),
  },
];
