import { TZDateMini } from "@date-fns/tz";
import {
  add,
  addDays,
  addHours,
  addMilliseconds,
  addMonths,
  differenceInCalendarDays,
  differenceInHours,
  differenceInMonths,
  differenceInYears,
  format,
  formatISO,
  getDayOfYear,
  getISODay,
  getISOWeek,
  getISOWeekYear,
  intervalToDuration,
  isAfter,
  isBefore,
  isEqual,
  isExists,
  isWithinInterval,
  lastDayOfMonth,
  lightFormat,
  parse,
  parseISO,
  set,
  startOfDay,
  startOfHour,
  startOfISOWeek,
  subWeeks,
  toDate,
} from "date-fns";
import { fr } from "date-fns/locale/fr";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, TOKYO } from "./shared.js";

const PATTERN = "dd/MM/yyyy HH:mm:ss";
const reference = new Date(0);

// The process runs in UTC, so plain dates serve wherever no zone is named.
const instant = (row) => new Date(row.millis);
const date = (row) => new Date(row.year, row.month - 1, row.day);
const laterDate = (row) => new Date(row.laterYear, row.laterMonth - 1, row.laterDay);
const dates = (row) => [new Date(row.year, row.month - 1, row.earlyDay), laterDate(row)];
const instants = (row) => [instant(row), new Date(row.laterMillis)];
const inNewYork = (row) => new TZDateMini(row.millis, NEW_YORK);
const fromFields = (row, day, zone) => new TZDateMini(row.year, row.month - 1, day, row.hour, row.minute, zone);
const fields = (value) => dateNumber(value.getFullYear(), value.getMonth() + 1, value.getDate());
const millis = (value) => value.getTime();

// It parses no durations, has no other calendars, and gives an overlap only in days. Its values are `Date`s already.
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
  parseDate: { run: (row) => parseISO(row.isoDate), read: fields },
  printDate: { prepare: date, run: (value) => formatISO(value, { representation: "date" }) },
  addToLocal: { prepare: instant, run: (value) => subWeeks(addHours(value, 30), 2), read: fields },
  addDuration: { prepare: instants, run: (pair) => isAfter(addMilliseconds(pair[0], 1000 * 86_400_000), pair[1]) },
  endOfMonth: { prepare: date, run: (value) => lastDayOfMonth(value), read: fields },
  startOfWeek: { prepare: date, run: (value) => startOfISOWeek(value), read: fields },
  dayOfYear: { prepare: date, run: (value) => getDayOfYear(value) },
  floorHour: { prepare: inNewYork, run: (value) => startOfHour(value), read: millis },
  withTime: {
    prepare: (row) => new TZDateMini(row.millis, PARIS),
    run: (value) => set(value, { hours: 9, minutes: 30, seconds: 0, milliseconds: 0 }),
    read: millis,
  },
  monthsBetween: { prepare: dates, run: (pair) => differenceInMonths(pair[1], pair[0]) },
  yearsBetween: { prepare: dates, run: (pair) => differenceInYears(pair[1], pair[0]) },
  hoursBetween: { prepare: instants, run: (pair) => differenceInHours(pair[1], pair[0]) },
  addPeriod: { prepare: (row) => dates(row)[0], run: (v) => add(v, { years: 1, months: 2, days: 3 }), read: fields },
  addPeriodZoned: {
    prepare: (row) => fromFields(row, row.earlyDay, NEW_YORK),
    run: (value) => add(value, { years: 1, months: 2, days: 3, hours: 4 }),
    read: millis,
  },
  changeZone: { prepare: inNewYork, run: (value) => value.withTimeZone(PARIS).getHours() },
  zonedFromFields: { run: (row) => fromFields(row, row.day, PARIS), read: millis },
  printZoned: { prepare: inNewYork, run: (value) => format(value, "yyyy-MM-dd'T'HH:mm:ss.SSSxxx") },
  parseText: { run: (row) => parse(row.worded, "d MMM yyyy", reference), read: fields },
  monthName: { prepare: date, run: (value) => format(value, "MMMM") },
  contains: {
    prepare: (row, i, rows) => [...instants(row), instant(nextRow(rows, i))],
    run: (three) => isWithinInterval(three[2], { start: three[0], end: three[1] }),
  },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => isBefore(pair[0], pair[1]) || isEqual(pair[0], pair[1]),
  },
  refuse: { run: (row) => (isExists(row.year, 1, 30) ? 0 : 1) },
  fromDate: { prepare: instant, run: (value) => toDate(value), read: millis },
  bigint: { prepare: (row) => BigInt(row.millis), run: (value) => toDate(Number(value)), read: millis },
  tag: { prepare: date, run: (value) => format(value, "d MMMM yyyy", { locale: fr }) },
  zoneId: { prepare: inNewYork, run: (value) => value.withTimeZone(TOKYO).getHours() },
};
