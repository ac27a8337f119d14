/** The value of a literal, from its text. */
import type { Literal } from "./syntax.ts";

const DIGITS = String.raw`\d(?:[\d_]*\d)?`;
const HEX_DIGITS = String.raw`[\da-f](?:[\da-f_]*[\da-f])?`;
const INTEGER = new RegExp(`^(?:0x${HEX_DIGITS}|0b[01](?:[01_]*[01])?|0(?:[0-7_]*[0-7])?|(?!0)${DIGITS})l?$`, "i");
const DECIMAL_FLOAT = new RegExp(
  `^(?=.*[.efd])(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[+-]?${DIGITS})?[fd]?$`,
  "i",
);
const HEX_FLOAT = new RegExp(
  `^0x(?:${HEX_DIGITS}(?:\\.(?:${HEX_DIGITS})?)?|\\.${HEX_DIGITS})p[+-]?${DIGITS}[fd]?$`,
  "i",
);
const ESCAPES: Record<string, string> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  "\n": "",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

/** The exact decimal form of any double is shorter. */
const MAX_NUMBER_LENGTH = 1100;

/** A string in place of a literal is what is wrong with it. */
export function readLiteral(text: string): Literal | string {
  if (text === "null") return { kind: "literal", type: "null", value: null };
  if (text === "true" || text === "false") return { kind: "literal", type: "boolean", value: text === "true" };
  if (text.startsWith('"""')) return readTextBlock(text);
  if (text[0] === '"' || text[0] === "'") return readQuoted(text);
  if (text.length > MAX_NUMBER_LENGTH) return `the number is too long: the limit is ${MAX_NUMBER_LENGTH} characters`;
  if (INTEGER.test(text)) return readInteger(text);
  if (DECIMAL_FLOAT.test(text) || HEX_FLOAT.test(text)) return readFloating(text);
  return `syntax error: malformed number ${text}`;
}

/** The two literals that exist only after a minus sign. */
export function readMinimum(text: string): Literal | undefined {
  const plain = text.replaceAll("_", "").toLowerCase();
  if (plain === "2147483648") return { kind: "literal", type: "int", value: -(2 ** 31) };
  if (plain === "9223372036854775808l") return { kind: "literal", type: "long", value: -(2n ** 63n) };
  return undefined;
}

/** What `Character.isWhitespace` takes, but for the line ends. */
const SPACE = String.raw`[\t\v\f\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]`;
const [LEADING_SPACE, TRAILING_SPACE] = [new RegExp(`^${SPACE}*`), new RegExp(`(?<!${SPACE})${SPACE}+$`)];

/** The common indentation and the trailing spaces go first, and then the escapes are read. */
function readTextBlock(text: string): Literal | string {
  const [opening, ...lines] = text.slice(3, -3).split(/\r\n?|\n/);
  if (lines.length === 0 || /[^ \t\f]/.test(opening)) return 'syntax error: a new line must follow the opening """';
  const indentation = lines.reduce((least, line, i) => {
    const { length } = LEADING_SPACE.exec(line)![0];
    return length < line.length || i === lines.length - 1 ? Math.min(least, length) : least;
  }, Infinity);
  return readQuoted(`"${lines.map((line) => line.slice(indentation).replace(TRAILING_SPACE, "")).join("\n")}"`);
}

function readQuoted(text: string): Literal | string {
  let unknownEscape: string | undefined;
  const value = text.slice(1, -1).replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (escape, octal, letter) => {
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    if (!(letter in ESCAPES)) unknownEscape ??= escape;
    return ESCAPES[letter];
  });
  if (unknownEscape) return `syntax error: unknown escape sequence ${unknownEscape}`;
  if (text[0] === '"') return { kind: "literal", type: "string", value };
  if (value.length !== 1) return "syntax error: a character literal holds exactly one UTF-16 unit";
  return { kind: "literal", type: "char", value: value.charCodeAt(0) };
}

function readInteger(text: string): Literal | string {
  const type = /l$/i.test(text) ? "long" : "int";
  const bits = type === "long" ? 64 : 32;
  const magnitude = BigInt(text.replace(/[_l]/gi, "").replace(/^0(?=\d)/, "0o"));
  // Only a decimal literal may not set the sign bit.
  if (magnitude >> BigInt(text[0] === "0" ? bits : bits - 1)) return `the number ${text} is too large for type ${type}`;
  const value = BigInt.asIntN(bits, magnitude);
  return type === "long" ? { kind: "literal", type, value } : { kind: "literal", type, value: Number(value) };
}

function readFloating(text: string): Literal | string {
  const type = /f$/i.test(text) ? "float" : "double";
  const isHex = /^0x/i.test(text);
  const [mantissa, exponent = "0"] = text.replace(/^0x|_|[fd]$/gi, "").split(isHex ? /p/i : /e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt((isHex ? "0x" : "") + whole + fraction);
  if (digits === 0n) return { kind: "literal", type, value: 0 };

  // Beyond the clamp every literal overflows or underflows anyway.
  const power = Math.max(-6000, Math.min(6000, Number(exponent) - fraction.length * (isHex ? 4 : 1)));
  const scale = (isHex ? 2n : 10n) ** BigInt(Math.abs(power));
  const value = power < 0 ? nearest(digits, scale, type) : nearest(digits * scale, 1n, type);
  if (value === 0 || value === Infinity)
    return `the number ${text} is too ${value ? "large" : "small"} for type ${type}`;
  return { kind: "literal", type, value };
}

/** Rounds a fraction once, ties to even. Going through a double would round a float twice. */
function nearest(numerator: bigint, denominator: bigint, type: "float" | "double"): number {
  const [precision, leastExponent] = type === "float" ? [24, -149] : [53, -1074];
  const magnitude = numerator.toString(2).length - denominator.toString(2).length;
  for (let exponent = Math.max(leastExponent, magnitude - precision); ; exponent++) {
    const top = exponent < 0 ? numerator << BigInt(-exponent) : numerator;
    const bottom = exponent < 0 ? denominator : denominator << BigInt(exponent);
    const quotient = top / bottom;
    if (quotient >> BigInt(precision)) continue;
    const excess = 2n * (top % bottom) - bottom;
    const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n);
    const half = exponent >> 1; // Two factors, since `**` need not be exact for a subnormal result.
    const value = Number(roundsUp ? quotient + 1n : quotient) * 2 ** half * 2 ** (exponent - half);
    return type === "float" ? Math.fround(value) : value;
  }
}
