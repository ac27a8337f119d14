// Makes and reads Temporal's values without depending on an implementation.
import { describe } from "../../runtime/face/refuse.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import type { long } from "../../runtime/index.ts";

type Unit = "year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond";

/** The members of all Temporal's types together. */
interface Fields extends Readonly<Record<Unit | `${Unit | "week" | "microsecond" | "nanosecond"}s`, number>> {
  readonly epochMilliseconds: number;
  readonly timeZoneId: string;
  readonly monthCode: string;
  readonly calendarId?: string;
  withCalendar?(id: string): Fields;
}

export function makeTemporal(namespace: unknown, name: string, ...args: unknown[]): unknown {
  const temporal = namespace ?? (globalThis as { Temporal?: unknown }).Temporal;
  const type = (temporal as Record<string, unknown> | undefined)?.[name];
  if (typeof type === "function") return Reflect.construct(type, args);
  throw new TypeError(
    temporal
      ? `toTemporal takes the Temporal namespace, not ${describe(temporal)}`
      : "This host has no Temporal: pass a polyfill's, as in toTemporal(Temporal)",
  );
}

/** The value in the ISO calendar, once it is known to be of the named type. */
export function readTemporal(value: unknown, name: string): Fields {
  if (Object.prototype.toString.call(value) !== `[object Temporal.${name}]`) {
    throw new TypeError(`fromTemporal takes a Temporal.${name}, not ${describe(value)}`);
  }
  const fields = value as Fields;
  if ((fields.calendarId ?? "iso8601") === "iso8601") return fields;
  if (fields.withCalendar) return fields.withCalendar("iso8601");
  throw new IllegalArgumentException(`A ${name} of the ${fields.calendarId} calendar has no ISO equivalent`);
}

export function nanosOf(millis: long): bigint {
  return BigInt(millis) * 1_000_000n;
}

/** The whole milliseconds in a Temporal duration's units below a second. */
export function millisBelowSecond({ milliseconds, microseconds, nanoseconds }: Fields): bigint {
  return BigInt(milliseconds) + (BigInt(microseconds) * 1000n + BigInt(nanoseconds)) / 1_000_000n;
}

export function exactMillis(duration: Fields): bigint {
  const { years, months, weeks, days, hours, minutes, seconds } = duration;
  if (years || months || weeks) {
    throw new IllegalArgumentException(`${duration} has years, months or weeks: convert it to a Period`);
  }
  const total = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  return total * 1000n + millisBelowSecond(duration);
}

/** Hours, minutes, seconds and milliseconds. */
export function timeUnitsOf(millis: long): number[] {
  const total = BigInt(millis);
  return [total / 3_600_000n, (total / 60_000n) % 60n, (total / 1000n) % 60n, total % 1000n].map(Number);
}
