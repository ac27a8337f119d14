/** The differences from the JVM that are meant. docs/differential.md lists them. */
import { type DescribedObject, type Outcome, refsOf, type Step } from "./chain.ts";
import { classNameOf } from "./describe.ts";
import { DAY } from "./generate/scene.ts";
import { send, type Trace } from "./port.ts";

export interface Mismatch {
  readonly step: Step;
  readonly index: number;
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

/** Whether the Date is before the cutover, and on the day that the partial names in the proleptic calendar. */
function isProleptic(date: unknown, partial: unknown, tolerance: number): boolean {
  if (!(date instanceof Date) || date.getTime() >= GREGORIAN_CUTOVER) return false;
  if (!partial || !/\.(LocalDate|YearMonth|MonthDay)/.test(classNameOf(partial))) return false;
  const field = (getter: string, otherwise: number): number =>
    getter in (partial as object) ? send<number>(partial, getter) : otherwise;
  const year = field("getYear", date.getUTCFullYear());
  const midnight = new Date(0).setUTCFullYear(
    year,
    field("getMonthOfYear", 1) - 1,
    field("getDayOfMonth", date.getUTCDate()),
  );
  return date.getTime() >= midnight - tolerance && date.getTime() < midnight + DAY + tolerance;
}

/** The id of a TimeZone, or the instant and the zone's id of a Calendar. */
function zoneOf(outcome: Outcome): { instant?: string; id: string } | undefined {
  const { type, text = "" } = objectOf(outcome);
  const [instant, id] = text.split(" ");
  return type === "TimeZone" ? { id: text } : type === "Calendar" ? { instant, id } : undefined;
}

function isNamed(id: string = "UTC"): boolean {
  return !/^(UTC$|GMT|Custom\/)/.test(id);
}

/** The same zone with another offset, or a zone that only one side knows: the other falls back to GMT. */
function differsInZoneData(jvm: Outcome, port: Outcome): boolean {
  const [theirs, ours] = [zoneOf(jvm), zoneOf(port)];
  if (!theirs || !ours || theirs.instant !== ours.instant) return false;
  if (theirs.id === ours.id || theirs.id === "GMT") return isNamed(ours.id);
  return ours.id === "GMT" && isNamed(theirs.id) && !isKnownToHost(theirs.id);
}

function isKnownToHost(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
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
    name: "A call on null throws before its arguments are cast",
    reason: "Java evaluates a call's arguments before it finds that the receiver is null. JavaScript finds that first.",
    explains: ({ step, jvm, port }) =>
      step.args.includes(null) &&
      threw(jvm, "java.lang.ClassCastException") &&
      threw(port, "java.lang.NullPointerException", /^$/),
  },
  {
    name: "A stack overflow is the engine's RangeError",
    reason: "Where Joda-Time recurses without end, the JVM throws a StackOverflowError and the engine a RangeError.",
    explains: ({ jvm, port }) => threw(jvm, "java.lang.StackOverflowError") && threw(port, "RangeError", /call stack/),
  },
  {
    name: "The fields of a Date are proleptic",
    reason: "java.util.Date is the native Date, which has no Julian calendar before October 1582.",
    explains: ({ step, trace, index }) =>
      step.name === "toDate"
        ? isProleptic(trace.values[index], trace.valueOf(step.target), step.args.length > 0 ? DAY : 0)
        : step.name === "fromDateFields" && isProleptic(trace.valueOf(step.args[0]), trace.values[index], 0),
  },
  {
    name: "A Date has a smaller range",
    reason: "The native Date holds 8.64e15 ms either side of 1970. Beyond that the port throws.",
    explains: ({ port }) =>
      threw(port, "java.lang.IllegalArgumentException", /^The instant \S+ is outside the range of a Date/),
  },
  {
    name: "A java.util.TimeZone has the host's rules",
    reason: "The ids and offsets of a named TimeZone come from Intl, whose zone data is not the JDK's.",
    explains: ({ step, trace, jvm, port }) =>
      step.name === "toDate"
        ? "value" in jvm && "value" in port && refsOf(step).some((ref) => isNamed(zoneOf(trace.outcomes[ref])?.id))
        : differsInZoneData(jvm, port),
  },
];
