const COUNT = 1024;
const DAY = 86_400_000;
const HOUR = 3_600_000;
const OFFSETS = [0, 60, -300, 330, -480, 545, 120, -210];

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const pad = (value: number) => String(value).padStart(2, "0");

/** The same rows on every run, as tab-separated text with a header, for the JVM and JavaScript alike. */
export function inputTable(): string {
  let seed = 20_240_131;
  const below = (limit: number) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);

  const rows = Array.from({ length: COUNT }, () => {
    // From 1990 to 2034, where all copies of the tz database agree, and from 08:00 UTC on: in New York that is after
    // the small hours, whose gaps and overlaps the libraries resolve differently.
    const millis = Date.UTC(1990, 0, 1) + below(45 * 365) * DAY + 8 * HOUR + below(16 * 3600) * 1000 + 1 + below(999);
    const date = new Date(millis);
    const later = new Date(millis + (1 + below(4000)) * DAY);
    const offset = OFFSETS[below(OFFSETS.length)];
    const size = Math.abs(offset);
    const suffix = offset ? `${offset < 0 ? "-" : "+"}${pad(Math.floor(size / 60))}:${pad(size % 60)}` : "Z";
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    return {
      millis,
      laterMillis: later.getTime(),
      iso: new Date(millis + offset * 60_000).toISOString().replace("Z", suffix),
      patterned: `${pad(day)}/${pad(month)}/${year} ${date.toISOString().slice(11, 19)}`,
      duration: `PT${1 + below(99)}H${1 + below(59)}M${1 + below(59)}S`,
      isoDate: date.toISOString().slice(0, 10),
      isoTime: date.toISOString().slice(11, 19),
      worded: `${day} ${MONTHS[month - 1]} ${year}`,
      year,
      month,
      day,
      // Libraries disagree on periods that start at the end of a month.
      earlyDay: Math.min(day, 28),
      laterYear: later.getUTCFullYear(),
      laterMonth: later.getUTCMonth() + 1,
      laterDay: later.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
    };
  });
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join("\t")).join("\n");
}
