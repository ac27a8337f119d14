import {
  BuddhistChronology,
  CopticChronology,
  DateTimeFieldType,
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  Duration,
  Hours,
  Instant,
  Interval,
  IslamicChronology,
  ISOChronology,
  LocalDate,
  LocalDateTime,
  Locale,
  LocalTime,
  MonthDay,
  Months,
  MutableDateTime,
  Partial,
  Period,
  PeriodType,
  YearMonth,
  Years,
} from "joda-time-ts";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, refuses, TOKYO } from "./shared.js";

const utc = DateTimeZone.UTC;
const newYork = DateTimeZone.forID(NEW_YORK);
const paris = DateTimeZone.forID(PARIS);
const pattern = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");
const text = DateTimeFormat.forPattern("EEEE d MMMM yyyy").withLocale(Locale.ENGLISH);
const coptic = CopticChronology.getInstanceUTC();
const worded = DateTimeFormat.forPattern("d MMM yyyy").withLocale(Locale.ENGLISH);
const islamic = IslamicChronology.getInstanceUTC();
const buddhist = BuddhistChronology.getInstanceUTC();
const iso = ISOChronology.getInstanceUTC();
const friday13 = new Partial(DateTimeFieldType.dayOfWeek(), 5).with(DateTimeFieldType.dayOfMonth(), 13);
const thousandDays = Duration.standardDays(1000);
const datePeriod = Period.parse("P1Y2M3D");
const timePeriod = Period.parse("P1Y2M3DT4H");
const yearMonthDay = PeriodType.yearMonthDay();

const date = (row) => new LocalDate(row.year, row.month, row.day);
const laterDate = (row) => new LocalDate(row.laterYear, row.laterMonth, row.laterDay);
const interval = (row) => new Interval(row.millis, row.laterMillis, utc);
const dates = (row) => [new LocalDate(row.year, row.month, row.earlyDay), laterDate(row)];
const instants = (row) => [new Instant(row.millis), new Instant(row.laterMillis)];
const local = (row) => new LocalDateTime(row.millis, utc);
const inNewYork = (row) => new DateTime(row.millis, newYork);
const february30 = (row) => new LocalDate(row.year, 2, 30);
const fields = (value) => dateNumber(value.getYear(), value.getMonthOfYear(), value.getDayOfMonth());
const millis = (value) => value.getMillis();

