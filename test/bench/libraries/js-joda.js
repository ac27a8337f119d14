import {
  ChronoUnit,
  convert,
  DateTimeFormatter,
  Duration,
  Instant,
  IsoFields,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  nativeJs,
  OffsetDateTime,
  Period,
  YearMonth,
  ZonedDateTime,
  ZoneId,
  ZoneOffset,
} from "@js-joda/core";
import "@js-joda/timezone";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, refuses, TOKYO } from "./shared.js";

const newYork = ZoneId.of(NEW_YORK);
const paris = ZoneId.of(PARIS);
const pattern = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");
const nineThirty = LocalTime.of(9, 30);
const thousandDays = Duration.ofDays(1000);
const datePeriod = Period.of(1, 2, 3);

const zoned = (row, zone) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(row.millis), zone);
const date = (row) => LocalDate.of(row.year, row.month, row.day);
const laterDate = (row) => LocalDate.of(row.laterYear, row.laterMonth, row.laterDay);
const dates = (row) => [LocalDate.of(row.year, row.month, row.earlyDay), laterDate(row)];
const instants = (row) => [Instant.ofEpochMilli(row.millis), Instant.ofEpochMilli(row.laterMillis)];
const local = (row) => zoned(row, ZoneOffset.UTC).toLocalDateTime();
const inNewYork = (row) => zoned(row, newYork);
const february30 = (row) => LocalDate.of(row.year, 2, 30);
const fields = (value) => dateNumber(value.year(), value.monthValue(), value.dayOfMonth());
const millis = (value) => value.toInstant().toEpochMilli();

