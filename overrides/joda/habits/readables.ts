import { ReadableDuration, ReadableInstant, ReadableInterval } from "../../../generated/src/index.ts";
import { ReadablePartial, ReadablePeriod } from "../../../generated/src/index.ts";
import { adapt } from "../../runtime/face/adapt.ts";

/** The value as the first of Joda's readable interfaces whose methods it has; else the value itself. */
export function asReadable(value: unknown): unknown {
  if (typeof value !== "object" || value instanceof Date) return value;
  for (const type of [ReadableInstant, ReadablePartial, ReadableDuration, ReadablePeriod, ReadableInterval]) {
    const adapter = adapt(value, type);
    if (adapter) return adapter;
  }
  return value;
}
