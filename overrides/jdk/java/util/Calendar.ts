// Calendar makes its own subclasses, so they share a module: apart, the one loaded first would miss the other.
import { checkIndex, elementAt } from "../../../runtime/arrays.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { BLANK, int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/Throwable.ts";
import { actualMaximum, addToField, rangeOf } from "./calendar/arithmetic.ts";
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK_IN_MONTH,
  FIELD_COUNT,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  unsupportedField,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from "./calendar/fields.ts";
import { PendingFields } from "./calendar/PendingFields.ts";
import { weekNumber, type WeekRule, weekRuleOf } from "./calendar/weeks.ts";
import { dateOfDay, DAY, dayNumber, weekdayOfDay } from "./day-numbers.ts";
import { Locale } from "./Locale.ts";
import { checkDateRange, millisOfDate, unboundedDate } from "./native-dates.ts";
import { TimeZone } from "./TimeZone.ts";

/** What only Java code can call has a `$` in its name, which keeps it out of an application that only uses Joda. */
export abstract class Calendar extends JavaObject implements Serializable, Cloneable, Comparable<Calendar> {
  static override readonly $name: string = "java.util.Calendar";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Cloneable, Comparable];

  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR$: int = 3;
  static readonly WEEK_OF_MONTH$: int = 4;
  static readonly DAY_OF_WEEK_IN_MONTH$: int = 8;
  static readonly ZONE_OFFSET$: int = 15;
  static readonly DST_OFFSET$: int = 16;
  static readonly AM$: int = 0;
  static readonly PM$: int = 1;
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

  $zone: TimeZone = TimeZone.getDefault();
  $locale: Locale = Locale.getDefault();
  $millis: number = 0;
  $pending: PendingFields | undefined;
  /** After a change of zone, `set` starts from the fields of the old one, until a field has been read. */
  $staleZone: TimeZone | undefined;
  $weeks: WeekRule | undefined;
  $isLenient: boolean = true;

  static getInstance(): Calendar;
  static getInstance(zone: TimeZone): Calendar;
  static getInstance(locale: Locale): Calendar;
  static getInstance(zone: TimeZone, locale: Locale): Calendar;
  static getInstance(...args: (TimeZone | Locale)[]): Calendar {
    args.forEach(nonNull);
    const locale = args.find((arg) => arg instanceof Locale) ?? Locale.getDefault();
    const tag = locale.toLanguageTag();
    const buddhist = /-ca-buddhist/.test(tag) || (/^th-(Thai-)?TH/.test(tag) && !/-ca-gregory/.test(tag));
    const calendar = buddhist ? new BuddhistCalendar() : new GregorianCalendar();
    if (args[0] instanceof TimeZone) calendar.$zone = args[0];
    calendar.$locale = locale;
    return calendar;
  }

  /** A subclass in Java has no calendar system to work with. */
  $gregorian(): GregorianCalendar {
    if (this instanceof GregorianCalendar) return this;
    throw new UnsupportedOperationException("The fields of a Calendar that is no GregorianCalendar are not supported");
  }

  $weekRule(): WeekRule {
    return (this.$weeks ??= weekRuleOf(this.$locale));
  }

  get(field: int): int {
    this.$staleZone = undefined;
    return this.$gregorian().$plainFieldsAt(Number(this.getTimeInMillis()))[field] ?? unsupportedField("get", field);
  }

  /** @javaOnly */
  set$(field: int, value: int): void {
    if (checkIndex(field, FIELD_COUNT) >= ZONE_OFFSET) unsupportedField("set", field);
    this.$change$(field, value);
  }

  set$date(year: int, month: int, date: int): void;
  set$date(year: int, month: int, date: int, hourOfDay: int, minute: int, second?: int): void;
  set$date(...values: int[]): void {
    values.forEach((value, i) => this.set$([YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND][i], value));
  }

  clear$all(): void {
    this.$pending = new PendingFields([]);
  }

  clear$field(field: int): void {
    this.$change$(checkIndex(field, FIELD_COUNT), undefined);
  }

  $change$(field: int, value: int | undefined): void {
    this.$pending = (
      this.$pending ?? new PendingFields(this.$gregorian().$fieldsAt(this.$millis, this.$staleZone))
    ).$with(field, value);
  }

  add$field(field: int, amount: int): void {
    addToField(this.$gregorian(), field, amount);
  }

  getActualMinimum$(field: int): int {
    return rangeOf(field)[1];
  }

  getActualMaximum$(field: int): int {
    return actualMaximum(this.$gregorian(), field);
  }

  getFirstDayOfWeek$(): int {
    return this.$weekRule().firstDay;
  }

  setFirstDayOfWeek$(day: int): void {
    this.$weeks = { ...this.$weekRule(), firstDay: day };
  }

  getMinimalDaysInFirstWeek$(): int {
    return this.$weekRule().minimalDays;
  }

  setMinimalDaysInFirstWeek$(count: int): void {
    this.$weeks = { ...this.$weekRule(), minimalDays: count };
  }

  isLenient$(): boolean {
    return this.$isLenient;
  }

  setLenient$(isLenient: boolean): void {
    this.$isLenient = isLenient;
  }

  /** With its instant up to date. This calendar's own fields stay as they are. */
  $settled(): Calendar {
    if (!this.$pending) return this;
    const copy = Object.assign(this.clone() as Calendar, { $isLenient: true });
    copy.getTimeInMillis();
    return copy;
  }

  /** @javaOnly */
  compareTo(other: Calendar): int {
    return Math.sign(Number(this.$settled().getTimeInMillis()) - Number(other.$settled().getTimeInMillis()));
  }

  before$Calendar(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after$Calendar(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof GregorianCalendar &&
      other.constructor === this.constructor &&
      other.$millis === this.$millis &&
      other.$cutover === this.$gregorian().$cutover &&
      other.$zone.equals(this.$zone)
    );
  }

  override hashCode(): int {
    return this.$millis | 0;
  }

  /** @javaOnly */
  override clone(): unknown {
    return Object.assign(super.clone() as object, { $zone: this.$zone.clone() });
  }

  getTimeInMillis(): long {
    if (this.$pending) Calendar.prototype.setTimeInMillis.call(this, this.$pending.$resolve(this.$gregorian()));
    return this.$millis;
  }

  setTimeInMillis(millis: long): void {
    this.$millis = checkDateRange(millis);
    this.$pending = this.$staleZone = undefined;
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
    this.$staleZone ??= this.$zone;
    this.$zone = nonNull(zone);
  }
}

