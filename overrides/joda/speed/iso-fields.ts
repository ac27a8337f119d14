import { DateTimeFieldType_StandardDateTimeFieldType as StandardType } from "../../../generated/src/index.ts";
import type { DateTimeFieldType } from "../../../generated/src/index.ts";
import type { int } from "../../runtime/types.ts";

/** The place of the field among the arguments of `new DateTime(year, month, day, …)`, or -1. */
export function isoFieldIndex(type: DateTimeFieldType): int {
  switch (type instanceof StandardType && type._iName) {
    case "year":
      return 0;
    case "monthOfYear":
      return 1;
    case "dayOfMonth":
      return 2;
    case "hourOfDay":
      return 3;
    case "minuteOfHour":
      return 4;
    case "secondOfMinute":
      return 5;
    case "millisOfSecond":
      return 6;
    default:
      return -1;
  }
}
