import type { int } from "../../../../runtime/types.ts";
import { weekdayOfDay } from "../day-numbers.ts";
import type { Locale } from "../Locale.ts";

export interface WeekRule {
  /** From 1 for Sunday. */
  firstDay: int;
  /** How many of its days the first week must have in the year or month. */
  minimalDays: int;
}

// The regions of JDK 17. In the others the week starts on Monday, and a locale without a region is like the US.
const FROM_SUNDAY =
  "AG AS AU BD BR BS BT BW BZ CA CN CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW";
const FROM_SATURDAY = "AE AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY";
const FOUR_DAYS =
  "AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

export function weekRuleOf(locale: Locale): WeekRule {
  const region = locale.getCountry() || "US";
  const isIn = (regions: string): boolean => regions.split(" ").includes(region);
  const firstDay = isIn(FROM_SUNDAY) ? 1 : isIn(FROM_SATURDAY) ? 7 : region === "MV" ? 6 : 2;
  return { firstDay, minimalDays: isIn(FOUR_DAYS) ? 4 : 1 };
}

/** The first day, from `day` on, that is this day of the week. */
export function nextWeekday(day: number, weekday: int): number {
  return day + ((((weekday - weekdayOfDay(day)) % 7) + 7) % 7);
}

/** The day on which week 1 starts, in a year or month that starts on `first`. */
export function startOfWeekOne(first: number, { firstDay, minimalDays }: WeekRule): number {
  const start = nextWeekday(first, firstDay);
  return start - first >= minimalDays ? start - 7 : start;
}

export function weekNumber(day: number, first: number, rule: WeekRule): int {
  return Math.floor((day - startOfWeekOne(first, rule)) / 7) + 1;
}