export class GregorianCalendar extends Calendar {
  static override readonly $name: string = "java.util.GregorianCalendar";
  static readonly BC: int = 0;
  static readonly AD: int = 1;

  /** 15 October 1582. */
  $cutover: long = -12_219_292_800_000;

  /** @internal */
  constructor(zone?: TimeZone | typeof BLANK) {
    super();
    this.$millis = Date.now();
    if (zone instanceof TimeZone) this.$zone = zone;
  }

  init$(): this {
    return this;
  }

  init$TimeZone(zone: TimeZone, locale: Locale = this.$locale): this {
    return Object.assign(this, { $zone: nonNull(zone), $locale: nonNull(locale) });
  }

  init$Locale(locale: Locale): this {
    return this.init$TimeZone(this.$zone, locale);
  }

  init$date(year: int, month: int, dayOfMonth: int): this;
  init$date(year: int, month: int, dayOfMonth: int, hourOfDay: int, minute: int, second?: int): this;
  init$date(year: int, month: int, dayOfMonth: int, hourOfDay: int = 0, minute: int = 0, second: int = 0): this {
    this.clear$all();
    this.set$date(year, month, dayOfMonth);
    if (hourOfDay >= 12 && hourOfDay <= 23) this.set$(AM_PM, 1);
    this.set$(HOUR, hourOfDay >= 12 && hourOfDay <= 23 ? hourOfDay - 12 : hourOfDay);
    this.set$date(year, month, dayOfMonth, hourOfDay, minute, second);
    return this;
  }

