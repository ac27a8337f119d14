import { checkIndex } from "../../../../runtime/arrays.ts";
import type { int } from "../../../../runtime/types.ts";
import { IllegalArgumentException } from "../../lang/Throwable.ts";
import type { GregorianCalendar } from "../Calendar.ts";
import { dateOfDay, DAY } from "../day-numbers.ts";
import { checkDateRange } from "../native-dates.ts";
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  FIELD_COUNT,
  FIELD_RANGES,
  HOUR,
  MONTH,
  unsupportedField,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from "./fields.ts";
import { nextWeekday, startOfWeekOne, weekNumber } from "./weeks.ts";

/** What each field from WEEK_OF_YEAR to MILLISECOND counts, in milliseconds. */
const UNITS = [
  604_800_000, 604_800_000, 86_400_000, 86_400_000, 86_400_000, 604_800_000, 43_200_000, 3_600_000, 3_600_000, 60_000,
  1000, 1,
];

function astronomicalYear(calendar: GregorianCalendar): int {
  const year = calendar.get(YEAR) - calendar.$yearOffset();
  return calendar.get(ERA) ? year : 1 - year;
}

function lastDayOf(calendar: GregorianCalendar, year: int, month: int): int {
  const day = calendar.$dayOf(year, month + 1, 1) - 1;
  return dateOfDay(day, calendar.$isJulian(day))[2];
}

/** The day of the month stays, or becomes the last one. */
function moveToMonth(calendar: GregorianCalendar, months: number): void {
  const year = Math.floor(months / 12);
  const day = Math.min(calendar.get(DAY_OF_MONTH), lastDayOf(calendar, year, months - 12 * year));
  calendar.set$(ERA, Number(year > 0));
  calendar.set$(YEAR, (year > 0 ? year : 1 - year) + calendar.$yearOffset());
  calendar.set$(MONTH, months - 12 * year);
  calendar.set$(DAY_OF_MONTH, day);
}

export function addToField(calendar: GregorianCalendar, field: int, amount: int): void {
  if (amount === 0) return;
  if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
  if (field === ERA) unsupportedField("add to", field);
  const start = Number(calendar.getTimeInMillis());
  if (field <= MONTH) {
    const months = 12 * astronomicalYear(calendar) + calendar.get(MONTH);
    return moveToMonth(calendar, months + amount * (field === YEAR ? 12 : 1));
  }
  const moved = checkDateRange(start + amount * UNITS[field - WEEK_OF_YEAR]);
  if (field >= HOUR) return calendar.setTimeInMillis(moved);
  // The time of day stays too, unless keeping it would change the date.
  const zone = calendar.$zone;
  const dayAt = (millis: number, offset: int): number => Math.floor((millis + offset) / DAY);
  const adjusted = moved + zone.getOffset(start) - zone.getOffset(moved);
  const keepsDate = dayAt(adjusted, zone.getOffset(adjusted)) === dayAt(moved, zone.getOffset(start));
  calendar.setTimeInMillis(keepsDate ? adjusted : moved);
}

export function rangeOf(field: int): readonly [name: string, min: int, max: int] {
  return FIELD_RANGES[checkIndex(field, FIELD_COUNT)] ?? unsupportedField("give the limits of", field);
}

export function actualMaximum(calendar: GregorianCalendar, field: int): int {
  if (field === YEAR) unsupportedField("give the limits of", field);
  if (field < WEEK_OF_YEAR || field === DAY_OF_WEEK || field > DAY_OF_WEEK_IN_MONTH) return rangeOf(field)[2];
  const copy = Object.assign(calendar.clone() as GregorianCalendar, { $isLenient: true });
  const [year, month, rule] = [astronomicalYear(copy), copy.get(MONTH), copy.$weekRule()];
  if (field === DAY_OF_MONTH) return lastDayOf(copy, year, month);
  const isOfYear = field === DAY_OF_YEAR || field === WEEK_OF_YEAR;
  const first = copy.$dayOf(year, isOfYear ? 0 : month, 1);
  const next = copy.$dayOf(year, isOfYear ? 12 : month + 1, 1);
  if (field === DAY_OF_YEAR) return next - first;
  if (field === DAY_OF_WEEK_IN_MONTH) return Math.ceil((next - nextWeekday(first, copy.get(DAY_OF_WEEK))) / 7);
  return weekNumber((isOfYear ? startOfWeekOne(next, rule) : next) - 1, first, rule);
}
