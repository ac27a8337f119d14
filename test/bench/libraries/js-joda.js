import {
  ChronoUnit,
  DateTimeFormatter,
  Duration,
  Instant,
  IsoFields,
  LocalDate,
  LocalDateTime,
  OffsetDateTime,
  Period,
  ZonedDateTime,
  ZoneId,
  ZoneOffset,
} from "@js-joda/core";
import "@js-joda/timezone";
import { batch, dateNumber, NEW_YORK, PARIS } from "./shared.js";

const newYork = ZoneId.of(NEW_YORK);
const paris = ZoneId.of(PARIS);
const pattern = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");

const zoned = (row, zone) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(row.millis), zone);
const date = (row) => LocalDate.of(row.year, row.month, row.day);
const laterDate = (row) => LocalDate.of(row.laterYear, row.laterMonth, row.laterDay);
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
    prepare: (row) => [LocalDate.of(row.year, row.month, row.earlyDay), laterDate(row)],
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
};
