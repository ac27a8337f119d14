// Whole numbers to and from text, shared by the four integral boxes.
import { longOf } from "../../../runtime/long-wide.ts";
import type { int, long } from "../../../runtime/types.ts";
import { digit } from "./characters.ts";
import { NumberFormatException } from "./Throwable.ts";

export function badNumber(text: string, radix: int = 10): never {
  throw new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

/** Parses a signed number that must fit in `bits` bits. */
export function parseWhole(text: string, radix: int, bits: 32 | 64): long {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const isNegative = text[0] === "-";
  const first = isNegative || text[0] === "+" ? 1 : 0;
  if (first === text.length) badNumber(text, radix);
  let value: long = 0;
  for (let index = first; index < text.length; index++) {
    const next = digit(text.charCodeAt(index), radix);
    if (next < 0 || value > 2 ** 63) badNumber(text, radix);
    value = value < 2 ** 47 ? (value as number) * radix + next : BigInt(value) * BigInt(radix) + BigInt(next);
  }
  const limit = bits === 32 ? 2 ** 31 : 2 ** 63;
  if (isNegative ? value > limit : value >= limit) badNumber(text, radix);
  if (typeof value === "bigint") return longOf(isNegative ? -value : value);
  return isNegative ? 0 - value : value;
}

export function parseUnsigned(text: string, radix: int, bits: 32 | 64): long {
  if (text?.[0] === "-") throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
  // Twenty decimal digits may be beyond a signed long, but without the last they are not.
  const last = bits === 64 && text?.length > 12 ? digit(text.charCodeAt(text.length - 1), radix) : -1;
  const head = BigInt(parseWhole(last < 0 ? text : text.slice(0, -1), radix, 64));
  const value = last < 0 ? head : head * BigInt(radix) + BigInt(last);
  if (value >> BigInt(bits) === 0n) return longOf(BigInt.asIntN(bits, value));
  throw new NumberFormatException(`String value ${text} exceeds range of unsigned ${bits === 32 ? "int" : "long"}.`);
}

/** Parses a `short` or a `byte`. */
export function parseNarrow(text: string, radix: int, max: int): int {
  const value = parseWhole(text, radix, 32) as int;
  if (value > max || value < -max - 1) {
    throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
  }
  return value;
}

export function wholeToString(value: long, radix: int): string {
  return BigInt(value).toString(radix < 2 || radix > 36 ? 10 : radix);
}

export function unsignedToString(value: long, bits: int, radix: int): string {
  return BigInt.asUintN(bits, BigInt(value)).toString(radix);
}
