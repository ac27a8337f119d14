// The proleptic Gregorian calendar in closed form, after Neri and Schneider's "Euclidean affine functions". Years start
// in March, and are counted from an era so early that every division is of a positive 32-bit integer.
import type { int, long } from "../../runtime/types.ts";

/** Whether the instant is within some 250,000 years of 1970, where this module is exact. */
export function isOrdinary(millis: long): millis is number {
  return typeof millis === "number" && millis < 8e15 && millis > -8e15;
}

export function isOrdinaryYear(year: number): boolean {
  return year < 250000 && year > -250000;
}

export function dayOf(millis: number): int {
  return Math.floor(millis / 86400000) | 0;
}

export function timeOf(millis: number): number {
  return millis - dayOf(millis) * 86400000;
}

/** The date of a day since 1970, as `year << 9 | month << 5 | day`. */
export function dateOf(day: int): int {
  const quarterDays = ((day + 102987368) << 2) | 3;
  const century = (quarterDays / 146097) | 0;
  const ofCentury = (quarterDays - Math.imul(century, 146097)) | 3;
  const years = (ofCentury / 1461) | 0;
  const monthAndDay = (Math.imul((ofCentury - Math.imul(years, 1461)) >> 2, 2141) + 197913) | 0;
  const month = monthAndDay >> 16;
  const date = ((Math.imul(century, 100) + years - 280000) << 9) + (month << 5) + (((monthAndDay & 65535) / 2141) | 0);
  // Months 13 and 14 belong to the next year. A branch here would often be mispredicted.
  return (date + 1 + (((12 - month) >> 31) & 128)) | 0;
}

export function millisOfDate(year: int, month: int, day: int): number {
  return dayOfDate(year, month, day) * 86400000;
}

function dayOfDate(year: int, month: int, day: int): int {
  const isEarly = (month - 3) >>> 31;
  const years = (year + 280000 - isEarly) | 0;
  const century = (years / 100) | 0;
  const beforeMonth = (Math.imul(month + 12 * isEarly, 979) - 2919) >> 5;
  return ((Math.imul(years, 1461) >> 2) - century + (century >> 2) + beforeMonth + day - 102987369) | 0;
}

export function dayOfYear(day: int): int {
  return day - dayOfDate(dateOf(day) >> 9, 1, 1) + 1;
}

/** From 1 for Monday. */
export function dayOfWeek(day: int): int {
  return ((day + 700000003) % 7) + 1;
}

/** The day of the instant's week that decides the week's year: Thursday, if a first week has at least four days. */
export function decidingDay(millis: number, minDaysInFirstWeek: int): int {
  const day = dayOf(millis);
  return day - dayOfWeek(day) + 8 - minDaysInFirstWeek;
}

export function lengthOfMonth(year: int, month: int): int {
  if (month !== 2) return 30 + ((month ^ (month >> 3)) & 1);
  return (year & 3) === 0 && ((year & 15) === 0 || ((year % 25) | 0) !== 0) ? 29 : 28;
}

export function isDate(year: int, month: int, day: int): boolean {
  return (
    isOrdinaryYear(year) && month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= lengthOfMonth(year, month))
  );
}

/** Ends on the last day of a month that is too short. Gives NaN where the year would not be ordinary. */
export function addMonths(millis: number, months: int): number {
  if (months === 0) return millis;
  const date = dateOf(dayOf(millis));
  const count = ((date >> 9) + 280000) * 12 + ((date >> 5) & 15) - 1 + months;
  if (count < 360012 || count >= 6360000) return NaN;
  const years = ((count | 0) / 12) | 0;
  return inMonth(timeOf(millis), date, years - 280000, (count - years * 12 + 1) | 0);
}

/** The instant with the day of `date`, or the last day, in another month. `time` is the millis of the day. */
export function inMonth(time: number, date: int, year: int, month: int): number {
  const day = date & 31;
  return time + millisOfDate(year, month, day <= 28 ? day : Math.min(day, lengthOfMonth(year, month)));
}

/** How many months `addMonths` can add to `start` without passing `end`, which is not before it. */
export function wholeMonths(start: number, end: number): int {
  const from = dateOf(dayOf(start));
  const to = dateOf(dayOf(end));
  const day = (from & 31) <= 28 ? from & 31 : Math.min(from & 31, lengthOfMonth(to >> 9, (to >> 5) & 15));
  const isShort = timeOf(end) - timeOf(start) < (day - (to & 31)) * 86400000;
  return ((to >> 9) - (from >> 9)) * 12 + ((to >> 5) & 15) - ((from >> 5) & 15) - +isShort;
}
