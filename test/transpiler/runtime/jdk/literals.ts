/** Random primitives and strings, chosen to suit the parameter that they are for. */
import { format } from "./formats.ts";
import { regex, replacement, subject } from "./patterns.ts";

const TEXTS = [
  "",
  " ",
  "a",
  "b",
  "ab",
  "abc",
  "aXbxC",
  "a,b,,c,,",
  ",",
  " a b\t",
  "\u2003x\u00a0",
  "Straße",
  "İıiI",
  "ΟΔΟΣ",
  "a😀b",
  "\ud83d",
  "true",
  "TRUE",
  " a\r\n\n  b\rc\n",
];
const CHARS = [..."09azAZ_$ \t\n\x1c\x7féßÿİıΣς\u00a0\u2003٣９Ａ€½"].map((each) => each.charCodeAt(0));
const REALS = [
  0,
  -0,
  0.5,
  -0.5,
  1,
  -1,
  1.5,
  2.5,
  -2.5,
  0.1,
  1e-3,
  1e7,
  2e23,
  1e23,
  0.49999999999999994,
  2 ** 31,
  2 ** 53,
  2 ** 63,
  5e-324,
  Number.MAX_VALUE,
  NaN,
  Infinity,
  -Infinity,
];
const ODD_NUMBERS =
  "|-|+|+1|-0| 1|1 |1.|.5|.|1e|1e+|1f|1.5D|1..2|0x|0x1F|#ff|-0x80000000|017|0x1.8p1|NaN|-Infinity|٣٤|1_0|zz|1e400|1e-400|128|-32769|1e1x|1-2".split(
    "|",
  );
export const ZONES = ["UTC", "America/New_York", "Europe/Paris", "America/Sao_Paulo", "Australia/Sydney", "GMT+05:30"];
export const LOCALES = ["en-US", "en-US", "de-DE", "fr-FR", "tr-TR", "ar-EG", "de-CH", "pt-PT", "de"];
/** Days on which one of the zones changes its offset, and ends of years and months. */
const DAYS = [
  "2017-10-15",
  "2018-02-18",
  "2021-03-14",
  "2021-11-07",
  "2021-03-28",
  "2021-10-31",
  "2020-12-31",
  "2020-02-29",
  "2016-01-03",
];

function whole(random, bits) {
  const edge = () =>
    random.pick([0n, 2n ** 31n, 2n ** 53n, 2n ** BigInt(bits - 1)]) * random.pick([1n, -1n]) +
    BigInt(random.between(-1, 1));
  return random.weighted(
    [2, () => BigInt(random.between(-2, 17))],
    [1, () => BigInt.asIntN(bits, edge())],
    [2, () => random.anyWidth(bits)],
  );
}

function real(random, bits) {
  const anyBits = () =>
    new (bits === 32 ? Float32Array : Float64Array)(
      Uint32Array.from([0, 0], () => random.between(0, 2 ** 32 - 1)).buffer,
    )[0];
  const value = random.weighted(
    [2, () => random.pick(REALS)],
    [2, anyBits],
    [1, () => 2 ** random.between(-160, 160)],
    [1, () => Number(random.anyWidth(64))],
    [2, () => Number(`${random.between(-9999, 9999)}e${random.between(-25, 25)}`)],
    [2, () => (random.fraction() - 0.5) * 10 ** random.between(-4, 9)],
  );
  const rounded = bits === 32 ? Math.fround(value) : value;
  return Object.is(rounded, -0) ? "-0" : `${rounded}`;
}

function decimal(random) {
  const digits = (most) => random.several(1, most, () => random.pick([..."0001245579993"])).join("");
  const fraction = random.pick(["", `.${digits(2)}`, `.${digits(4)}`, `.${digits(22)}`]);
  const exponent = random.chance(0.2) ? `E${random.between(-12, 12)}` : "";
  return random.pick(["", "", "-"]) + digits(random.pick([1, 1, 3, 21])) + fraction + exponent;
}

function instant(random) {
  if (random.chance(0.4)) return random.between(3.2e11, 1.7e12);
  return Date.parse(random.pick(DAYS)) + random.between(-3, 3) * 86_400_000 + random.between(-20, 20) * 1_800_000;
}

const between = (low, high) => (random) => random.between(low, high);
const oneOf = (choices) => (random) => random.pick(choices);

