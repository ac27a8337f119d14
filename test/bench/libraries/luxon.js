import { DateTime, Duration, IANAZone, Interval } from "luxon";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS } from "./shared.js";

const utc = { zone: "utc" };
const newYork = { zone: IANAZone.create(NEW_YORK) };
const paris = { zone: IANAZone.create(PARIS) };
const keepOffset = { setZone: true };
const PATTERN = "dd/MM/yyyy HH:mm:ss";
const parser = DateTime.buildFormatParser(PATTERN);
const UNITS = ["years", "months", "days"];

const instant = (row) => DateTime.fromMillis(row.millis, utc);
const date = (row) => DateTime.utc(row.year, row.month, row.day, { locale: "en-US" });
const laterDate = (row) => DateTime.utc(row.laterYear, row.laterMonth, row.laterDay);
const interval = (row) => Interval.fromDateTimes(instant(row), DateTime.fromMillis(row.laterMillis, utc));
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
    prepare: (row) => [DateTime.utc(row.year, row.month, row.earlyDay), laterDate(row)],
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
};
