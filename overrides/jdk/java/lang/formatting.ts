// The format strings of String.format and printf: every conversion but %a and %t, which are refused.
import { type Decimal, decimalOf } from "../../../runtime/floating-text.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import { Locale } from "../util/Locale.ts";
import { checkFormat, refuseFlags, SPECIFIER } from "./format-checks.ts";
import {
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  MissingFormatArgumentException,
} from "./format-exceptions.ts";
import { numberSymbols } from "./number-symbols.ts";
import type { JavaNumber } from "./Number.ts";
import { classOf, hashCodeOf } from "./Object.ts";
import { upperCaseIn } from "./strings.ts";

interface Specifier {
  flags: string;
  width: int;
  precision: int | undefined;
  /** In lower case. */
  conversion: string;
  locale: Locale | null;
}

const WHOLE_BITS: Readonly<Record<string, int>> = { Byte: 8, Short: 16, Integer: 32, Long: 64, BigInteger: 0 };

/** The simple name of a JDK class, which spares this module from importing every kind of number. */
function kindOf(value: unknown): string {
  return classOf(value)
    .getName()
    .replace(/^java\.(lang|math)\./, "");
}

function mismatch({ conversion }: Specifier, value: unknown): never {
  throw new IllegalFormatConversionException(`${conversion} != ${classOf(value).getName()}`);
}

function grouped({ flags }: Specifier, digits: string): string {
  return flags.includes(",") ? digits.replace(/\B(?=(\d{3})+$)/g, ",") : digits;
}

function localized({ locale }: Specifier, text: string): string {
  const { zero, group, decimal } = numberSymbols(locale);
  return text.replace(/[\d,.]/g, (mark) =>
    mark === "," ? group : mark === "." ? decimal : String.fromCharCode(zero.charCodeAt(0) + Number(mark)),
  );
}

function signed({ flags, width }: Specifier, isNegative: boolean, digits: string, prefix: string = ""): string {
  const after = isNegative && flags.includes("(") ? ")" : "";
  const before = (after ? "(" : isNegative ? "-" : (/[+ ]/.exec(flags)?.[0] ?? "")) + prefix;
  return before + digits.padStart(flags.includes("0") ? width - before.length - after.length : 0, "0") + after;
}

function formatWhole(specifier: Specifier, value: unknown): string {
  const { conversion, flags } = specifier;
  const bits = WHOLE_BITS[kindOf(value)] ?? mismatch(specifier, value);
  const radix = { o: 8, x: 16 }[conversion] ?? 10;
  if (radix !== 10 && bits > 0) refuseFlags(flags, "( +", conversion);
  const exact = BigInt(stringOf(value));
  const shown = radix === 10 || bits === 0 ? exact : BigInt.asUintN(bits, exact);
  const digits = grouped(specifier, (shown < 0 ? -shown : shown).toString(radix));
  const text = signed(specifier, shown < 0, digits, flags.includes("#") ? (radix === 8 ? "0" : "0x") : "");
  return radix === 10 ? localized(specifier, text) : text;
}

/** Keeps `count` digits. Java rounds the printed digits half up, not the binary value. */
function rounded({ digits, point }: Decimal, count: int): Decimal {
  if (count < 0) return { digits: "", point: 0 };
  if (!(digits[count] >= "5")) return { digits: digits.slice(0, count), point };
  const raised = `${BigInt(digits.slice(0, count)) + 1n}`;
  return { digits: raised, point: point + raised.length - count };
}

function fixed(specifier: Specifier, decimal: Decimal, places: int): string {
  const { digits, point } = rounded(decimal, decimal.point + places);
  const wholeLength = Math.max(point, 1);
  const padded = ("0".repeat(wholeLength - point) + digits).padEnd(wholeLength + places, "0");
  const mark = places > 0 || specifier.flags.includes("#") ? "." : "";
  return grouped(specifier, padded.slice(0, wholeLength)) + mark + padded.slice(wholeLength, wholeLength + places);
}

function scientific(specifier: Specifier, decimal: Decimal, places: int): string {
  const { digits, point } = rounded(decimal, places + 1);
  const exponent = `${point < 1 ? "-" : "+"}${`${Math.abs(point - 1)}`.padStart(2, "0")}`;
  return `${fixed(specifier, { digits, point: 1 }, places)}e${exponent}`;
}

