import { DateTime, Duration, IANAZone, Interval } from "luxon";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, TOKYO } from "./shared.js";

const utc = { zone: "utc" };
const newYork = { zone: IANAZone.create(NEW_YORK) };
const paris = { zone: IANAZone.create(PARIS) };
const keepOffset = { setZone: true };
const PATTERN = "dd/MM/yyyy HH:mm:ss";
const parser = DateTime.buildFormatParser(PATTERN);
const wordedParser = DateTime.buildFormatParser("d MMM yyyy");
const thousandDays = Duration.fromMillis(1000 * 86_400_000);
const datePeriod = Duration.fromISO("P1Y2M3D");
const timePeriod = Duration.fromISO("P1Y2M3DT4H");
const UNITS = ["years", "months", "days"];

const instant = (row) => DateTime.fromMillis(row.millis, utc);
const date = (row) => DateTime.utc(row.year, row.month, row.day, { locale: "en-US" });
const laterDate = (row) => DateTime.utc(row.laterYear, row.laterMonth, row.laterDay);
const interval = (row) => Interval.fromDateTimes(instant(row), DateTime.fromMillis(row.laterMillis, utc));
const dates = (row) => [DateTime.utc(row.year, row.month, row.earlyDay), laterDate(row)];
const instants = (row) => [instant(row), DateTime.fromMillis(row.laterMillis, utc)];
const inNewYork = (row) => DateTime.fromMillis(row.millis, newYork);
const fromFields = ({ year, month, hour, minute }, day, zone) =>
  DateTime.fromObject({ year, month, day, hour, minute }, zone);
const fields = (value) => dateNumber(value.year, value.month, value.day);
const millis = (value) => value.toMillis();

