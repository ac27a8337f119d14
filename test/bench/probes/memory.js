// The heap after a fifth of the operations, when the bounded caches are full, and after all of them.
import { DateTime, DateTimeFormat, DateTimeZone, Locale, Period } from "joda-time-ts";

const operations = Number(process.argv[2]);
const zones = [...DateTimeZone.getAvailableIDs()];
const locales = "en en-GB fr de es it ru ja zh ko ar pl tr nl sv pt-BR".split(" ").map((t) => Locale.forLanguageTag(t));
const PARTS = ["yyyy-MM-dd", "HH:mm:ss.SSS", "EEEE d MMMM", "xxxx-ww-e", "h:mm a", "ZZ", "G"];

// Joda keeps a chronology for every zone that it has seen, so offsets are drawn from whole minutes: 2,879 of them.
const OPERATIONS = [
  (n, millis) => new DateTime(millis, DateTimeZone.forID(zones[n % zones.length])).plusDays(n % 400).getHourOfDay(),
  (n, millis) => new DateTime(millis, DateTimeZone.forOffsetMillis(((n % 2879) - 1439) * 60_000)).toString(),
  (n, millis) => DateTime.parse(new DateTime(millis, DateTimeZone.forOffsetMillis((n % 1439) * 60_000)).toString()),
  (n, millis) => DateTimeFormat.forPattern(`${PARTS[n % PARTS.length]} '${n}'`).print(millis),
  (n, millis) => new DateTime(millis).toString(PARTS[n % PARTS.length], locales[n % locales.length]),
  (n, millis) => new DateTime(millis).monthOfYear().getAsText(Locale.forLanguageTag(n % 2 ? "fr-CA" : "de-AT")),
  (n, millis) => Period.parse(new Period(millis, millis + n * 1000).toString()),
];

// A zone remembers its offsets for each 50 days that it is asked about, up to 512 of them. Start with those full.
for (const id of zones) {
  for (let millis = 0; millis < 1.1e12; millis += 2 ** 31) DateTimeZone.forID(id).getOffset(millis);
}

function heapAfter(from, to) {
  for (let i = from; i < to; i++) {
    OPERATIONS[i % OPERATIONS.length](Math.floor(i / OPERATIONS.length), (i * 7_919_000_003) % 1_000_000_000_000);
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

console.log(JSON.stringify([heapAfter(0, operations / 5), heapAfter(operations / 5, operations)]));
