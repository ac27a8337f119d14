import {
  CopticChronology,
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  Duration,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  Locale,
  Period,
  PeriodType,
} from "joda-time-ts";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS } from "./shared.js";

const utc = DateTimeZone.UTC;
const newYork = DateTimeZone.forID(NEW_YORK);
const paris = DateTimeZone.forID(PARIS);
const pattern = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");
const text = DateTimeFormat.forPattern("EEEE d MMMM yyyy").withLocale(Locale.ENGLISH);
const coptic = CopticChronology.getInstanceUTC();
const yearMonthDay = PeriodType.yearMonthDay();

const date = (row) => new LocalDate(row.year, row.month, row.day);
const laterDate = (row) => new LocalDate(row.laterYear, row.laterMonth, row.laterDay);
const interval = (row) => new Interval(row.millis, row.laterMillis, utc);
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
    prepare: (row) => [new LocalDate(row.year, row.month, row.earlyDay), laterDate(row)],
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
};

/** Sends values beyond 2^53 through arithmetic, fields, zones and text, often enough for the engine to take note. */
export function useExtremeValues() {
  const max = 2n ** 63n - 1n;
  for (let i = 0; i < 2000; i++) {
    for (const near of [max - 10n ** 12n - BigInt(i), 10n ** 12n + BigInt(i) - max]) {
      const value = new DateTime(near, i % 2 ? newYork : utc);
      DateTime.parse(value.plusDays(1).minusMonths(1).toString());
      pattern.print(value);
      Days.daysBetween(value.toLocalDate(), value.toLocalDate().plusMonths(7)).getDays();
      new Duration(near).dividedBy(3).multipliedBy(2).plus(i).getStandardDays();
      new Instant(near).minus(i).isAfter(new Instant(max));
    }
  }
}