export const jobs = {
  parseIso: { run: (row) => DateTime.parse(row.iso), read: millis },
  printIso: { prepare: (row) => new DateTime(row.millis, utc), run: (value) => value.toString() },
  parsePattern: {
    run: (row) => pattern.parseLocalDateTime(row.patterned),
    read: (value) => value.toDateTime(utc).getMillis(),
  },
  printPattern: { prepare: (row) => new LocalDateTime(row.millis, utc), run: (value) => pattern.print(value) },
  addMonths: { run: (row) => new LocalDate(row.year, row.month, row.day).plusMonths(7).getDayOfWeek() },
  daysBetween: {
    prepare: (row) => [date(row), laterDate(row)],
    run: (pair) => Days.daysBetween(pair[0], pair[1]).getDays(),
  },
  zonedFields: {
    run(row) {
      const value = new DateTime(row.millis, newYork);
      return value.getYear() + value.getMonthOfYear() + value.getDayOfMonth() + value.getHourOfDay();
    },
  },
  zonedAddDays: { prepare: (row) => new DateTime(row.millis, newYork), run: (v) => v.plusDays(100), read: millis },
  period: {
    prepare: dates,
    run: (pair) => new Period(pair[0], pair[1], yearMonthDay),
    read: (value) => dateNumber(value.getYears(), value.getMonths(), value.getDays()),
  },
  parseDuration: { run: (row) => Period.parse(row.duration), read: (value) => value.toStandardDuration().getMillis() },
  overlap: {
    prepare: (row, i, rows) => [interval(row), interval(nextRow(rows, i))],
    run: (pair) => pair[0].overlap(pair[1])?.toDurationMillis() ?? 0,
  },
  weekDate: { prepare: date, run: (value) => value.getWeekyear() * 100 + value.getWeekOfWeekyear() },
  coptic: {
    run(row) {
      const value = new LocalDate(row.millis, coptic);
      return dateNumber(value.getYear(), value.getMonthOfYear(), value.getDayOfMonth());
    },
  },
  printText: { prepare: date, run: (value) => text.print(value) },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map((row) => new DateTime(row.millis, utc)),
    run: (values) => values.toSorted((a, b) => a.compareTo(b)),
    read: (values) => values.map(millis).join(),
  },
  startOfDay: { prepare: (row) => new DateTime(row.millis, paris), run: (v) => v.withTimeAtStartOfDay(), read: millis },
  parseDate: { run: (row) => LocalDate.parse(row.isoDate), read: fields },
  printDate: { prepare: date, run: (value) => value.toString() },
  parseTime: { run: (row) => LocalTime.parse(row.isoTime), read: (value) => value.getMillisOfDay() / 1000 },
  addToTime: {
    run(row) {
      const value = new LocalTime(row.hour, row.minute).plusMinutes(95);
      return value.getHourOfDay() * 60 + value.getMinuteOfHour();
    },
  },
  addToLocal: { prepare: local, run: (value) => value.plusHours(30).minusWeeks(2), read: fields },
  yearMonth: {
    run(row) {
      const value = new YearMonth(row.year, row.month).plusMonths(14);
      return value.getYear() * 100 + value.getMonthOfYear();
    },
  },
  monthDay: { run: (row) => new MonthDay(row.month, row.earlyDay).toLocalDate(row.laterYear), read: fields },
  partial: { prepare: date, run: (value) => friday13.isMatch(value) },
  addDuration: { prepare: instants, run: (pair) => pair[0].plus(thousandDays).isAfter(pair[1]) },
  mutable: {
    run(row) {
      const value = new MutableDateTime(row.millis, utc);
      value.setDayOfMonth(15);
      value.addHours(5);
      return value.getMillis();
    },
  },
  singleField: { run: (row) => Hours.hours(row.hour).plus(Hours.hours(row.day)).toStandardMinutes().getMinutes() },
  durationHours: {
    prepare: instants,
    run: (pair) => new Duration(pair[0], pair[1]).multipliedBy(3).getStandardHours(),
  },
  endOfMonth: { prepare: date, run: (value) => value.dayOfMonth().withMaximumValue(), read: fields },
  startOfWeek: { prepare: date, run: (value) => value.withDayOfWeek(1), read: fields },
  dayOfYear: { prepare: date, run: (value) => value.getDayOfYear() },
  floorHour: { prepare: inNewYork, run: (value) => value.hourOfDay().roundFloorCopy(), read: millis },
  withTime: { prepare: (row) => new DateTime(row.millis, paris), run: (v) => v.withTime(9, 30, 0, 0), read: millis },
  monthsBetween: { prepare: dates, run: (pair) => Months.monthsBetween(pair[0], pair[1]).getMonths() },
  yearsBetween: { prepare: dates, run: (pair) => Years.yearsBetween(pair[0], pair[1]).getYears() },
  hoursBetween: {
    prepare: (row) => [inNewYork(row), new DateTime(row.laterMillis, newYork)],
    run: (pair) => Hours.hoursBetween(pair[0], pair[1]).getHours(),
  },
  addPeriod: { prepare: (row) => dates(row)[0], run: (value) => value.plus(datePeriod), read: fields },
  addPeriodZoned: {
    prepare: (row) => new DateTime(row.year, row.month, row.earlyDay, row.hour, row.minute, newYork),
    run: (value) => value.plus(timePeriod),
    read: millis,
  },
  printPeriod: {
    prepare: (row) => new Period(row.hour, (row.laterMonth % 11) + 1, 0, row.day, 0, 0, 0, 0),
    run: (v) => v.toString(),
  },
  normalize: {
    run(row) {
      const value = Period.minutes(row.day * row.hour).normalizedStandard();
      return value.getHours() * 100 + value.getMinutes();
    },
  },
  localToZoned: { prepare: local, run: (value) => value.toDateTime(newYork), read: millis },
  zonedToLocal: { prepare: inNewYork, run: (value) => value.toLocalDate(), read: fields },
  changeZone: { prepare: inNewYork, run: (value) => value.withZone(paris).getHourOfDay() },
  zonedFromFields: {
    run: (row) => new DateTime(row.year, row.month, row.day, row.hour, row.minute, paris),
    read: millis,
  },
  printZoned: { prepare: inNewYork, run: (value) => value.toString() },
  parseText: { run: (row) => worded.parseLocalDate(row.worded), read: fields },
  monthName: { prepare: date, run: (value) => value.monthOfYear().getAsText(Locale.ENGLISH) },
  contains: {
    prepare: (row, i, rows) => [...instants(row), new Instant(nextRow(rows, i).millis)],
    run: (three) => new Interval(three[0], three[1]).contains(three[2]),
  },
  islamic: { prepare: (row) => new LocalDate(row.millis, islamic), run: (value) => value.plusMonths(7), read: fields },
  buddhist: {
    run: (row) => new DateTime(row.year + 543, row.month, row.day, 0, 0, buddhist).withChronology(iso).getYear(),
  },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => pair[0].isBefore(pair[1]) || pair[0].equals(pair[1]),
  },
  refuse: { run: (row) => refuses(february30, row) },
  fromDate: { prepare: (row) => new Date(row.millis), run: (value) => new DateTime(value), read: millis },
  toDate: { prepare: inNewYork, run: (value) => value.toDate(), read: Number },
  nullZone: { prepare: date, run: (value) => value.toDateTimeAtStartOfDay(null), read: millis },
  bigint: { prepare: (row) => BigInt(row.millis), run: (value) => new Instant(value), read: millis },
  tag: { prepare: date, run: (value) => value.toString("d MMMM yyyy", "fr") },
  zoneId: { prepare: inNewYork, run: (value) => value.withZone(DateTimeZone.forID(TOKYO)).getHourOfDay() },
};

/** Sends values below `max` through arithmetic, fields, zones and text, often enough for the engine to take note. */
export function useValuesNear(max) {
  const long = (value) => (max > Number.MAX_SAFE_INTEGER ? value : Number(value));
  for (let i = 0; i < 2000; i++) {
    for (const near of [max - 10n ** 12n - BigInt(i), 10n ** 12n + BigInt(i) - max].map(long)) {
      const value = new DateTime(near, i % 2 ? newYork : utc);
      DateTime.parse(value.plusDays(1).minusMonths(1).toString());
      pattern.print(value);
      Days.daysBetween(value.toLocalDate(), value.toLocalDate().plusMonths(7)).getDays();
      new Duration(near).dividedBy(3).multipliedBy(2).plus(i).getStandardDays();
      new Instant(near).minus(i).isAfter(new Instant(long(max)));
    }
  }
}
