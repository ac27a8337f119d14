import type { char, int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { digit, hasProperty, isDigit, isWhitespace, toLowerCase, toUpperCase } from "./characters.ts";
import { Comparable } from "./Comparable.ts";
import { type Class, JavaObject, primitiveClass } from "./Object.ts";
import { fromCodePoint, toCharArray } from "./strings.ts";
import { UnsupportedOperationException } from "./Throwable.ts";

const cache: Character[] = [];

/** The tests that take an `int` serve a `char` too, since it widens to its code point. */
export class Character extends JavaObject implements Serializable, Comparable<Character> {
  static override readonly $name: string = "java.lang.Character";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable];
  static readonly MIN_VALUE$: char = 0;
  static readonly MAX_VALUE$: char = 65535;
  static readonly MIN_RADIX$: int = 2;
  static readonly MAX_RADIX$: int = 36;
  static readonly MAX_CODE_POINT$: int = 1114111;
  static readonly SIZE$: int = 16;
  static readonly BYTES$: int = 2;

  readonly $value: char;

  constructor(value: char) {
    super();
    this.$value = value;
  }

  static get TYPE$(): Class<Character> {
    return primitiveClass("char");
  }

  static override valueOf(value: char): Character {
    return value > 127 ? new Character(value) : (cache[value] ??= new Character(value));
  }

  static isDigit(code: int): boolean {
    return isDigit(code);
  }

  static isWhitespace(code: int): boolean {
    return isWhitespace(code);
  }

  static digit(code: int, radix: int): int {
    return digit(code, radix);
  }

  static toUpperCase(code: char): char {
    return toUpperCase(code);
  }

  static toLowerCase(code: char): char {
    return toLowerCase(code);
  }

  static toUpperCase$int(code: int): int {
    if (code >>> 16 === 0) return toUpperCase(code);
    return hasProperty(code, /\p{Ll}/u) ? fromCodePoint(code).toUpperCase().codePointAt(0)! : code;
  }

  static toLowerCase$int(code: int): int {
    if (code >>> 16 === 0) return toLowerCase(code);
    return hasProperty(code, /\p{Lu}/u) ? fromCodePoint(code).toLowerCase().codePointAt(0)! : code;
  }

  static isLetter$(code: int): boolean {
    return hasProperty(code, /\p{L}/u);
  }

  static isLetterOrDigit$(code: int): boolean {
    return hasProperty(code, /[\p{L}\p{Nd}]/u);
  }

  static isAlphabetic$(code: int): boolean {
    return hasProperty(code, /\p{Alphabetic}/u);
  }

  static isUpperCase$(code: int): boolean {
    return hasProperty(code, /\p{Uppercase}/u);
  }

  static isLowerCase$(code: int): boolean {
    return hasProperty(code, /\p{Lowercase}/u);
  }

  static isSpaceChar$(code: int): boolean {
    return hasProperty(code, /\p{Z}/u);
  }

  static isISOControl$(code: int): boolean {
    return hasProperty(code, /\p{Cc}/u);
  }

  static isJavaIdentifierStart$(code: int): boolean {
    return hasProperty(code, /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u);
  }

  static isJavaIdentifierPart$(code: int): boolean {
    const isIgnorable = hasProperty(code, /[\p{Cc}\p{Cf}]/u) && !isWhitespace(code);
    return isIgnorable || hasProperty(code, /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}]/u);
  }

  static toCodePoint$(high: char, low: char): int {
    return ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000;
  }

  static isHighSurrogate$(code: char): boolean {
    return code >> 10 === 0xd800 >> 10;
  }

  static isLowSurrogate$(code: char): boolean {
    return code >> 10 === 0xdc00 >> 10;
  }

  static isSurrogate$(code: char): boolean {
    return code >> 11 === 0xd800 >> 11;
  }

  static charCount$(code: int): int {
    return code > 0xffff ? 2 : 1;
  }

  static toChars$(code: int): char[] {
    return toCharArray(fromCodePoint(code));
  }

  /** Digits and Latin letters only: JavaScript does not know the values of fractions and other numerals. */
  static getNumericValue$(code: int): int {
    if (!hasProperty(code, /[\p{Nl}\p{No}]/u)) return digit(code, 36);
    throw new UnsupportedOperationException("getNumericValue supports only decimal digits and Latin letters");
  }

  static forDigit$(value: int, radix: int): char {
    return value >= 0 && value < radix && radix >= 2 && radix <= 36 ? value.toString(36).charCodeAt(0) : 0;
  }

  static toString$int(code: int): string {
    return fromCodePoint(code);
  }

  static hashCode$char(value: char): int {
    return value;
  }

  static compare$(a: char, b: char): int {
    return a - b;
  }

  charValue(): char {
    return this.$value;
  }

  compareTo(other: Character): int {
    return this.$value - other.$value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Character && other.$value === this.$value;
  }

  override hashCode(): int {
    return this.$value;
  }

  override toString(): string {
    return String.fromCharCode(this.$value);
  }
}
