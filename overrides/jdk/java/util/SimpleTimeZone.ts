import type { int } from "../../../runtime/types.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { DAY, dateOfDay, dayNumber, weekdayOfDay } from "./day-numbers.ts";
import { millisOfDate } from "./native-dates.ts";
import { TimeZone } from "./TimeZone.ts";

/** The wall-clock time of a rule in a year. The signs of `day` and `weekday` choose among Java's four kinds of rule. */
function ruleTime(year: number, [month, day, weekday, time]: number[]): number {
  let days = dayNumber(year, month, Math.abs(day));
  if (weekday > 0) days = day > 0 ? dayNumber(year, month, day * 7 - 6) : dayNumber(year, month + 1, day * 7 + 7);
  if (weekday) while (weekdayOfDay(days) !== Math.abs(weekday)) days += Math.sign(day);
  return days * DAY + time;
}

/** A fixed offset with, at most, one yearly rule for daylight time. */
export class SimpleTimeZone extends TimeZone {
  static override readonly $name: string = "java.util.SimpleTimeZone";

  private rawOffset: int;
  private readonly rule: number[];

  constructor(rawOffset: int, id: string);
  // prettier-ignore
  constructor(rawOffset: int, id: string, startMonth: int, startDay: int, startDayOfWeek: int, startTime: int,
    endMonth: int, endDay: int, endDayOfWeek: int, endTime: int);
  // prettier-ignore
  constructor(rawOffset: int, id: string, startMonth: int, startDay: int, startDayOfWeek: int, startTime: int,
    endMonth: int, endDay: int, endDayOfWeek: int, endTime: int, dstSavings: int);
  constructor(rawOffset: int, id: string, ...rule: number[]) {
    super();
    if (Math.abs(rule[2]) > 7 || Math.abs(rule[6]) > 7 || rule[8] <= 0) {
      throw new IllegalArgumentException(`Illegal daylight saving rule: ${rule}`);
    }
    this.setID(id);
    this.rawOffset = rawOffset;
    this.rule = rule;
  }

  getRawOffset(): int {
    return this.rawOffset;
  }

  setRawOffset(offsetMillis: int): void {
    this.rawOffset = offsetMillis;
  }

  useDaylightTime(): boolean {
    return !!(this.rule[1] && this.rule[5]);
  }

  override getDSTSavings(): int {
    return this.useDaylightTime() ? (this.rule[8] ?? 3_600_000) : 0;
  }

  inDaylightTime(date: Date): boolean {
    if (!this.useDaylightTime()) return false;
    const standard = Number(millisOfDate(date)) + this.rawOffset;
    const [year] = dateOfDay(Math.floor(standard / DAY));
    const start = ruleTime(year, this.rule);
    const end = ruleTime(year, this.rule.slice(4)) - this.getDSTSavings();
    return start <= end ? standard >= start && standard < end : standard >= start || standard < end;
  }

  override equals(other: unknown): boolean {
    const state = (zone: SimpleTimeZone): string =>
      [zone.getID(), zone.rawOffset, zone.getDSTSavings(), zone.rule.slice(0, 8)].join();
    return other instanceof SimpleTimeZone && state(this) === state(other);
  }

  override hashCode(): int {
    return this.rawOffset;
  }
}
