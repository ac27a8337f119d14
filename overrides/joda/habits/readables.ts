import { ReadableDuration, ReadableInstant, ReadableInterval } from "../../../generated/src/index.ts";
import { ReadablePartial, ReadablePeriod } from "../../../generated/src/index.ts";
import { adapt } from "../../runtime/face/adapt.ts";

/** The value as the first of Joda's readable interfaces whose methods it has; else the value itself. */
export function asReadable(value: unknown): unknown {
  if (typeof value !== "object" || value instanceof Date) return value;
  const types = [ReadableInstant, ReadablePartial, ReadableDuration, ReadablePeriod, ReadableInterval];
  // A user's subclass declares its interface, and converters and messages must see its own class.
  if (types.some((type) => value instanceof type)) return value;
  for (const type of types) {
    const adapter = adapt(value, type);
    if (adapter) return adapter;
  }
  return value;
}
