/** What is asked of Joda-Time on the JVM and of the port, in each locale. */

/** Built in, so the same on every host. `xx` is a language that nobody has text for. */
export const BUILT_IN_LOCALES = "und xx en en-US en-GB en-AU en-CA en-IN en-ZA en-150".split(" ");

/** Taken from Intl. They include inflected months, other default calendars and digits, and text from right to left. */
export const INTL_LOCALES = (
  "ar ar-EG ar-SA bg bn bs ca cs cy da de de-AT de-CH el es es-MX et eu fa fi fr fr-CA ga he hi hr hu id it ja kk ko lt lv " +
  "mk mr ms my nb ne nl nn pl pt pt-PT ro ru sk sl sq sr sr-Latn sv ta th th-TH tr uk vi zh zh-HK zh-TW"
).split(" ");

/** With the name under which CLDR files each, and the month of 2006 in which it had daylight time. */
export const ZONES: Record<string, { metazone?: string; summer?: string }> = {
  UTC: {},
  "America/New_York": { metazone: "America_Eastern", summer: "July" },
  "America/Los_Angeles": { metazone: "America_Pacific", summer: "July" },
  "America/Sao_Paulo": { metazone: "Brasilia", summer: "January" },
  "Europe/London": { metazone: "GMT", summer: "July" },
  "Europe/Dublin": { metazone: "GMT", summer: "July" },
  "Europe/Paris": { metazone: "Europe_Central", summer: "July" },
  "Europe/Helsinki": { metazone: "Europe_Eastern", summer: "July" },
  "Europe/Moscow": { metazone: "Moscow", summer: "July" },
  "Africa/Nairobi": { metazone: "Africa_Eastern" },
  "Asia/Kolkata": { metazone: "India" },
  "Asia/Shanghai": { metazone: "China" },
  "Asia/Tokyo": { metazone: "Japan" },
  "Australia/Sydney": { metazone: "Australia_Eastern", summer: "January" },
};

export interface Question {
  readonly topic: "names" | "patterns" | "styles" | "zones" | "parsing" | "wording";
  /** Each `parse` reads back what the same side has printed, as it is or in another letter case. */
  readonly action: "print" | "parse" | "parse-upper" | "parse-lower" | "pattern" | "words";
  /** A pattern, or a style of two letters. */
  readonly format: string;
  readonly zone: string;
  readonly inputs: readonly string[];
}

const twoDigits = (count: number): string[] => Array.from({ length: count }, (_, i) => `${i + 1}`.padStart(2, "0"));
const MONTHS = twoDigits(12).map((month) => `1970-${month}-01`);
const DAYS = twoDigits(7).map((day) => `2006-01-${day}`);
const NAMES: [print: string, parse: string, inputs: string[]][] = [
  ["MMMM", "MMMM y", MONTHS],
  ["MMM", "MMM y", MONTHS],
  ["EEEE", "EEEE x w", DAYS],
  ["EEE", "EEE x w", DAYS],
  ["G", "G Y", ["-0043-01-01", "2006-01-01"]],
  ["a", "a K", ["1970-01-01T09:00Z", "1970-01-01T15:00Z"]],
];
const LETTERS = [..."FLMS-"];
export const STYLES: readonly string[] = LETTERS.flatMap((date) => LETTERS.map((time) => date + time)).slice(0, -1);
const MOMENT = ["2006-09-03T16:05:06Z"];
const PERIODS = [1, 2, 5, 11, 22].map((n) => `P${n}Y${n}M${n}W${n}DT${n}H${n}M${n}.${`${n}`.padStart(3, "0")}S`);

function ask(
  topic: Question["topic"],
  action: Question["action"],
  format: string,
  inputs: string[],
  zone: string = "UTC",
): Question {
  return { topic, action, format, zone, inputs };
}

export const QUESTIONS: readonly Question[] = [
  ...NAMES.map(([format, , inputs]) => ask("names", "print", format, inputs)),
  ...STYLES.map((style) => ask("patterns", "pattern", style, ["-"])),
  ...["FF", "LL", "MM", "SS"].map((style) => ask("styles", "print", style, MOMENT)),
  ...Object.keys(ZONES).flatMap((zone) =>
    ["zzzz", "z"].map((format) => ask("zones", "print", format, ["2006-01-15", "2006-07-15"], zone)),
  ),
  ...NAMES.flatMap(([, format, inputs]) =>
    (["parse", "parse-upper", "parse-lower"] as const).map((action) => ask("parsing", action, format, inputs)),
  ),
  ...["F-", "LL", "MM", "SS"].map((style) => ask("parsing", "parse", style, MOMENT)),
];

/** Not recorded, since the answers change with Joda's releases. */
export const WORDING: Question = ask("wording", "words", "period", PERIODS);

export function titleOf({ action, format, zone }: Question): string {
  return zone === "UTC" ? `${action} ${format}` : `${action} ${format} in ${zone}`;
}
