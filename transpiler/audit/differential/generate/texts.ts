/** Patterns, and text for the parsers. */
import type { Random } from "./random.ts";

const COMMON_PATTERNS = [
  "yyyy-MM-dd",
  "dd/MM/yyyy HH:mm:ss",
  "yyyy-MM-dd'T'HH:mm:ss.SSSZZ",
  "yyyyMMddHHmmssSSS",
  "EEE, dd MMM yyyy HH:mm:ss Z",
  "EEEE d MMMM y G h:mm a",
  "M/d/yy h:mm a",
  "xxxx-'W'ww-e",
  "yyyy-DDD kk:mm",
  "yyyy-MM-dd HH:mm ZZZ",
  "yyyy-MM-dd HH:mm z",
  "HH:mm:ss.SSSSSS",
  "YYYY MM dd",
];
const FIXED_WIDTH_FIELDS = ["yyyy", "MM", "dd", "HH", "mm", "ss", "SSS", "ZZ"];
const LETTERS = [..."GCYxweEyDMdaKhHkmsSzZ", ..."yyMMddHHms"];
const LITERALS = ["", "", " ", " ", "-", "-", "/", ":", ":", ".", ", ", "'T'", "''", "'o''clock'", "年", "0", "+"];
const NOISE = [
  ..."0123456789",
  ..."0199",
  ..."+-:.,/ TZWPYMDHStzp'",
  "\t",
  "\0",
  "٣",
  "９",
  "é",
  "İ",
  "ı",
  "ſ",
  "😀",
  "\ud83d",
];
const NUMBERS = [
  "00",
  "13",
  "24",
  "29",
  "31",
  "60",
  "366",
  "9999",
  "292278994",
  "2147483647",
  "2147483648",
  "9223372036854775807",
  "99999999999999999999",
];
const WORDS = ["", " ", "-", ":", ", ", "T", "Z", " and ", "y", "d", "h", "m", "ms", " day", " days", "1", "UTC", "é"];
const FIELD_TEXTS = [
  "1",
  "07",
  "12",
  "31",
  "2024",
  "-5",
  "+3",
  "Jan",
  "february",
  "DEC",
  "Mon",
  "sunday",
  "AM",
  "pm",
  "AD",
  "BC",
  "BE",
  "AH",
  "EE",
];

export function word(random: Random): string {
  return random.pick(WORDS);
}

export function fieldText(random: Random): string {
  return random.pick(FIELD_TEXTS);
}

export function pattern(random: Random): string {
  if (random.chance(0.3)) return random.pick(COMMON_PATTERNS);
  if (random.chance(0.3)) {
    const fields = FIXED_WIDTH_FIELDS.filter((_, index) => random.chance(index < 3 ? 0.95 : 0.6));
    if (random.chance(0.3)) fields.splice(random.between(0, fields.length), 0, random.pick(FIXED_WIDTH_FIELDS));
    return (random.chance(0.3) ? fields.reverse() : fields).map((each) => each + random.pick(LITERALS)).join("");
  }
  const field = (): string => random.pick(LETTERS).repeat(random.pick([1, 1, 2, 2, 2, 2, 3, 3, 4, 4, 5, 9, 12, 20]));
  return random.several(1, 7, () => field() + random.pick(LITERALS)).join("");
}

export function style(random: Random): string {
  return random.pick([..."SMLF-"]) + random.pick([..."SMLF-"]);
}

export function offsetId(random: Random): string {
  const part = (limit: number): string => `${random.between(0, limit)}`.padStart(2, "0");
  return (
    random.pick(["+", "-"]) + [part(24), ...random.several(0, 2, () => part(60))].join(random.pick([":", ":", ""]))
  );
}

/** Text in the ISO 8601 forms that nothing prints: parts left out, fractions of any unit, week and ordinal dates. */
export function isoDateTime(random: Random, local: Date): string {
  const [date, time] = local.toISOString().slice(0, -5).split("T");
  const year = date.slice(0, -6);
  const day = random.weighted(
    [6, () => date],
    [1, () => date.slice(0, random.pick([-3, -6]))],
    [1, () => `${year}-W${`${random.between(1, 53)}`.padStart(2, "0")}${random.pick(["", "-1", "-7"])}`],
    [1, () => `${year}-${`${random.between(1, 366)}`.padStart(3, "0")}`],
  );
  const fraction = random.chance(0.5)
    ? random.pick([".", ".", ","]) + random.several(1, 11, () => random.between(0, 9)).join("")
    : "";
  const clock =
    time.slice(0, random.pick([2, 5, 8, 8, 8])) + fraction + random.pick(["", "", "Z", "z", offsetId(random)]);
  return random.pick([day, `${day}T${clock}`, `${day}T${clock}`, `${day}T${clock}`, `T${clock}`, clock]);
}

function damageOnce(random: Random, text: string): string {
  const at = random.between(0, text.length);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  return random.weighted(
    [2, () => head],
    [2, () => head + tail.slice(1)],
    [2, () => head + random.pick(NOISE) + tail],
    [3, () => head + random.pick(NOISE) + tail.slice(1)],
    [2, () => head + tail.replace(/\d/, `${random.between(0, 9)}`)],
    [3, () => head + tail.replace(/\d+/, random.pick(NUMBERS))],
    [1, () => head + tail.replace(/\d+/, `${random.pick(["-", "+"])}$&`)],
    [1, () => text + tail],
    [1, () => (random.chance(0.5) ? text.toUpperCase() : text.toLowerCase())],
  );
}

export function damage(random: Random, text: string): string {
  const damaged = damageOnce(random, text);
  return random.chance(0.25) ? damage(random, damaged) : damaged;
}
