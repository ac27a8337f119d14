import type { long } from "../../runtime/types.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { wallClock } from "../../jdk/java/util/Date.ts";
import { DAY, dayNumber } from "../../jdk/java/util/day-numbers.ts";
import { checkDateRange } from "../../jdk/java/util/native-dates.ts";
import type { TimeZone } from "../../jdk/java/util/TimeZone.ts";

/** The instant that has, in UTC, the fields that the Date has in the default zone. */
export function localMillisOf(date: Date): long {
  if (date === null) throw new IllegalArgumentException("The date must not be null");
  return wallClock(date).getTime();
}

/** The Date with these fields in a zone: the earlier one in an overlap, and one after the gap in a gap. */
export function dateWithFields(zone: TimeZone, year: number, month: number, day: number, millisOfDay: number): Date {
  const wall = checkDateRange(dayNumber(year, month - 1, day) * DAY + millisOfDay);
  const offsetAt = (millis: number): number => zone.$dateOffset(millis);
  let millis = zone.$instantOf(wall, offsetAt);
  const earlier = millis - zone.getDSTSavings();
  if (earlier + offsetAt(earlier) === wall) millis = earlier;
  while (millis + offsetAt(millis) < wall) millis += 1000;
  return new Date(checkDateRange(millis));
}
