// Operations on text that several stand-ins share.
import type { char, int } from "../../../runtime/types.ts";
import type { Locale } from "../util/Locale.ts";
import { foldCase } from "./characters.ts";
import { IllegalArgumentException, StringIndexOutOfBoundsException } from "./Throwable.ts";

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

export function toCharArray(text: string): char[] {
  return Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}

export function lastIndexOf(text: string, part: string, from: int): int {
  return Math.min(from, text.length - part.length) < 0 ? -1 : text.lastIndexOf(part, from);
}

export function checkCharRange(offset: int, count: int, length: int): void {
  if (offset >= 0 && count >= 0 && offset + count <= length) return;
  throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${length}`);
}

export function fromChars(chars: readonly char[], offset: int = 0, count: int = chars.length): string {
  checkCharRange(offset, count, chars.length);
  let text = "";
  for (let index = offset; index < offset + count; index++) text += String.fromCharCode(chars[index]);
  return text;
}

export function fromCodePoint(code: int): string {
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}

export function checkCharIndex(index: int, length: int): int {
  if (index >= 0 && index < length) return index;
  throw new StringIndexOutOfBoundsException(`index ${index}, length ${length}`);
}

/** Compares `count` characters of each text, regardless of case. */
export function compareFolded(a: string, aStart: int, b: string, bStart: int, count: int): int {
  for (let index = 0; index < count; index++) {
    const left = a.charCodeAt(aStart + index);
    const right = b.charCodeAt(bStart + index);
    const difference = left === right ? 0 : foldCase(left) - foldCase(right);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function compareIgnoringCase(a: string, b: string): int {
  return compareFolded(a, 0, b, 0, Math.min(a.length, b.length)) || a.length - b.length;
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** The three languages whose case rules differ from Unicode's own. */
function specialCasing(locale: Locale): string | undefined {
  const language = locale.getLanguage();
  return language === "tr" || language === "az" || language === "lt" ? language : undefined;
}

export function lowerCaseIn(text: string, locale: Locale): string {
  const language = specialCasing(locale);
  return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
}

export function upperCaseIn(text: string, locale: Locale): string {
  const language = specialCasing(locale);
  return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
}
