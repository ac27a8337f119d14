// Calendar makes its own subclasses, so they share a module: apart, the one loaded first would miss the other.

import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { UnsupportedOperationException } from "../lang/Throwable.ts";
import { JavaObject } from "../lang/Object.ts";
import { DAY, dateOfDay, dayNumber, millisOfTime, weekdayOfDay } from "./day-numbers.ts";
import { Locale } from "./Locale.ts";
import { checkDateRange, millisOfDate, unboundedDate } from "./native-dates.ts";
import { TimeZone } from "./TimeZone.ts";

const ERA = 0;
const YEAR = 1;
const MONTH = 2;
const DAY_OF_MONTH = 5;
const HOUR_OF_DAY = 11;
const MINUTE = 12;
const SECOND = 13;
const MILLISECOND = 14;

/** The fields that make an instant. The others follow from them. */
const SETTABLE: readonly int[] = [ERA, YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND];

function unsupported(action: string, field: int): never {
  throw new UnsupportedOperationException(`Calendar cannot ${action} field ${field} here: use a DateTime`);
}

/** Carries an instant and a zone to and from Joda. It is always lenient, and has no weeks and no arithmetic. */
export abstract class Calendar extends JavaObject implements Serializable {
  static override readonly $name: string = "java.util.Calendar";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly DATE: int = 5;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;

  /** @internal */
  protected $zone: TimeZone = TimeZone.getDefault();
  /** @internal */
  protected $millis: number = 0;
  /** The fields, while some have been set and the instant is out of date. @internal */
  protected $pending: int[] | undefined;

  static getInstance(): Calendar;
  static getInstance(zone: TimeZone): Calendar;
  static getInstance(locale: Locale): Calendar;
  static getInstance(zone: TimeZone, locale: Locale): Calendar;
  static getInstance(...args: (TimeZone | Locale)[]): Calendar {
    args.forEach(nonNull);
    const tag = (args.find((arg) => arg instanceof Locale) ?? Locale.getDefault()).toLanguageTag();
    const buddhist = /-ca-buddhist/.test(tag) || (/^th-(Thai-)?TH/.test(tag) && !/-ca-gregory/.test(tag));
    const calendar = buddhist ? new BuddhistCalendar() : new GregorianCalendar();
    if (args[0] instanceof TimeZone) calendar.$zone = args[0];
    return calendar;
  }

  protected abstract computeTime(): void;

  /** The value of each field at the instant. */
  $fields(): int[] {
    return [];
  }

  get(field: int): int {
    this.getTimeInMillis();
    return this.$fields()[field] ?? unsupported("get", field);
  }

  set(field: int, value: int): void;
  set(year: int, month: int, date: int): void;
  set(year: int, month: int, date: int, hourOfDay: int, minute: int): void;
  set(year: int, month: int, date: int, hourOfDay: int, minute: int, second: int): void;
  set(...args: int[]): void {
    if (args.length > 2) return args.forEach((value, i) => this.set(SETTABLE[i + 1], value));
    const [field, value] = args;
    if (!SETTABLE.includes(field)) unsupported("set", field);
    (this.$pending ??= this.$fields())[field] = value;
  }

  clear(): void {
    this.$pending = [];
  }

  getTimeInMillis(): long {
    if (this.$pending) this.computeTime();
    this.$pending = undefined;
    return this.$millis;
  }

  setTimeInMillis(millis: long): void {
    this.$millis = checkDateRange(millis);
    this.$pending = undefined;
  }

  getTime(): Date {
    return new Date(checkDateRange(this.getTimeInMillis()));
  }

  setTime(date: Date): void {
    this.setTimeInMillis(millisOfDate(date));
  }

  getTimeZone(): TimeZone {
    return this.$zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.$zone = nonNull(zone);
  }
}

export class GregorianCalendar extends Calendar {
  static override readonly $name: string = "java.util.GregorianCalendar";
  static readonly BC: int = 0;
  static readonly AD: int = 1;

  /** 15 October 1582. */
  private cutover: long = -12_219_292_800_000;

  constructor();
  constructor(zone: TimeZone);
  constructor(locale: Locale);
  constructor(zone: TimeZone, locale: Locale);
  constructor(year: int, month: int, dayOfMonth: int);
  constructor(year: int, month: int, dayOfMonth: int, hourOfDay: int, minute: int);
  constructor(year: int, month: int, dayOfMonth: int, hourOfDay: int, minute: int, second: int);
  constructor(...args: (TimeZone | Locale | int)[]) {
    super();
    this.$millis = Date.now();
    if (args[0] instanceof TimeZone) this.$zone = args[0];
    if (args.length > 2) {
      this.clear();
      this.set(...(args as [int, int, int]));
    }
  }

  getGregorianChange(): Date {
    return unboundedDate(this.cutover);
  }

  setGregorianChange(date: Date): void {
    this.getTimeInMillis();
    this.cutover = millisOfDate(date);
  }

  private isJulian(days: number): boolean {
    return (days + 1) * DAY <= this.cutover;
  }

  /** A date that the cutover skipped is read as Julian. */
  private dayOf(year: int, month: int, day: int): number {
    return dayNumber(year, month, day, this.isJulian(dayNumber(year, month, day)));
  }

  /** What is added to the Gregorian year. */
  $yearOffset(): int {
    return 0;
  }

  protected computeTime(): void {
    const [
      era = 1,
      yearOfEra = 1970 + this.$yearOffset(),
      month = 0,
      day = 1,
      hour = 0,
      minute = 0,
      second = 0,
      millis = 0,
    ] = SETTABLE.map((field): int | undefined => this.$pending![field]);
    const year = yearOfEra - this.$yearOffset();
    const wall = this.dayOf(era ? year : 1 - year, month, day) * DAY + millisOfTime(hour, minute, second) + millis;
    const zone = this.$zone;
    this.$millis = checkDateRange(zone.$instantOf(wall, (instant) => zone.getOffset(instant)));
  }

  override $fields(): int[] {
    const wall = this.$millis + this.$zone.getOffset(this.$millis);
    const days = Math.floor(wall / DAY);
    const time = new Date(wall - days * DAY);
    const [year, month, day] = dateOfDay(days, this.isJulian(days));
    const fields = [+(year > 0), (year > 0 ? year : 1 - year) + this.$yearOffset(), month];
    fields[DAY_OF_MONTH] = day;
    const hour = time.getUTCHours();
    // From DAY_OF_YEAR on, the fields follow one another but for DAY_OF_WEEK_IN_MONTH.
    fields.push(days - this.dayOf(year, 0, 1) + 1, weekdayOfDay(days), undefined!, +(hour > 11), hour % 12, hour);
    fields.push(time.getUTCMinutes(), time.getUTCSeconds(), time.getUTCMilliseconds());
    return fields;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof GregorianCalendar &&
      other.constructor === this.constructor &&
      other.getTimeInMillis() === this.getTimeInMillis() &&
      other.cutover === this.cutover &&
      other.$zone.equals(this.$zone)
    );
  }

  override hashCode(): int {
    return Number(this.getTimeInMillis()) | 0;
  }
}

/** What `Calendar.getInstance` gives in Thailand. Joda knows it by its name. */
export class BuddhistCalendar extends GregorianCalendar {
  static override readonly $name: string = "sun.util.BuddhistCalendar";

  override $yearOffset(): int {
    return 543;
  }
}