function decimalOfText(text: string): Decimal {
  const [, whole, fraction, exponent] = /(\d+)\.?(\d*)(?:E(.+))?/.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, "");
  return { digits, point: digits ? digits.length - fraction.length + Number(exponent ?? 0) : 1 };
}

function formatFloating(specifier: Specifier, value: unknown): string {
  const kind = kindOf(value);
  if (kind !== "Double" && kind !== "Float" && kind !== "BigDecimal") mismatch(specifier, value);
  const number = (value as JavaNumber).doubleValue();
  const isNegative = number < 0 || Object.is(number, -0);
  if (Number.isNaN(number)) return "NaN";
  const isExact = kind === "BigDecimal" || number === 0;
  if (!isExact && !Number.isFinite(number)) return signed({ ...specifier, width: 0 }, isNegative, "Infinity");
  const decimal = isExact ? decimalOfText(stringOf(value)) : decimalOf(Math.abs(number));
  const { conversion, precision = 6 } = specifier;
  if (conversion !== "g") {
    return signed(specifier, isNegative, (conversion === "f" ? fixed : scientific)(specifier, decimal, precision));
  }
  const count = precision || 1;
  const { point } = rounded(decimal, count);
  const isPlain = point > -4 && point <= count;
  const digits = isPlain ? fixed(specifier, decimal, count - point) : scientific(specifier, decimal, count - 1);
  return signed(specifier, isNegative, digits);
}

function formatValue(specifier: Specifier, value: unknown): string {
  const { conversion, precision } = specifier;
  if (conversion === "s") refuseFlags(specifier.flags, "#", conversion);
  if (conversion === "b") {
    return (value !== null && kindOf(value) === "Boolean" ? stringOf(value) : `${value !== null}`).slice(0, precision);
  }
  if (conversion === "s" || value === null) return stringOf(value).slice(0, precision);
  if (conversion === "h") return (hashCodeOf(value) >>> 0).toString(16).slice(0, precision);
  if ("dox".includes(conversion)) return formatWhole(specifier, value);
  if (conversion !== "c") return localized(specifier, formatFloating(specifier, value));
  if (kindOf(value) === "Character") return stringOf(value);
  if (!/^(Byte|Short|Integer)$/.test(kindOf(value))) mismatch(specifier, value);
  const code = (value as JavaNumber).intValue() >>> 0;
  if (code > 0x10ffff) throw new IllegalFormatCodePointException(`Code point = 0x${code.toString(16)}`);
  return String.fromCodePoint(code);
}

/** With a null locale, numbers are written as in English. */
export function formatText(format: string, args: readonly unknown[] | null, locale?: Locale | null): string {
  return [...formatParts(format, args, locale)].join("");
}

/** A stream gets the parts before a faulty argument. */
export function* formatParts(
  format: string,
  args: readonly unknown[] | null,
  locale: Locale | null = Locale.getDefault(),
): Iterable<string> {
  checkFormat(format);
  let next = 0;
  let index = -1;
  const replace = (whole: string, ...groups: string[]): string => {
    const [position, flags, width, precision, letter] = groups;
    if (letter === "n") return "\n";
    const conversion = letter.toLowerCase();
    let text = "%";
    if (letter !== "%") {
      if (!flags.includes("<")) index = position ? Number(position) - 1 : next++;
      if (index < 0 || (args && index >= args.length))
        throw new MissingFormatArgumentException(`Format specifier '${whole}'`);
      const specifier = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        conversion,
        locale,
      };
      text = formatValue(specifier, args && args[index]);
    }
    if (letter !== conversion) text = upperCaseIn(text, locale ?? Locale.getDefault());
    return flags.includes("-") ? text.padEnd(Number(width)) : text.padStart(Number(width));
  };
  let start = 0;
  for (const found of format.matchAll(SPECIFIER)) {
    yield format.slice(start, found.index);
    yield replace(found[0], ...found.slice(1));
    start = found.index + found[0].length;
  }
  yield format.slice(start);
}
