/**
 * Switches for the declarations. To have every `long` result typed `number | bigint`, write once in your project:
 *
 * ```ts
 * declare module "joda-time-ts" {
 *   interface TypeOptions {
 *     wideLongs: true;
 *   }
 * }
 * ```
 */
export interface TypeOptions {}

/**
 * A `long` result. It is a number while it is a safe integer, which as an instant covers 285,000 years either side of
 * 1970. Beyond that it is an exact bigint: {@link TypeOptions} makes the type say so.
 */
export type Long = TypeOptions extends { wideLongs: true } ? number | bigint : number;

/** What every object of the library has. */
declare class JavaObject {
  /** Whether the other value is equal to this one. It is false for a value of any other kind. */
  equals(other: unknown): boolean;
  /** The hash code that Java gives. */
  hashCode(): number;
  toString(): string;
  getClass(): Class;
}

/** An interface as a value: `instanceof` recognises the library's own classes that implement it. */
interface InterfaceValue<T> {
  [Symbol.hasInstance](value: unknown): value is T;
}

/** A class, where Java takes a `Class`. */
type AnyClass = { readonly prototype: unknown };

/** `java.lang.Class`. */
export interface Class extends JavaObject {
  /** Java's name, such as `org.joda.time.LocalDate`. */
  getName(): string;
  getSimpleName(): string;
  isInstance(value: unknown): boolean;
}

export interface Comparable<T> {
  /** Negative, zero or positive, as this is less than, equal to or greater than the other. */
  compareTo(other: T): number;
}

/** A Java collection. Spread it or loop over it. */
export interface JavaCollection<T> extends Iterable<T> {
  size(): number;
  isEmpty(): boolean;
  contains(value: T): boolean;
}

/** A Java map. It iterates over `[key, value]` pairs, so `new Map(map)` copies it. */
export interface JavaMap<K, V> extends Iterable<[K, V]> {
  size(): number;
  isEmpty(): boolean;
  get(key: K): V | null;
  containsKey(key: K): boolean;
  keySet(): JavaCollection<K>;
  values(): JavaCollection<V>;
}

/** What may be given where Java takes a `Map`. */
export type MapLike<K, V> = JavaMap<K, V> | ReadonlyMap<K, V> | { readonly [key: string]: V };

/** Anything that text can be printed to. */
export interface Appendable {
  append(text: string): unknown;
}

/** Text that grows, for the `printTo` methods. */
export declare class StringBuilder extends JavaObject implements Appendable {
  constructor(text?: string);
  /** Appends the value as text. */
  append(value: unknown): this;
  length(): number;
  setLength(length: number): void;
}

/** Text that grows, for the `printTo` methods. A printer of your own is given one. */
export declare class StringBuffer extends JavaObject implements Appendable {
  constructor(text?: string);
  /** Appends the value as text. */
  append(value: unknown): this;
  length(): number;
  setLength(length: number): void;
}

/** `java.util.TimeZone`, as far as Joda-Time's results need it. */
export interface TimeZone extends JavaObject {
  getID(): string;
  getRawOffset(): number;
  getOffset(date: number | bigint): number;
  inDaylightTime(date: Date): boolean;
}

/** `java.util.Calendar`, as far as Joda-Time's results need it. */
export interface Calendar extends JavaObject {
  /** The value of a field, by Java's number for it: 1 is the year, 2 the month from zero, 5 the day of the month. */
  get(field: number): number;
  getTime(): Date;
  getTimeInMillis(): Long;
  getTimeZone(): TimeZone;
}

/** `java.util.GregorianCalendar`, as far as Joda-Time's results need it. */
export interface GregorianCalendar extends Calendar {
  getGregorianChange(): Date;
}