// Intervals, other calendars and text fields are not in its core.
export const jobs = {
  parseIso: { run: (row) => OffsetDateTime.parse(row.iso), read: millis },
  printIso: { prepare: (row) => zoned(row, ZoneOffset.UTC), run: (value) => value.toString() },
  parsePattern: {
    run: (row) => LocalDateTime.parse(row.patterned, pattern),
    read: (value) => value.toInstant(ZoneOffset.UTC).toEpochMilli(),
  },
  printPattern: { prepare: (row) => zoned(row, ZoneOffset.UTC).toLocalDateTime(), run: (v) => pattern.format(v) },
  addMonths: { run: (row) => LocalDate.of(row.year, row.month, row.day).plusMonths(7).dayOfWeek().value() },
  daysBetween: {
    prepare: (row) => [date(row), laterDate(row)],
    run: (pair) => ChronoUnit.DAYS.between(pair[0], pair[1]),
  },
  zonedFields: {
    run(row) {
      const value = LocalDateTime.ofInstant(Instant.ofEpochMilli(row.millis), newYork);
      return value.year() + value.monthValue() + value.dayOfMonth() + value.hour();
    },
  },
  zonedAddDays: { prepare: (row) => zoned(row, newYork), run: (value) => value.plusDays(100), read: millis },
  period: {
    prepare: dates,
    run: (pair) => Period.between(pair[0], pair[1]),
    read: (value) => dateNumber(value.years(), value.months(), value.days()),
  },
  parseDuration: { run: (row) => Duration.parse(row.duration), read: (value) => value.toMillis() },
  weekDate: {
    prepare: date,
    run: (value) => value.get(IsoFields.WEEK_BASED_YEAR) * 100 + value.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
  },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map((row) => Instant.ofEpochMilli(row.millis)),
    run: (values) => values.toSorted((a, b) => a.compareTo(b)),
    read: (values) => values.map((value) => value.toEpochMilli()).join(),
  },
  startOfDay: { prepare: (row) => zoned(row, paris), run: (v) => v.truncatedTo(ChronoUnit.DAYS), read: millis },
  parseDate: { run: (row) => LocalDate.parse(row.isoDate), read: fields },
  printDate: { prepare: date, run: (value) => value.toString() },
  parseTime: { run: (row) => LocalTime.parse(row.isoTime), read: (value) => value.toSecondOfDay() },
  addToTime: {
    run(row) {
      const value = LocalTime.of(row.hour, row.minute).plusMinutes(95);
      return value.hour() * 60 + value.minute();
    },
  },
  addToLocal: { prepare: local, run: (value) => value.plusHours(30).minusWeeks(2), read: fields },
  yearMonth: {
    run(row) {
      const value = YearMonth.of(row.year, row.month).plusMonths(14);
      return value.year() * 100 + value.monthValue();
    },
  },
  monthDay: { run: (row) => MonthDay.of(row.month, row.earlyDay).atYear(row.laterYear), read: fields },
  addDuration: { prepare: instants, run: (pair) => pair[0].plus(thousandDays).isAfter(pair[1]) },
  singleField: { run: (row) => Duration.ofHours(row.hour).plus(Duration.ofHours(row.day)).toMinutes() },
  durationHours: { prepare: instants, run: (pair) => Duration.between(pair[0], pair[1]).multipliedBy(3).toHours() },
  endOfMonth: { prepare: date, run: (value) => value.withDayOfMonth(value.lengthOfMonth()), read: fields },
  startOfWeek: { prepare: date, run: (value) => value.minusDays(value.dayOfWeek().ordinal()), read: fields },
  dayOfYear: { prepare: date, run: (value) => value.dayOfYear() },
  floorHour: { prepare: inNewYork, run: (value) => value.truncatedTo(ChronoUnit.HOURS), read: millis },
  withTime: { prepare: (row) => zoned(row, paris), run: (value) => value.with(nineThirty), read: millis },
  monthsBetween: { prepare: dates, run: (pair) => ChronoUnit.MONTHS.between(pair[0], pair[1]) },
  yearsBetween: { prepare: dates, run: (pair) => ChronoUnit.YEARS.between(pair[0], pair[1]) },
  hoursBetween: {
    prepare: (row) => instants(row).map((instant) => instant.atZone(newYork)),
    run: (pair) => ChronoUnit.HOURS.between(pair[0], pair[1]),
  },
  addPeriod: { prepare: (row) => dates(row)[0], run: (value) => value.plus(datePeriod), read: fields },
  addPeriodZoned: {
    prepare: (row) => LocalDateTime.of(row.year, row.month, row.earlyDay, row.hour, row.minute).atZone(newYork),
    run: (value) => value.plus(datePeriod).plusHours(4),
    read: millis,
  },
  printPeriod: {
    prepare: (row) => Period.of(row.hour, (row.laterMonth % 11) + 1, row.day),
    run: (value) => value.toString(),
  },
  normalize: {
    run(row) {
      const value = Duration.ofMinutes(row.day * row.hour);
      return value.toHours() * 100 + (value.toMinutes() % 60);
    },
  },
  localToZoned: { prepare: local, run: (value) => value.atZone(newYork), read: millis },
  zonedToLocal: { prepare: inNewYork, run: (value) => value.toLocalDate(), read: fields },
  changeZone: { prepare: inNewYork, run: (value) => value.withZoneSameInstant(paris).hour() },
  zonedFromFields: {
    run: (row) => LocalDateTime.of(row.year, row.month, row.day, row.hour, row.minute).atZone(paris),
    read: millis,
  },
  printZoned: { prepare: inNewYork, run: (value) => value.toOffsetDateTime().toString() },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => pair[0].isBefore(pair[1]) || pair[0].equals(pair[1]),
  },
  refuse: { run: (row) => refuses(february30, row) },
  fromDate: { prepare: (row) => new Date(row.millis), run: (value) => nativeJs(value), read: millis },
  toDate: { prepare: inNewYork, run: (value) => convert(value).toDate(), read: Number },
  nullZone: { prepare: date, run: (value) => value.atStartOfDay(ZoneId.systemDefault()), read: millis },
  bigint: {
    prepare: (row) => BigInt(row.millis),
    run: (value) => Instant.ofEpochMilli(Number(value)),
    read: (value) => value.toEpochMilli(),
  },
  zoneId: { prepare: inNewYork, run: (value) => value.withZoneSameInstant(ZoneId.of(TOKYO)).hour() },
};
