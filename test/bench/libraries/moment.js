import moment from "moment-timezone";
import { batch, dateNumber, NEW_YORK, PARIS } from "./shared.js";

const PATTERN = "DD/MM/YYYY HH:mm:ss";

const instant = (row) => moment.utc(row.millis);
const date = (row) => moment.utc([row.year, row.month - 1, row.day]);
const laterDate = (row) => moment.utc([row.laterYear, row.laterMonth - 1, row.laterDay]);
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
    prepare: (row) => [moment.utc([row.year, row.month - 1, row.earlyDay]), laterDate(row)],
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
};