/** The first that matches "signature parameter:type" makes the value. */
const SOURCES = [
  [/:boolean$/, (random) => random.chance(0.5)],
  [/:byte$/, (random) => whole(random, 8)],
  [/:short$/, (random) => whole(random, 16)],
  [/:char$/, oneOf(CHARS)],
  [/loadFactor:float$/, oneOf([0.5, 0.75, 1, 2, 0])],
  [/:float$/, (random) => real(random, 32)],
  [
    /(Stream|Statistics|Collectors)#.*:double$/,
    oneOf([0.1, 0.2, 0.3, 1e16, -1e16, 1, 2.5, -7, "-0", 1e308, Infinity, NaN]),
  ],
  [/:double$/, (random) => real(random, 64)],

  [/Stream#(range|limit|skip).*:long$/, between(-1, 7)],
  [/(Date|Calendar|Zone)#.*:long$/, instant],
  [/:long$/, (random) => whole(random, 64)],

  [/ code:int$/, oneOf([...CHARS, 0x1f600, 0x10400, 0xd83d, -1])],
  // The JVM has a wording of its own for an unsigned long with bad digits.
  [/UnsignedLong.* radix:/, () => 10],
  [/ radix:/, oneOf([2, 8, 10, 10, 16, 36, 1, 37])],
  [
    /Pattern#.* flags:/,
    (random) => random.several(0, 3, () => random.pick([1, 2, 2, 4, 8, 8, 16, 32, 64, 256])).reduce((a, b) => a | b, 0),
  ],
  [/Calendar#.* field:/, oneOf([1, 1, 2, 2, 3, 4, 5, 5, 6, 7, 7, 8, 9, 10, 11, 12, 13, 14])],
  [/Calendar#add.* amount:/, oneOf([1, 1, -1, -1, 2, -2, 7, 13, -25, 0])],
  [/Date#.* year:/, between(80, 124)],
  [/(Calendar|Zone)#.* year:/, between(1980, 2024)],
  [/Calendar#set(First|Minimal)/, between(1, 7)],
  [/(Calendar|Date)#.*:int$/, oneOf([-1, 0, 1, 1, 2, 2, 3, 5, 7, 9, 11, 12, 14, 28, 31, 60])],
  [/(lang\.(Math|Integer|Long|Float)#|Atomic[IL]| value:|Random#).*int$/, (random) => whole(random, 32)],
  [/BitSet#.*:int$/, oneOf([-1, 0, 1, 2, 5, 31, 32, 63, 64, 70])],
  [/ capacity:/, oneOf([-1, 0, 1, 2, 3, 6, 12, 16, 17, 40])],
  [/(BigDecimal|MathContext)#.*:int$/, oneOf([-3, -1, 0, 0, 1, 2, 2, 3, 4, 5, 6, 7, 9, 20])],
  [/:int$/, between(-1, 6)],

  [/ charset:/, oneOf(["UTF-8", "ISO-8859-1", "US-ASCII", "none"])],
  [/ format:|#formatted.* self:/, format],
  [/ regex:/, regex],
  [/(Matcher|#replace[AF]).* replacement:/, replacement],
  [/Matcher#.* name:/, oneOf(["x", "y", "z"])],
  [/(Pattern|Matcher)#|String#(split|matches|replace[AF])/, subject],
  [/Zone#.* id:/, oneOf(ZONES)],
  [/Locale#forLanguageTag/, oneOf(LOCALES)],
  [/Locale#new/, oneOf(["", "en", "GB", "fr", "iw"])],
  [/(Unit|Mode|Enum)#valueOf/, oneOf(["DAYS", "UP", "HALF_EVEN", "none"])],
  [
    /UUID#/,
    oneOf([
      "123e4567-e89b-12d3-a456-426614174000",
      "FFFFFFFF-0000-F000-8000-FFFFFFFFFFFF",
      "1-2-3-4-5",
      "1-2-3-4",
      "123456789-2-3-4-5",
      "1-2-3-4-x",
      "1--3-4-5",
      "0".repeat(37),
    ]),
  ],
  [/BigDecimal#/, (random) => (random.chance(0.1) ? random.pick(ODD_NUMBERS) : decimal(random))],
  [
    /lang\.(Double|Float)#/,
    (random) =>
      random.chance(0.3)
        ? random.pick(ODD_NUMBERS)
        : real(random, 64).replace(/(?=e|$)/, random.pick(["", "", "5", "0000000001"])),
  ],
  [
    /\.(Byte|Short|Integer|Long|BigInteger)#/,
    (random) => (random.chance(0.3) ? random.pick(ODD_NUMBERS) : `${whole(random, random.pick([8, 16, 32, 64, 65]))}`),
  ],
  [/$/, oneOf(TEXTS)],
];

const sources = new Map();

export function literal(random, kind, place) {
  const key = `${place}:${kind}`;
  if (!sources.has(key)) sources.set(key, SOURCES.find(([pattern]) => pattern.test(key))[1]);
  return [kind, sources.get(key)(random)];
}
