import type { DateTimeField, DateTimeParserBucket_SavedField } from "../../../generated/src/index.ts";
import { ISOChronology, MillisDurationField, PreciseDateTimeField } from "../../../generated/src/index.ts";
import type { int } from "../../runtime/types.ts";
import { isDate, millisOfDate } from "./gregorian.ts";

/** From 0 for the year to 6 for the millis of the second, which is Joda's own order; -1 for any other field. */
function rankOf(field: DateTimeField): int {
  const iso = ISOChronology._INSTANCE_UTC;
  if (field === iso.year()) return 0;
  if (field === iso.monthOfYear()) return 1;
  if (field === iso.dayOfMonth()) return 2;
  if (field === iso.hourOfDay()) return 3;
  if (field === iso.minuteOfHour()) return 4;
  if (field === iso.secondOfMinute()) return 5;
  // A parsed fraction of a second comes in a field that is made for the occasion.
  const precise = field.constructor === PreciseDateTimeField ? (field as PreciseDateTimeField) : null;
  return precise?._iRange === 1000 && precise._iUnitField === MillisDurationField._INSTANCE ? 6 : -1;
}

/**
 * The local millis of a valid ISO date with any of its time fields, each given once as a number; otherwise NaN.
 * On success the fields are left sorted, as Joda leaves them: a state that is restored later shows it.
 */
export function millisOfFields(saved: DateTimeParserBucket_SavedField[], count: int): number {
  const ranked: (DateTimeParserBucket_SavedField | null)[] = [null, null, null, null, null, null, null];
  for (let i = 0; i < count; i++) {
    const rank = saved[i]._iText === null ? rankOf(saved[i]._iField) : -1;
    if (rank < 0 || ranked[rank] !== null || (rank > 0 && saved[i]._iValue < 0)) return NaN;
    ranked[rank] = saved[i];
  }
  const { 0: year, 1: month, 2: day } = ranked;
  const hour = ranked[3]?._iValue ?? 0;
  const minute = ranked[4]?._iValue ?? 0;
  const second = ranked[5]?._iValue ?? 0;
  const millis = ranked[6]?._iValue ?? 0;
  if (!year || !month || !day || !isDate(year._iValue, month._iValue, day._iValue)) return NaN;
  if (hour > 23 || minute > 59 || second > 59 || millis > 999) return NaN;
  for (let rank = 0, i = 0; i < count; rank++) if (ranked[rank] !== null) saved[i++] = ranked[rank]!;
  return millisOfDate(year._iValue, month._iValue, day._iValue) + ((hour * 60 + minute) * 60 + second) * 1000 + millis;
}
