import { type AbstractPartial, ISOChronology } from "../../../generated/src/index.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";

/** The values of a year and month, or a month and day: these name no day, so no other calendar can express them. */
export function isoValuesOf(partial: AbstractPartial): number[] {
  const chronology = partial.getChronology();
  if (chronology instanceof ISOChronology) return partial.getValues();
  throw new IllegalArgumentException(`${partial} in ${chronology} has no ISO equivalent`);
}
