/** What each job does. A library's file gives its own way to do it, or leaves it out when it has none. */
export const JOBS = {
  parseIso: "Parse an ISO date-time",
  printIso: "Print an ISO date-time",
  parsePattern: "Parse `dd/MM/yyyy HH:mm:ss`",
  printPattern: "Print that pattern",
  addMonths: "Make a date, add 7 months, read the weekday",
  daysBetween: "Days between two dates",
  zonedFields: "Millis to year, month, day and hour in New York",
  zonedAddDays: "Add 100 days in New York",
  period: "Years, months and days between two dates",
  parseDuration: "Parse an ISO duration",
  overlap: "Length of the overlap of two intervals",
  weekDate: "Week-year and week of a date",
  coptic: "A date's Coptic year, month and day",
  printText: "Print `EEEE d MMMM yyyy` in English",
  sort: "Sort 32 date-times",
  startOfDay: "Start of the day in Paris",
};

/** The jobs on which the package must be ahead of every peer. The rest are reported. */
export const HELD_JOBS = Object.keys(JOBS).slice(0, 8);

export const SUBJECT = "joda-time-ts";
export const PEERS = ["js-joda", "luxon", "date-fns", "moment", "temporal"];
export const JVM = "jvm";
