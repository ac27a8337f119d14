import { Temporal } from "temporal-polyfill/full";
import { batch, dateNumber, NEW_YORK, nextRow, PARIS, refuses, TOKYO } from "./shared.js";

const { Duration, Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth } = Temporal;
const nineThirty = new PlainTime(9, 30);
const thousandDays = Duration.from("PT24000H");
const datePeriod = Duration.from("P1Y2M3D");
const timePeriod = Duration.from("P1Y2M3DT4H");
const inMonths = { largestUnit: "month" };
const inHours = { largestUnit: "hour" };
const inMillis = { smallestUnit: "millisecond" };
const inYears = { largestUnit: "year" };

const instant = (row) => Instant.fromEpochMilliseconds(row.millis);
const date = (row) => new PlainDate(row.year, row.month, row.day);
const laterDate = (row) => new PlainDate(row.laterYear, row.laterMonth, row.laterDay);
const dates = (row) => [new PlainDate(row.year, row.month, row.earlyDay), laterDate(row)];
const instants = (row) => [instant(row), Instant.fromEpochMilliseconds(row.laterMillis)];
const local = (row) => instant(row).toZonedDateTimeISO("UTC").toPlainDateTime();
const inNewYork = (row) => instant(row).toZonedDateTimeISO(NEW_YORK);
const fromFields = (row, day, zone) =>
  new PlainDateTime(row.year, row.month, day, row.hour, row.minute).toZonedDateTime(zone);
const february30 = (row) => new PlainDate(row.year, 2, 30);
const fields = (value) => dateNumber(value.year, value.month, value.day);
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
    prepare: dates,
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
  parseDate: { run: (row) => PlainDate.from(row.isoDate), read: fields },
  printDate: { prepare: date, run: (value) => value.toString() },
  parseTime: { run: (row) => PlainTime.from(row.isoTime), read: (v) => v.hour * 3600 + v.minute * 60 + v.second },
  addToTime: {
    run(row) {
      const value = new PlainTime(row.hour, row.minute).add({ minutes: 95 });
      return value.hour * 60 + value.minute;
    },
  },
  addToLocal: { prepare: local, run: (value) => value.add({ hours: 30 }).subtract({ weeks: 2 }), read: fields },
  yearMonth: {
    run(row) {
      const value = new PlainYearMonth(row.year, row.month).add({ months: 14 });
      return value.year * 100 + value.month;
    },
  },
  monthDay: {
    run: (row) => new PlainMonthDay(row.month, row.earlyDay).toPlainDate({ year: row.laterYear }),
    read: fields,
  },
  addDuration: { prepare: instants, run: (pair) => Instant.compare(pair[0].add(thousandDays), pair[1]) > 0 },
  singleField: { run: (row) => Duration.from({ hours: row.hour }).add({ hours: row.day }).total("minute") },
  endOfMonth: { prepare: date, run: (value) => value.with({ day: value.daysInMonth }), read: fields },
  startOfWeek: { prepare: date, run: (value) => value.subtract({ days: value.dayOfWeek - 1 }), read: fields },
  dayOfYear: { prepare: date, run: (value) => value.dayOfYear },
  floorHour: { prepare: inNewYork, run: (v) => v.round({ smallestUnit: "hour", roundingMode: "floor" }), read: millis },
  withTime: {
    prepare: (row) => instant(row).toZonedDateTimeISO(PARIS),
    run: (v) => v.withPlainTime(nineThirty),
    read: millis,
  },
  monthsBetween: { prepare: dates, run: (pair) => pair[0].until(pair[1], inMonths).months },
  yearsBetween: { prepare: dates, run: (pair) => pair[0].until(pair[1], inYears).years },
  hoursBetween: {
    prepare: (row) => instants(row).map((value) => value.toZonedDateTimeISO(NEW_YORK)),
    run: (pair) => pair[0].until(pair[1]).hours,
  },
  addPeriod: { prepare: (row) => dates(row)[0], run: (value) => value.add(datePeriod), read: fields },
  addPeriodZoned: {
    prepare: (row) => fromFields(row, row.earlyDay, NEW_YORK),
    run: (v) => v.add(timePeriod),
    read: millis,
  },
  printPeriod: {
    prepare: (row) => new Duration(row.hour, (row.laterMonth % 11) + 1, 0, row.day),
    run: (v) => v.toString(),
  },
  normalize: {
    run(row) {
      const value = Duration.from({ minutes: row.day * row.hour }).round(inHours);
      return value.hours * 100 + value.minutes;
    },
  },
  localToZoned: { prepare: local, run: (value) => value.toZonedDateTime(NEW_YORK), read: millis },
  zonedToLocal: { prepare: inNewYork, run: (value) => value.toPlainDate(), read: fields },
  changeZone: { prepare: inNewYork, run: (value) => value.withTimeZone(PARIS).hour },
  zonedFromFields: { run: (row) => fromFields(row, row.day, PARIS), read: millis },
  printZoned: { prepare: inNewYork, run: (value) => value.toString({ ...inMillis, timeZoneName: "never" }) },
  islamic: {
    prepare: (row) => date(row).withCalendar("islamic-civil"),
    run: (v) => v.add({ months: 7 }),
    read: fields,
  },
  buddhist: {
    run: ({ year, month, day }) =>
      PlainDate.from({ year: year + 543, month, day, calendar: "buddhist" }).withCalendar("iso8601").year,
  },
  compare: {
    prepare: (row, i, rows) => [date(row), date(nextRow(rows, i))],
    run: (pair) => PlainDate.compare(pair[0], pair[1]) < 0 || pair[0].equals(pair[1]),
  },
  refuse: { run: (row) => refuses(february30, row) },
  fromDate: {
    prepare: (row) => new Date(row.millis),
    run: (v) => Instant.fromEpochMilliseconds(v.getTime()),
    read: millis,
  },
  toDate: { prepare: inNewYork, run: (value) => new Date(value.epochMilliseconds), read: Number },
  nullZone: { prepare: date, run: (value) => value.toZonedDateTime(Temporal.Now.timeZoneId()), read: millis },
  bigint: { prepare: (row) => BigInt(row.millis), run: (value) => new Instant(value * 1_000_000n), read: millis },
  zoneId: { prepare: inNewYork, run: (value) => value.withTimeZone(TOKYO).hour },
};
