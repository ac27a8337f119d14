// Properties of single characters, shared by Character, String and the number parsers.
import { char, type int } from "../../../runtime/types.ts";

export function hasProperty(code: int, property: RegExp): boolean {
  return code >= 0 && code <= 0x10ffff && property.test(String.fromCodePoint(code));
}

export function isDigit(code: int): boolean {
  return code < 128 ? code >= 48 && code <= 57 : hasProperty(code, /\p{Nd}/u);
}

export function isWhitespace(code: int): boolean {
  if (code <= 32) return code >= 28 || (code >= 9 && code <= 13);
  return code > 160 && hasProperty(code, /(?![\u2007\u202f])\p{Z}/u);
}

function digitValue(code: int): int {
  if (isDigit(code)) {
    // Unicode lays out every set of decimal digits from zero to nine in a row.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return (code - zero) % 10;
  }
  const fullWidthOffset = 0xfee0;
  const letter = (code > 0xff20 ? code - fullWidthOffset : code) | 32;
  return letter >= 97 && letter <= 122 ? letter - 87 : -1;
}

export function digit(code: int, radix: int): int {
  const value = code >= 48 && code <= 57 ? code - 48 : digitValue(code);
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

// JavaScript has only the full case mappings, which can give several characters. Java's map one to one.

export function toUpperCase(code: char): char {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  const upper = String.fromCharCode(code).toUpperCase();
  if (upper.length === 1) return upper.charCodeAt(0);
  // Greek with an iota below has a title-case form a few places on.
  return [code + 8, code + 9].find((title) => toLowerCase(title) === code) ?? code;
}

export function toLowerCase(code: char): char {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

/** The form in which two characters are the same if they differ only in case. */
export function foldCase(code: char): char {
  // ASCII needs one step, which nearly halves the time of a long search.
  return toLowerCase(code < 128 ? code : toUpperCase(code));
}

/** The parsers of numbers take the digits of any script. */
export function withAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (each) => (each.length > 1 ? each : `${digit(each.charCodeAt(0), 10)}`));
}
