import moment from "moment-timezone";
import "moment/locale/fr.js";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, TOKYO } from "./shared.js";

// Loading a locale makes it the default.
moment.locale("en");

const PATTERN = "DD/MM/YYYY HH:mm:ss";
const thousandDays = moment.duration(1000 * 86_400_000);
const datePeriod = moment.duration("P1Y2M3D");
const timePeriod = moment.duration("P1Y2M3DT4H");

const instant = (row) => moment.utc(row.millis);
const date = (row) => moment.utc([row.year, row.month - 1, row.day]);
const laterDate = (row) => moment.utc([row.laterYear, row.laterMonth - 1, row.laterDay]);
const dates = (row) => [moment.utc([row.year, row.month - 1, row.earlyDay]), laterDate(row)];
const instants = (row) => [instant(row), moment.utc(row.laterMillis)];
const inNewYork = (row) => moment.tz(row.millis, NEW_YORK);
const fromFields = (row, day, zone) => moment.tz([row.year, row.month - 1, day, row.hour, row.minute], zone);
const fields = (value) => dateNumber(value.year(), value.month() + 1, value.date());
const millis = (value) => value.valueOf();

// Its values are mutable, so a job that changes a prepared one clones it. It has no intervals or other calendars.
export const jobs = {
  parseIso: { run: (row) => moment.utc(row.iso), read: millis },
  printIso: { prepare: instant, run: (value) => value.toISOString() },
  parsePattern: { run: (row) => moment.utc(row.patterned, PATTERN), read: millis },
  printPattern: { prepare: instant, run: (value) => value.format(PATTERN) },
  addMonths: { run: (row) => date(row).add(7, "months").isoWeekday() },
  daysBetween: { prepare: (row) => [date(row), laterDate(row)], run: (pair) => pair[1].diff(pair[0], "days") },
  zonedFields: {
    run(row) {
      const value = moment.tz(row.millis, NEW_YORK);
      return value.year() + value.month() + 1 + value.date() + value.hour();
    },
  },
  zonedAddDays: {
    prepare: (row) => moment.tz(row.millis, NEW_YORK),
    run: (value) => value.clone().add(100, "days"),
    read: millis,
  },
  period: {
    prepare: dates,
    run([start, end]) {
      const months = end.diff(start, "months");
      return dateNumber(Math.floor(months / 12), months % 12, end.diff(start.clone().add(months, "months"), "days"));
    },
  },
  parseDuration: { run: (row) => moment.duration(row.duration), read: (value) => value.asMilliseconds() },
  weekDate: { prepare: date, run: (value) => value.isoWeekYear() * 100 + value.isoWeek() },
  printText: { prepare: date, run: (value) => value.format("dddd D MMMM YYYY") },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map(instant),
    run: (values) => values.toSorted((a, b) => a.valueOf() - b.valueOf()),
    read: (values) => values.map(millis).join(),
  },
  startOfDay: { prepare: (row) => moment.tz(row.millis, PARIS), run: (v) => v.clone().startOf("day"), read: millis },
  parseDate: { run: (row) => moment.utc(row.isoDate), read: fields },
  printDate: { prepare: date, run: (value) => value.format("YYYY-MM-DD") },
  parseTime: { run: (row) => moment.duration(row.isoTime), read: (value) => value.asSeconds() },
  addToLocal: { prepare: instant, run: (v) => v.clone().add(30, "hours").subtract(2, "weeks"), read: fields },
  addDuration: { prepare: instants, run: (pair) => pair[0].clone().add(thousandDays).isAfter(pair[1]) },
  mutable: { run: (row) => instant(row).date(15).add(5, "hours").valueOf() },
  singleField: { run: (row) => moment.duration(row.hour, "hours").add(row.day, "hours").asMinutes() },
  durationHours: { prepare: instants, run: (pair) => moment.duration(pair[1].diff(pair[0]) * 3).asHours() },
  endOfMonth: { prepare: date, run: (value) => value.clone().endOf("month"), read: fields },
  startOfWeek: { prepare: date, run: (value) => value.clone().startOf("isoWeek"), read: fields },
  dayOfYear: { prepare: date, run: (value) => value.dayOfYear() },
  floorHour: { prepare: inNewYork, run: (value) => value.clone().startOf("hour"), read: millis },
  withTime: {
    prepare: (row) => moment.tz(row.millis, PARIS),
    run: (value) => value.clone().hour(9).minute(30).second(0).millisecond(0),
    read: millis,
  },
  monthsBetween: { prepare: dates, run: (pair) => pair[1].diff(pair[0], "months") },
  yearsBetween: { prepare: dates, run: (pair) => pair[1].diff(pair[0], "years") },
  hoursBetween: {
    prepare: (row) => [inNewYork(row), moment.tz(row.laterMillis, NEW_YORK)],
    run: (pair) => pair[1].diff(pair[0], "hours"),
  },
  addPeriod: { prepare: (row) => dates(row)[0], run: (value) => value.clone().add(datePeriod), read: fields },
  addPeriodZoned: {
    prepare: (row) => fromFields(row, row.earlyDay, NEW_YORK),
    run: (value) => value.clone().add(timePeriod),
    read: millis,
  },
  printPeriod: {
    prepare: (row) => moment.duration({ years: row.hour, months: (row.laterMonth % 11) + 1, days: row.day }),
    run: (value) => value.toISOString(),
  },
  normalize: {
    run(row) {
      const value = moment.duration(row.day * row.hour, "minutes");
      return value.hours() * 100 + value.minutes();
    },
  },
  localToZoned: { prepare: instant, run: (value) => value.clone().tz(NEW_YORK, true), read: millis },
  changeZone: { prepare: inNewYork, run: (value) => value.clone().tz(PARIS).hour() },
  zonedFromFields: { run: (row) => fromFields(row, row.day, PARIS), read: millis },
  printZoned: { prepare: inNewYork, run: (value) => value.toISOString(true) },
  parseText: { run: (row) => moment.utc(row.worded, "D MMM YYYY"), read: fields },
  monthName: { prepare: date, run: (value) => value.format("MMMM") },
  contains: {
    prepare: (row, i, rows) => [...instants(row), instant(nextRow(rows, i))],
    run: (three) => three[2].isBetween(three[0], three[1], undefined, "[)"),
  },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => pair[0].isBefore(pair[1]) || pair[0].isSame(pair[1]),
  },
  refuse: { run: (row) => (moment.utc([row.year, 1, 30]).isValid() ? 0 : 1) },
  fromDate: { prepare: (row) => new Date(row.millis), run: (value) => moment(value), read: millis },
  toDate: { prepare: inNewYork, run: (value) => value.toDate(), read: Number },
  nullZone: { prepare: date, run: (value) => value.clone().local(true), read: millis },
  bigint: { prepare: (row) => BigInt(row.millis), run: (value) => moment.utc(Number(value)), read: millis },
  tag: { prepare: date, run: (value) => value.clone().locale("fr").format("D MMMM YYYY") },
  zoneId: { prepare: inNewYork, run: (value) => value.clone().tz(TOKYO).hour() },
};