// It has other calendars only as text. It keeps a value's week once asked, so that job starts from a fresh value.
export const jobs = {
  parseIso: { run: (row) => DateTime.fromISO(row.iso, keepOffset), read: millis },
  printIso: { prepare: instant, run: (value) => value.toISO() },
  parsePattern: { run: (row) => DateTime.fromFormatParser(row.patterned, parser, utc), read: millis },
  printPattern: { prepare: instant, run: (value) => value.toFormat(PATTERN) },
  addMonths: { run: (row) => DateTime.utc(row.year, row.month, row.day).plus({ months: 7 }).weekday },
  daysBetween: { prepare: (row) => [date(row), laterDate(row)], run: (pair) => pair[1].diff(pair[0], "days").days },
  zonedFields: {
    run(row) {
      const value = DateTime.fromMillis(row.millis, newYork);
      return value.year + value.month + value.day + value.hour;
    },
  },
  zonedAddDays: {
    prepare: (row) => DateTime.fromMillis(row.millis, newYork),
    run: (value) => value.plus({ days: 100 }),
    read: millis,
  },
  period: {
    prepare: dates,
    run: (pair) => pair[1].diff(pair[0], UNITS),
    read: (value) => dateNumber(value.years, value.months, value.days),
  },
  parseDuration: { run: (row) => Duration.fromISO(row.duration), read: millis },
  overlap: {
    prepare: (row, i, rows) => [interval(row), interval(nextRow(rows, i))],
    run(pair) {
      const overlap = pair[0].intersection(pair[1]);
      return overlap ? overlap.end.toMillis() - overlap.start.toMillis() : 0;
    },
  },
  weekDate: {
    run(row) {
      const value = DateTime.utc(row.year, row.month, row.day);
      return value.weekYear * 100 + value.weekNumber;
    },
  },
  printText: { prepare: date, run: (value) => value.toFormat("EEEE d MMMM yyyy") },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map(instant),
    run: (values) => values.toSorted((a, b) => a.toMillis() - b.toMillis()),
    read: (values) => values.map(millis).join(),
  },
  startOfDay: { prepare: (row) => DateTime.fromMillis(row.millis, paris), run: (v) => v.startOf("day"), read: millis },
  parseDate: { run: (row) => DateTime.fromISO(row.isoDate, utc), read: fields },
  printDate: { prepare: date, run: (value) => value.toISODate() },
  parseTime: { run: (row) => Duration.fromISOTime(row.isoTime), read: (value) => value.toMillis() / 1000 },
  addToLocal: { prepare: instant, run: (value) => value.plus({ hours: 30 }).minus({ weeks: 2 }), read: fields },
  addDuration: { prepare: instants, run: (pair) => pair[0].plus(thousandDays) > pair[1] },
  singleField: { run: (row) => Duration.fromObject({ hours: row.hour }).plus({ hours: row.day }).as("minutes") },
  durationHours: {
    prepare: instants,
    run: (pair) =>
      pair[1]
        .diff(pair[0])
        .mapUnits((n) => n * 3)
        .as("hours"),
  },
  endOfMonth: { prepare: date, run: (value) => value.set({ day: value.daysInMonth }), read: fields },
  startOfWeek: { prepare: date, run: (value) => value.startOf("week"), read: fields },
  dayOfYear: { prepare: date, run: (value) => value.ordinal },
  floorHour: { prepare: inNewYork, run: (value) => value.startOf("hour"), read: millis },
  withTime: {
    prepare: (row) => DateTime.fromMillis(row.millis, paris),
    run: (value) => value.set({ hour: 9, minute: 30, second: 0, millisecond: 0 }),
    read: millis,
  },
  monthsBetween: { prepare: dates, run: (pair) => Math.floor(pair[1].diff(pair[0], "months").months) },
  yearsBetween: { prepare: dates, run: (pair) => Math.floor(pair[1].diff(pair[0], "years").years) },
  hoursBetween: {
    prepare: (row) => [inNewYork(row), DateTime.fromMillis(row.laterMillis, newYork)],
    run: (pair) => pair[1].diff(pair[0], "hours").hours,
  },
  addPeriod: { prepare: (row) => dates(row)[0], run: (value) => value.plus(datePeriod), read: fields },
  addPeriodZoned: {
    prepare: (row) => fromFields(row, row.earlyDay, newYork),
    run: (v) => v.plus(timePeriod),
    read: millis,
  },
  printPeriod: {
    prepare: (row) => Duration.fromObject({ years: row.hour, months: (row.laterMonth % 11) + 1, days: row.day }),
    run: (value) => value.toISO(),
  },
  normalize: {
    run(row) {
      const value = Duration.fromObject({ hours: 0, minutes: row.day * row.hour }).normalize();
      return value.hours * 100 + value.minutes;
    },
  },
  localToZoned: { prepare: instant, run: (v) => v.setZone(newYork.zone, { keepLocalTime: true }), read: millis },
  changeZone: { prepare: inNewYork, run: (value) => value.setZone(paris.zone).hour },
  zonedFromFields: { run: (row) => fromFields(row, row.day, paris), read: millis },
  printZoned: { prepare: inNewYork, run: (value) => value.toISO() },
  parseText: { run: (row) => DateTime.fromFormatParser(row.worded, wordedParser, utc), read: fields },
  monthName: { prepare: date, run: (value) => value.toFormat("MMMM") },
  contains: {
    prepare: (row, i, rows) => [...instants(row), instant(nextRow(rows, i))],
    run: (three) => Interval.fromDateTimes(three[0], three[1]).contains(three[2]),
  },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => pair[0] < pair[1] || pair[0].equals(pair[1]),
  },
  refuse: { run: (row) => (DateTime.utc(row.year, 2, 30).isValid ? 0 : 1) },
  fromDate: { prepare: (row) => new Date(row.millis), run: (value) => DateTime.fromJSDate(value), read: millis },
  toDate: { prepare: inNewYork, run: (value) => value.toJSDate(), read: Number },
  nullZone: { prepare: date, run: (value) => value.setZone(null, { keepLocalTime: true }), read: millis },
  bigint: { prepare: (row) => BigInt(row.millis), run: (v) => DateTime.fromMillis(Number(v), utc), read: millis },
  tag: { prepare: date, run: (value) => value.toFormat("d MMMM yyyy", { locale: "fr" }) },
  zoneId: { prepare: inNewYork, run: (value) => value.setZone(TOKYO).hour },
};
