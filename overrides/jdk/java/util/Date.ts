import type { int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { JavaObject } from "../lang/Object.ts";
import { localeText } from "../text/locale-text.ts";
import { DAY, dayNumber, millisOfTime } from "./day-numbers.ts";
import { Locale } from "./Locale.ts";
import { checkDateRange, millisOfDate } from "./native-dates.ts";
import { TimeZone } from "./TimeZone.ts";

/** A Date whose UTC fields are the given one's fields in the default zone. */
export function wallClock(date: Date): Date {
  const millis = checkDateRange(millisOfDate(date));
  return new Date(checkDateRange(millis + TimeZone.$default().$dateOffset(millis)));
}

function millisOfFields([year, month, day, hours = 0, minutes = 0, seconds = 0]: number[]): number {
  const wall = checkDateRange(dayNumber(year + 1900, month, day) * DAY + millisOfTime(hours, minutes, seconds));
  const zone = TimeZone.$default();
  return zone.$instantOf(wall, (millis) => zone.$dateOffset(millis));
}

/**
 * Its fields agree with the native getters: the calendar is proleptic, and a zone has its history before 1900.
 * @native Date
 */
export class JavaDate extends JavaObject implements Serializable, Comparable<Date> {
  static override readonly $name: string = "java.util.Date";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable];

  static override [Symbol.hasInstance](value: unknown): value is Date {
    return value instanceof Date;
  }

  constructor();
  constructor(date: long);
  constructor(year: int, month: int, date: int);
  constructor(year: int, month: int, date: int, hrs: int, min: int);
  constructor(year: int, month: int, date: int, hrs: int, min: int, sec: int);
  constructor(...args: long[]) {
    if (args.length === 1) return new Date(checkDateRange(args[0])) as never;
    super();
    return new Date(args.length ? checkDateRange(millisOfFields(args as number[])) : Date.now()) as never;
  }

  /** @internal */
  declare compareTo: never;

  static getTime(self: Date): long {
    return millisOfDate(self);
  }

  static setTime(self: Date, time: long): void {
    self.setTime(checkDateRange(time));
  }

  static getYear(self: Date): int {
    return wallClock(self).getUTCFullYear() - 1900;
  }

  static getMonth(self: Date): int {
    return wallClock(self).getUTCMonth();
  }

  static getDate(self: Date): int {
    return wallClock(self).getUTCDate();
  }

  static getDay(self: Date): int {
    return wallClock(self).getUTCDay();
  }

  static getHours(self: Date): int {
    return wallClock(self).getUTCHours();
  }

  static getMinutes(self: Date): int {
    return wallClock(self).getUTCMinutes();
  }

  static getSeconds(self: Date): int {
    return wallClock(self).getUTCSeconds();
  }

  static before(self: Date, when: Date): boolean {
    return millisOfDate(self) < millisOfDate(when);
  }

  static after(self: Date, when: Date): boolean {
    return millisOfDate(self) > millisOfDate(when);
  }

  static compareTo$self(self: Date, other: Date): int {
    return +JavaDate.after(self, other) - +JavaDate.before(self, other);
  }

  static clone$self(self: Date): unknown {
    return new Date(self);
  }

  static override toString$self(self: Date): string {
    const wall = wallClock(self);
    const zone = TimeZone.$default();
    const { shortWeekdays, shortMonths } = localeText(Locale.US);
    const [, day, time] = /(\d+)T(.{8})/.exec(wall.toISOString())!;
    const name = zone.getDisplayName(zone.inDaylightTime(self), TimeZone.SHORT, Locale.US);
    const year = wall.getUTCFullYear();
    return [shortWeekdays[wall.getUTCDay()], shortMonths[wall.getUTCMonth()], day, time, name, year].join(" ");
  }
}
