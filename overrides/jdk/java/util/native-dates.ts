import type { long } from "../../../runtime/types.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { DAY, dayNumber, millisOfTime } from "./day-numbers.ts";

const DATE_LIMIT = 8.64e15;

export function checkDateRange(millis: long): number {
  if (Math.abs(Number(millis)) <= DATE_LIMIT) return Number(millis);
  throw new IllegalArgumentException(`The instant ${millis} is outside the range of a Date, 8.64e15 ms around 1970`);
}

export function millisOfDate(date: Date): long {
  const millis = date.getTime();
  if (Number.isNaN(millis)) throw new IllegalArgumentException("The Date is invalid");
  return millis;
}

/** A Date that reports any `long`: Java marks a calendar without a cutover by the first or the last one. */
export function unboundedDate(millis: long): Date {
  const date = new Date(Math.max(-DATE_LIMIT, Math.min(DATE_LIMIT, Number(millis))));
  return date.getTime() === millis ? date : Object.assign(date, { getTime: () => millis });
}

/** The offset that the native getters apply. `getTimezoneOffset` would drop its seconds. */
export function nativeOffsetAt(millis: number): number {
  const date = new Date(Math.max(-DATE_LIMIT, Math.min(DATE_LIMIT, millis)));
  const wall =
    dayNumber(date.getFullYear(), date.getMonth(), date.getDate()) * DAY +
    millisOfTime(date.getHours(), date.getMinutes(), date.getSeconds());
  return wall + date.getMilliseconds() - date.getTime();
}