/** A language, with an optional country and variant. Methods that take one also take a tag or an `Intl.Locale`. */
export declare class Locale extends JavaObject {
  static readonly ROOT: Locale;
  static readonly ENGLISH: Locale;
  static readonly FRENCH: Locale;
  static readonly GERMAN: Locale;
  static readonly ITALIAN: Locale;
  static readonly JAPANESE: Locale;
  static readonly KOREAN: Locale;
  static readonly CHINESE: Locale;
  static readonly SIMPLIFIED_CHINESE: Locale;
  static readonly TRADITIONAL_CHINESE: Locale;
  static readonly FRANCE: Locale;
  static readonly GERMANY: Locale;
  static readonly ITALY: Locale;
  static readonly JAPAN: Locale;
  static readonly KOREA: Locale;
  static readonly UK: Locale;
  static readonly US: Locale;
  static readonly CANADA: Locale;
  static readonly CANADA_FRENCH: Locale;
  static readonly CHINA: Locale;
  static readonly PRC: Locale;
  static readonly TAIWAN: Locale;
  /** Takes the codes as they are, like Java. For a tag such as `"fr-CA"` use {@link Locale.forLanguageTag}. */
  constructor(language: string, country?: string, variant?: string);
  /** The locale of a BCP 47 tag. As in Java, the first ill-formed subtag and all after it are ignored. */
  static forLanguageTag(languageTag: string): Locale;
  /** The host's locale, until {@link Locale.setDefault} is called. */
  static getDefault(): Locale;
  /** Sets the locale that is used where none is given. */
  static setDefault(newLocale: Locale | string | Intl.Locale): void;
  /** The languages with a two-letter code that the host has text for. */
  static getAvailableLocales(): Locale[];
  getLanguage(): string;
  getScript(): string;
  getCountry(): string;
  getVariant(): string;
  hasExtensions(): boolean;
  /** The BCP 47 tag, which {@link Locale.forLanguageTag} and `Intl` read. */
  toLanguageTag(): string;
  /** The BCP 47 tag. */
  toJSON(): string;
}

/** How a division rounds: `java.math.RoundingMode`. */
export declare class RoundingMode extends JavaObject {
  /** Away from zero. */
  static readonly UP: RoundingMode;
  /** Towards zero. */
  static readonly DOWN: RoundingMode;
  /** Towards positive infinity. */
  static readonly CEILING: RoundingMode;
  /** Towards negative infinity. */
  static readonly FLOOR: RoundingMode;
  /** To the nearest, and a tie away from zero. */
  static readonly HALF_UP: RoundingMode;
  /** To the nearest, and a tie towards zero. */
  static readonly HALF_DOWN: RoundingMode;
  /** To the nearest, and a tie to the even neighbour. */
  static readonly HALF_EVEN: RoundingMode;
  /** Throws an {@link ArithmeticException} unless the result is exact. */
  static readonly UNNECESSARY: RoundingMode;
  private constructor();
  static values(): RoundingMode[];
  static valueOf(name: string): RoundingMode;
  name(): string;
  ordinal(): number;
}

/** The base of Java's exceptions. Its `name` is the simple name of the class. */
export declare class Throwable extends Error {
  constructor(message?: string | null, cause?: Error | null);
  constructor(cause: Throwable);
  /** Unlike `message`, this is null where there is none. */
  getMessage(): string | null;
  getCause(): Throwable | null;
  getClass(): Class;
}

export declare class Exception extends Throwable {}

export declare class RuntimeException extends Exception {}

/** A result does not fit its `int` or `long`, or a division is by zero. */
export declare class ArithmeticException extends RuntimeException {}

/** Values of different kinds were compared. */
export declare class ClassCastException extends RuntimeException {}

/** An argument has the right type and a wrong value: text that does not parse, an unknown zone. */
export declare class IllegalArgumentException extends RuntimeException {}

export declare class NumberFormatException extends IllegalArgumentException {}

/** An object is not in the state that the call needs. */
export declare class IllegalStateException extends RuntimeException {}

/** A field index is out of range. */
export declare class IndexOutOfBoundsException extends RuntimeException {}

export declare class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}

export declare class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}

/** Null was given where it has no meaning. */
export declare class NullPointerException extends RuntimeException {}

/** The object cannot do this: a formatter that only prints was asked to parse, say. */
export declare class UnsupportedOperationException extends RuntimeException {}