  isLeapYear$(year: int): boolean {
    return this.$dayOf(year, 2, 1) - this.$dayOf(year, 1, 1) === 29;
  }

  getGregorianChange(): Date {
    return unboundedDate(this.$cutover);
  }

  setGregorianChange(date: Date): void {
    this.getTimeInMillis();
    this.$cutover = millisOfDate(date);
  }

  $isJulian(days: number): boolean {
    return (days + 1) * DAY <= this.$cutover;
  }

  /** A date that the cutover skipped is read as Julian. */
  $dayOf(year: int, month: int, day: int): number {
    return dayNumber(year, month, day, this.$isJulian(dayNumber(year, month, day)));
  }

  /** What is added to the Gregorian year. */
  $yearOffset(): int {
    return 0;
  }

  /** By their numbers, without those that count weeks or give the offset. */
  $plainFieldsAt(millis: number, zone: TimeZone = this.$zone): int[] {
    const wall = millis + zone.getOffset(millis);
    const days = Math.floor(wall / DAY);
    const time = new Date(wall - days * DAY);
    const hour = time.getUTCHours();
    const [year, month, day] = dateOfDay(days, this.$isJulian(days));
    const fields = [+(year > 0), (year > 0 ? year : 1 - year) + this.$yearOffset(), month];
    fields[DAY_OF_MONTH] = day;
    fields.push(days - this.$dayOf(year, 0, 1) + 1, weekdayOfDay(days), undefined!, +(hour > 11), hour % 12, hour);
    fields.push(time.getUTCMinutes(), time.getUTCSeconds(), time.getUTCMilliseconds());
    return fields;
  }

  $fieldsAt(millis: number, zone: TimeZone = this.$zone): int[] {
    const rule = this.$weekRule();
    const offset = zone.getOffset(millis);
    const saving = zone.inDaylightTime(new Date(millis)) ? zone.getDSTSavings() || 3_600_000 : 0;
    const days = Math.floor((millis + offset) / DAY);
    const [year, month] = dateOfDay(days, this.$isJulian(days));
    const ofMonth = this.$dayOf(year, month, 1);
    const fields = this.$plainFieldsAt(millis, zone);
    const weeks = [1, 0, -1].map((more) => weekNumber(days, this.$dayOf(year + more, 0, 1), rule));
    fields[WEEK_OF_YEAR] = weeks.find((week) => week > 0)!;
    fields[WEEK_OF_MONTH] = weekNumber(days, ofMonth, rule);
    fields[DAY_OF_WEEK_IN_MONTH] = Math.floor((days - ofMonth) / 7) + 1;
    return [...fields, offset - saving, saving];
  }

  /** @javaOnly */
  override get(field: int): int {
    this.$staleZone = undefined;
    const millis = Number(this.getTimeInMillis());
    return this.$plainFieldsAt(millis)[field] ?? elementAt(this.$fieldsAt(millis), field);
  }

  /** Only Java code can set fields or change these rules. @javaOnly */
  override equals(other: unknown): boolean {
    return (
      other instanceof GregorianCalendar &&
      other.$isLenient === this.$isLenient &&
      other.$weekRule().firstDay === this.$weekRule().firstDay &&
      other.$weekRule().minimalDays === this.$weekRule().minimalDays &&
      super.equals.call(this.$settled(), other.$settled())
    );
  }

  /** @javaOnly */
  override hashCode(): int {
    return this.$settled().$millis | 0;
  }
}

/** What `Calendar.getInstance` gives in Thailand. Joda knows it by its name. */
export class BuddhistCalendar extends GregorianCalendar {
  static override readonly $name: string = "sun.util.BuddhistCalendar";

  override $yearOffset(): int {
    return 543;
  }
}
