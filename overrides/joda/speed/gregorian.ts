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

/** The date of a day since 1970, as `year << 9 | month << 5 | day`. */
export function dateOf(day: int): int {
  const quarterDays = ((day + 102987368) << 2) + 3;
  const century = (quarterDays / 146097) | 0;
  const ofCentury = (quarterDays - century * 146097) | 3;
  const years = (ofCentury / 1461) | 0;
  const fifths = ((ofCentury - years * 1461) >> 2) * 5 + 461;
  const month = (fifths / 153) | 0;
  const date = ((century * 100 + years - 280000) << 9) + (month << 5) + (((fifths - month * 153) / 5) | 0) + 1;
  // Months 13 and 14 belong to the next year.
  return month > 12 ? date + 128 : date;
}

export function millisOfDate(year: int, month: int, day: int): number {
  const years = month > 2 ? year + 280000 : year + 279999;
  const century = (years / 100) | 0;
  const beforeMonth = (((month > 2 ? month : month + 12) * 153 - 457) / 5) | 0;
  return (((years * 1461) >> 2) - century + (century >> 2) + beforeMonth + day - 102987369) * 86400000;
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
  const day = dayOf(millis);
  const date = dateOf(day);
  const count = ((date >> 9) + 280000) * 12 + ((date >> 5) & 15) - 1 + months;
  if (count < 360012 || count >= 6360000) return NaN;
  const years = (count / 12) | 0;
  const month = count - years * 12 + 1;
  const year = years - 280000;
  return millis - day * 86400000 + millisOfDate(year, month, Math.min(date & 31, lengthOfMonth(year, month)));
}
