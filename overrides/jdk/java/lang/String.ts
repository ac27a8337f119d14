import { doubleToString, floatToString } from "../../../runtime/floating-text.ts";
import { lambda } from "../../../runtime/lambda.ts";
import { compareStrings, stringHash } from "../../../runtime/natives.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { byte, char, double, float, int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { Comparator } from "../util/Comparator.ts";
import type { JavaFunction } from "../util/function/Function.ts";
import { eachOf } from "../util/Iterator.ts";
import { Locale } from "../util/Locale.ts";
import type { Matcher } from "../util/regex/Matcher.ts";
import { Pattern } from "../util/regex/Pattern.ts";
import { isWhitespace } from "./characters.ts";
import { asSequence, charAt, CharSequence, substring } from "./CharSequence.ts";
import { decode, encode } from "./charsets.ts";
import { Comparable } from "./Comparable.ts";
import { formatText } from "./formatting.ts";
import type { JavaIterable } from "./Iterable.ts";
import { JavaObject } from "./Object.ts";
import type { StringBuffer, StringBuilder } from "./StringBuilder.ts";
import {
  checkCharIndex,
  checkCharRange,
  compareFolded,
  compareIgnoringCase,
  fromChars,
  lastIndexOf,
  linesOf,
  lowerCaseIn,
  toCharArray,
  trim,
  upperCaseIn,
} from "./strings.ts";
import { IllegalArgumentException, IndexOutOfBoundsException, NullPointerException } from "./Throwable.ts";
import type { Extends } from "./wildcards.ts";

let caseInsensitiveOrder: Comparator<string> | undefined;

function isCodePoint(code: int): boolean {
  return code >= 0 && code <= 0x10ffff;
}

function matcherOf(self: string, regex: string): Matcher {
  nonNull(self);
  return Pattern.compile(regex).matcher(asSequence(self));
}

