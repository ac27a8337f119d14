// Milliseconds to parse long texts, at 100,000 characters and at a million.
import {
  DateTime,
  DateTimeFormat,
  Duration,
  IllegalArgumentException,
  Interval,
  Period,
  PeriodFormat,
} from "joda-time-ts";

const refused = (parse) => (text) => {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof IllegalArgumentException) return;
    throw error;
  }
  throw new Error(`Accepted ${text.slice(0, 20)}...`);
};

const JUNK = {
  letters: (size) => "x".repeat(size),
  digits: (size) => "9".repeat(size),
  "a date, then digits": (size) => "2020-05-17T10:00:00." + "1".repeat(size),
  "a period, then digits": (size) => "PT" + "1".repeat(size) + "S",
};
const PARSERS = {
  "DateTime.parse": (text) => DateTime.parse(text),
  "Period.parse": (text) => Period.parse(text),
  "Duration.parse": (text) => Duration.parse(text),
  "Interval.parse": (text) => Interval.parse(text),
  "a month name": (text) => DateTimeFormat.forPattern("MMMM yyyy").parseDateTime(text),
  "a zone id": (text) => DateTimeFormat.forPattern("ZZZ").parseDateTime(text),
  "period words": (text) => PeriodFormat.getDefault().parsePeriod(text),
};

/** `prepare` gives the work for a size. The sizes take turns, so that a slow spell meets both. */
function millis(prepare) {
  const runs = [100_000, 1_000_000].map(prepare);
  const rounds = Array.from({ length: 7 }, () =>
    runs.map((run) => {
      const start = performance.now();
      run();
      return performance.now() - start;
    }),
  );
  return runs.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[3]);
}

const valid = millis((size) => {
  const literal = "x".repeat(size);
  const format = DateTimeFormat.forPattern(`yyyy'${literal}'MM`);
  return format.parseLocalDate.bind(format, `2020${literal}05`);
});
const results = [{ name: "a long literal", junk: false, millis: valid }];
for (const [parser, parse] of Object.entries(PARSERS)) {
  for (const [kind, make] of Object.entries(JUNK)) {
    const times = millis((size) => refused(parse).bind(null, make(size)));
    results.push({ name: `${parser} on ${kind}`, junk: true, millis: times });
  }
}
console.log(JSON.stringify(results));
