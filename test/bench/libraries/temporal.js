import { Temporal } from "temporal-polyfill/full";
import { batch, dateNumber, NEW_YORK, PARIS } from "./shared.js";

const { Duration, Instant, PlainDate } = Temporal;
const inMillis = { smallestUnit: "millisecond" };
const inYears = { largestUnit: "year" };

const instant = (row) => Instant.fromEpochMilliseconds(row.millis);
const date = (row) => new PlainDate(row.year, row.month, row.day);
const laterDate = (row) => new PlainDate(row.laterYear, row.laterMonth, row.laterDay);
const millis = (value) => value.epochMilliseconds;

// Temporal has no patterns and no intervals.
export const jobs = {
  parseIso: { run: (row) => Instant.from(row.iso), read: millis },
  printIso: { prepare: instant, run: (value) => value.toString(inMillis) },
  addMonths: { run: (row) => date(row).add({ months: 7 }).dayOfWeek },
  daysBetween: { prepare: (row) => [date(row), laterDate(row)], run: (pair) => pair[0].until(pair[1]).days },
  zonedFields: {
    run(row) {
      const value = instant(row).toZonedDateTimeISO(NEW_YORK);
      return value.year + value.month + value.day + value.hour;
    },
  },
  zonedAddDays: {
    prepare: (row) => instant(row).toZonedDateTimeISO(NEW_YORK),
    run: (value) => value.add({ days: 100 }),
    read: millis,
  },
  period: {
    prepare: (row) => [new PlainDate(row.year, row.month, row.earlyDay), laterDate(row)],
    run: (pair) => pair[0].until(pair[1], inYears),
    read: (value) => dateNumber(value.years, value.months, value.days),
  },
  parseDuration: { run: (row) => Duration.from(row.duration), read: (value) => value.total("millisecond") },
  weekDate: { prepare: date, run: (value) => value.yearOfWeek * 100 + value.weekOfYear },
  coptic: {
    run(row) {
      const value = new PlainDate(row.year, row.month, row.day, "coptic");
      return dateNumber(value.year, value.month, value.day);
    },
  },
  sort: {
    prepare: (_, i, rows) => batch(rows, i).map(instant),
    run: (values) => values.toSorted(Instant.compare),
    read: (values) => values.map(millis).join(),
  },
  startOfDay: { prepare: (row) => instant(row).toZonedDateTimeISO(PARIS), run: (v) => v.startOfDay(), read: millis },
};