/** @native string */
export class JavaString extends JavaObject {
  static override readonly $name: string = "java.lang.String";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable, CharSequence];

  static override [Symbol.hasInstance](value: unknown): value is string {
    return typeof value === "string";
  }

  /** A constructor cannot give a primitive, so `new String(x)` is `new JavaString(x).toString()`. */
  private readonly text: string;

  constructor();
  constructor(original: string);
  constructor(builder: StringBuilder);
  constructor(buffer: StringBuffer);
  constructor(chars: char[]);
  constructor(chars: char[], offset: int, count: int);
  constructor(bytes: byte[], charset: string);
  constructor(bytes: byte[], charset: Charset);
  constructor(
    source: string | StringBuilder | StringBuffer | char[] = "",
    second?: int | string | Charset,
    count?: int,
  ) {
    super();
    if (!Array.isArray(source)) this.text = source.toString();
    else if (second === undefined || typeof second === "number") this.text = fromChars(source, second, count);
    else this.text = this.$decoded(source, second);
  }

  /** @javaOnly */
  $decoded(bytes: byte[], charset: string | Charset): string {
    return decode(bytes, charset.toString());
  }

  /** @internal */
  override toString(): string {
    return this.text;
  }

  static get CASE_INSENSITIVE_ORDER(): Comparator<string> {
    return (caseInsensitiveOrder ??= lambda<Comparator<string>>(Comparator, ["compare"], compareIgnoringCase));
  }

  static valueOf$Object(value: unknown): string {
    return value === null ? "null" : JavaObject.toString$self(value);
  }

  static valueOf$boolean(value: boolean): string {
    return `${value}`;
  }

  static valueOf$char(value: char): string {
    return String.fromCharCode(value);
  }

  static valueOf$int(value: int): string {
    return `${value}`;
  }

  static valueOf$long(value: long): string {
    return `${value}`;
  }

  static valueOf$float(value: float): string {
    return floatToString(value);
  }

  static valueOf$double(value: double): string {
    return doubleToString(value);
  }

  static valueOf$chars(chars: char[]): string;
  static valueOf$chars(chars: char[], offset: int, count: int): string;
  static valueOf$chars(chars: char[], offset?: int, count?: int): string {
    return fromChars(chars, offset, count);
  }

  static copyValueOf$(chars: char[]): string {
    return fromChars(chars);
  }

  /** @varargs */
  static format$(format: string, args: unknown[]): string {
    return formatText(format, args);
  }

  /** @varargs */
  static format$Locale(locale: Locale, format: string, args: unknown[]): string {
    return formatText(format, args, locale);
  }

  /** @varargs */
  static join$(separator: CharSequence, parts: CharSequence[]): string {
    return parts.map(stringOf).join(separator.toString());
  }

  static join$Iterable<T extends CharSequence>(separator: CharSequence, parts: JavaIterable<T>): string {
    return JavaString.join$(separator, [...eachOf(parts)]);
  }

  /** @varargs */
  static formatted$(self: string, args: unknown[]): string {
    return formatText(self, args);
  }

  static length$(self: string): int {
    return self.length;
  }

  static isEmpty$(self: string): boolean {
    return self.length === 0;
  }

  static isBlank$(self: string): boolean {
    return toCharArray(self).every(isWhitespace);
  }

  static charAt(self: string, index: int): char {
    return charAt(self, index);
  }

  static codePointAt$(self: string, index: int): int {
    return self.codePointAt(checkCharIndex(index, self.length))!;
  }

  static codePointCount$(self: string, begin: int, end: int): int {
    if (end > self.length || begin < 0 || begin > end) throw new IndexOutOfBoundsException();
    return Array.from(self.slice(begin, end)).length;
  }

  static substring(self: string, begin: int, end: int = self.length): string {
    return substring(self, begin, end);
  }

  static subSequence$(self: string, begin: int, end: int): CharSequence {
    return asSequence(substring(self, begin, end));
  }

  static toCharArray$(self: string): char[] {
    return toCharArray(self);
  }

  static getChars$(self: string, begin: int, end: int, target: char[], offset: int): void {
    const chars = toCharArray(substring(self, begin, end));
    checkCharRange(offset, chars.length, target.length);
    chars.forEach((code, index) => (target[offset + index] = code));
  }

  static getBytes$Charset(self: string, charset: Charset): byte[] {
    return encode(self, charset.name());
  }

  static getBytes$(self: string, charset: string = "UTF-8"): byte[] {
    return encode(self, charset);
  }

  static equals(self: string, other: unknown): boolean {
    return nonNull(self) === other;
  }

  static contentEquals$(self: string, other: CharSequence): boolean {
    return nonNull(self) === other.toString();
  }

  static equalsIgnoreCase(self: string, other: string): boolean {
    return self.length === other?.length && compareIgnoringCase(self, other) === 0;
  }

  static hashCode(self: string): int {
    return stringHash(self);
  }

  static compareTo$(self: string, other: string): int {
    return compareStrings(self, other);
  }

  static compareToIgnoreCase$(self: string, other: string): int {
    return compareIgnoringCase(self, other);
  }

  static regionMatches(
    self: string,
    ignoreCase: boolean,
    start: int,
    other: string,
    otherStart: int,
    count: int,
  ): boolean {
    nonNull(self);
    if (!ignoreCase) nonNull(other);
    if (start < 0 || otherStart < 0 || start + count > self.length || otherStart + count > other.length) return false;
    if (ignoreCase) return compareFolded(self, start, other, otherStart, count) === 0;
    return count <= 0 || self.startsWith(other.slice(otherStart, otherStart + count), start);
  }

  static regionMatches$exact(self: string, start: int, other: string, otherStart: int, count: int): boolean {
    return JavaString.regionMatches(self, false, start, other, otherStart, count);
  }

  static startsWith(self: string, prefix: string, start: int = 0): boolean {
    nonNull(self);
    return start >= 0 && start <= self.length - prefix.length && self.startsWith(prefix, start);
  }

  static endsWith(self: string, suffix: string): boolean {
    return self.endsWith(nonNull(suffix));
  }

  static contains$(self: string, part: CharSequence): boolean {
    return self.includes(part.toString());
  }

  static indexOf$int(self: string, code: int, from: int = 0): int {
    nonNull(self);
    return isCodePoint(code) ? self.indexOf(String.fromCodePoint(code), from) : -1;
  }

  static indexOf$String(self: string, part: string, from: int = 0): int {
    return self.indexOf(nonNull(part), from);
  }

  static lastIndexOf$int(self: string, code: int, from: int = self.length): int {
    nonNull(self);
    return isCodePoint(code) ? JavaString.lastIndexOf$String(self, String.fromCodePoint(code), from) : -1;
  }

  static lastIndexOf$String(self: string, part: string, from: int = self.length): int {
    return lastIndexOf(self, part, from);
  }

  static concat(self: string, other: string): string {
    return nonNull(self) + nonNull(other);
  }

  static repeat$(self: string, count: int): string {
    nonNull(self);
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
  }

  static replace$char(self: string, old: char, replacement: char): string {
    return self.replaceAll(String.fromCharCode(old), () => String.fromCharCode(replacement));
  }

  static replace$CharSequence(self: string, old: CharSequence, replacement: CharSequence): string {
    const text = replacement.toString();
    return self.replaceAll(old.toString(), () => text);
  }

  static matches$(self: string, regex: string): boolean {
    return matcherOf(self, regex).matches();
  }

  static replaceAll$(self: string, regex: string, replacement: string): string {
    return matcherOf(self, regex).replaceAll$(replacement);
  }

  static replaceFirst$(self: string, regex: string, replacement: string): string {
    if (self !== null && regex !== null && replacement === null) throw new NullPointerException("replacement");
    return matcherOf(self, regex).replaceFirst$(replacement);
  }

  static split$(self: string, regex: string, limit: int = 0): string[] {
    nonNull(self);
    return Pattern.compile(regex).split$(asSequence(self), limit);
  }

  static toLowerCase(self: string, locale: Locale = Locale.getDefault()): string {
    return lowerCaseIn(self, locale);
  }

  static toUpperCase(self: string, locale: Locale = Locale.getDefault()): string {
    return upperCaseIn(self, locale);
  }

  static indent$(self: string, count: int): string {
    const margin = (line: string): int => line.length - JavaString.stripLeading$(line).length;
    const shift = (line: string): string =>
      count > 0 ? " ".repeat(count) + line : line.slice(Math.min(-count, margin(line)));
    return linesOf(self).reduce((text, line) => `${text}${shift(line)}\n`, "");
  }

  static transform$<R>(self: string, change: JavaFunction<string, Extends<R>>): R {
    return change.apply(nonNull(self));
  }

  static trim(self: string): string {
    return trim(self);
  }

  static strip$(self: string): string {
    return JavaString.stripLeading$(JavaString.stripTrailing$(self));
  }

  static stripLeading$(self: string): string {
    const first = toCharArray(self).findIndex((code) => !isWhitespace(code));
    return first < 0 ? "" : self.slice(first);
  }

  static stripTrailing$(self: string): string {
    return self.slice(0, toCharArray(self).findLastIndex((code) => !isWhitespace(code)) + 1);
  }

  static intern(self: string): string {
    return nonNull(self);
  }

  static toString$(self: string): string {
    return nonNull(self);
  }
}

// Tells the compiler what String implements. The methods themselves are the static ones above.
// oxlint-disable-next-line no-unsafe-declaration-merging
export interface JavaString extends Serializable, Comparable<string>, CharSequence {}
