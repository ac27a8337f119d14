import type { int } from "../../../../runtime/types.ts";
import { UnsupportedOperationException } from "../../lang/Throwable.ts";

export const ERA = 0;
export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const WEEK_OF_MONTH = 4;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const DAY_OF_WEEK_IN_MONTH = 8;
export const AM_PM = 9;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;
export const ZONE_OFFSET = 15;
export const FIELD_COUNT = 17;

/** Each field's name, and its least and greatest value on any day. */
export const FIELD_RANGES: readonly (readonly [name: string, min: int, max: int])[] = [
  ["ERA", 0, 1],
  ["YEAR", 1, 292_278_994],
  ["MONTH", 0, 11],
  ["WEEK_OF_YEAR", 1, 53],
  ["WEEK_OF_MONTH", 0, 6],
  ["DAY_OF_MONTH", 1, 31],
  ["DAY_OF_YEAR", 1, 366],
  ["DAY_OF_WEEK", 1, 7],
  ["DAY_OF_WEEK_IN_MONTH", 1, 6],
  ["AM_PM", 0, 1],
  ["HOUR", 0, 11],
  ["HOUR_OF_DAY", 0, 23],
  ["MINUTE", 0, 59],
  ["SECOND", 0, 59],
  ["MILLISECOND", 0, 999],
];

export function unsupportedField(action: string, field: int): never {
  throw new UnsupportedOperationException(`Calendar cannot ${action} field ${field} here: use a DateTime`);
}
