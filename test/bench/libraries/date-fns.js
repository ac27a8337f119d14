import { TZDateMini } from "@date-fns/tz";
import {
  addDays,
  addMonths,
  differenceInCalendarDays,
  format,
  getISODay,
  getISOWeek,
  getISOWeekYear,
  intervalToDuration,
  lightFormat,
  parse,
  parseISO,
  startOfDay,
} from "date-fns";
import { batch, dateNumber, NEW_YORK, PARIS } from "./shared.js";

const PATTERN = "dd/MM/yyyy HH:mm:ss";
const reference = new Date(0);

// The process runs in UTC, so plain dates serve wherever no zone is named.
const instant = (row) => new Date(row.millis);
const date = (row) => new Date(row.year, row.month - 1, row.day);
const laterDate = (row) => new Date(row.laterYear, row.laterMonth - 1, row.laterDay);
const millis = (value) => value.getTime();

// It parses no durations, has no other calendars, and gives an overlap only in days.
export const jobs = {
  parseIso: { run: (row) => parseISO(row.iso), read: millis },
  printIso: { prepare: instant, run: (value) => value.toISOString() },
  parsePattern: { run: (row) => parse(row.patterned, PATTERN, reference), read: millis },
  printPattern: { prepare: instant, run: (value) => lightFormat(value, PATTERN) },
  addMonths: { run: (row) => getISODay(addMonths(date(row), 7)) },
  daysBetween: {
    prepare: (row) => [date(row), laterDate(row)],
    run: (pair) => differenceInCalendarDays(pair[1], pair[0]),
  },
  zonedFields: {
    run(row) {
      const value = new TZDateMini(row.millis, NEW_YORK);
      return value.getFullYear() + value.getMonth() + 1 + value.getDate() + value.getHours();
    },
  },
  zonedAddDays: { prepare: (row) => new TZDateMini(row.millis, NEW_YORK), run: (v) => addDays(v, 100), read: millis },
  period: {
    prepare: (row) => ({ start: new Date(row.year, row.month - 1, row.earlyDay), end: laterDate(row) }),
    run: (interval) => intervalToDuration(interval),
    read: ({ years = 0, months = 0, days = 0 }) => dateNumber(years, months, days),
  },
  weekDate: { prepare: date, run: (value) => getISOWeekYear(value) * 100 + getISOWeek(value) },
  printText: { prepare: date, run: (value) => format(value, "EEEE d MMMM yyyy") },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map(instant),
    run: (values) => values.toSorted((a, b) => a.getTime() - b.getTime()),
    read: (values) => values.map(millis).join(),
  },
  startOfDay: { prepare: (row) => new TZDateMini(row.millis, PARIS), run: (v) => startOfDay(v), read: millis },
};
