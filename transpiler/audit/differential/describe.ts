/** What is compared of a value. reference/Descriptions.java gives the same for the JVM. */
import type { Description, Thrown } from "./chain.ts";

interface JavaValue {
  getClass(): { getName(): string };
  hashCode(): number;
  getMessage(): string | null;
  getID(): string;
  getOffset(millis: number): number;
  getTimeInMillis(): number;
  getTimeZone(): JavaValue;
}

/** Their hash codes take in the identity of a part, so they differ between two runs of the JVM too. */
export const IDENTITY_HASHED =
  /\b(ZonedChronology\$Zoned\w+Field|(Scaled|Delegated|Own)DurationField|Internal\w+DateTime(Printer|Parser))$/;

export function classNameOf(value: object): string {
  if (value instanceof Date) return "java.util.Date";
  return (value as Partial<JavaValue>).getClass?.().getName() ?? value.constructor.name;
}

/** Whether the method is other than Object's, whose result rests on identity. Throwable stands beside Object. */
function overrides(value: object, name: "toString" | "hashCode"): boolean {
  if (!("getClass" in value)) return Reflect.get(value, name) !== Reflect.get({}, name);
  if (value instanceof Error) return name === "toString";
  let root = value;
  while (Object.getPrototypeOf(root) !== Object.prototype) root = Object.getPrototypeOf(root);
  return Reflect.get(value, name) !== Reflect.get(root, name);
}

export function describeThrown(error: unknown): Thrown {
  const thrown = error as JavaValue & Error;
  return {
    thrown: classNameOf(thrown),
    message: "getMessage" in thrown ? thrown.getMessage() : (error as Error).message,
  };
}

function describeObject(value: JavaValue): Description {
  const type = classNameOf(value);
  if (type.endsWith("GregorianCalendar")) {
    const [millis, zone] = [value.getTimeInMillis(), value.getTimeZone()];
    return { type: "Calendar", text: `${millis} ${zone.getID()} ${zone.getOffset(millis)}` };
  }
  if ("getRawOffset" in value) return { type: "TimeZone", text: value.getID() };
  const description: { type: string; text?: string; hash?: number; fault?: Thrown } = { type };
  try {
    if (overrides(value, "toString")) description.text = value.toString();
    if (overrides(value, "hashCode") && type.startsWith("org.joda.") && !IDENTITY_HASHED.test(type))
      description.hash = value.hashCode();
  } catch (error) {
    description.fault = describeThrown(error);
  }
  return description;
}

export function describe(value: unknown): Description {
  if (value === undefined) return { type: "void" };
  if (typeof value === "bigint") return { type: "bigint", text: `${value}` };
  if (typeof value === "number" && !Number.isFinite(value)) return { type: "number", text: `${value}` };
  if (typeof value !== "object" || value === null) return value as Description;
  if (value instanceof Date) return { type: "Date", text: `${value.getTime()}` };
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, describe);
  return describeObject(value as JavaValue);
}
