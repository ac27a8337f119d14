import { type AbstractPartial, DateTime, type DateTimeZone, ISOChronology } from "../../../generated/src/index.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { BLANK, type long } from "../../runtime/index.ts";

/** By the exact constructor, so that a bundle need not have the others. */
export function inIso(millis: long, zone: DateTimeZone): DateTime {
  return new DateTime(BLANK).DateTime$long$DateTimeZone(millis, zone);
}

/** The values of a year and month, or a month and day: these name no day, so no other calendar can express them. */
export function isoValuesOf(partial: AbstractPartial): number[] {
  const chronology = partial.getChronology();
  if (chronology instanceof ISOChronology) return partial.getValues();
  throw new IllegalArgumentException(`${partial} in ${chronology} has no ISO equivalent`);
}
