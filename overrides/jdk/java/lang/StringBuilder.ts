import { doubleToString, floatToString } from "../../../runtime/floating-text.ts";
import { compareStrings } from "../../../runtime/natives.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { stringOf } from "../../../runtime/text.ts";
import type { char, double, float, int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Appendable } from "./Appendable.ts";
import { asSequence, CharSequence } from "./CharSequence.ts";
import { Comparable } from "./Comparable.ts";
import { JavaObject } from "./Object.ts";
import { checkCharIndex, fromChars, fromCodePoint, lastIndexOf } from "./strings.ts";
import { IndexOutOfBoundsException, NegativeArraySizeException, StringIndexOutOfBoundsException } from "./Throwable.ts";

function initialText(initial: int | string | CharSequence): string {
  if (typeof initial !== "number") return initial.toString();
  if (initial < 0) throw new NegativeArraySizeException(`${initial}`);
  return "";
}

/** What `StringBuilder` and `StringBuffer` share. Engines join strings lazily, so one string is the cheapest buffer. */
export abstract class TextBuilder extends JavaObject implements Appendable, CharSequence {
  declare $text: string;

  constructor();
  constructor(capacity: int);
  constructor(text: string);
  constructor(text: CharSequence);
  constructor(initial: int | string | CharSequence = 0) {
    super();
    this.$text = typeof initial === "number" && initial >= 0 ? "" : initialText(initial);
  }

  /** @internal For JavaScript callers, such as a printer of the user's. */
  append(value: unknown): this {
    return this.append$Object(value);
  }

  append$String(text: string): this {
    this.$text += text;
    return this;
  }

  append$char(code: char): this {
    this.$text += String.fromCharCode(code);
    return this;
  }

  append$int(value: int): this {
    this.$text += value;
    return this;
  }

  append$long(value: long): this {
    this.$text += value;
    return this;
  }

  append$boolean(value: boolean): this {
    this.$text += value;
    return this;
  }

  append$float(value: float): this {
    return this.append$String(floatToString(value));
  }

  append$double(value: double): this {
    return this.append$String(doubleToString(value));
  }

  append$Object(value: unknown): this {
    return this.append$String(stringOf(value));
  }

  append$CharSequence(text: CharSequence): this {
    return this.append$String(stringOf(text));
  }

  append$CharSequence$int$int(sequence: CharSequence, start: int, end: int): this {
    const text = stringOf(sequence);
    if (start < 0 || start > end || end > text.length) {
      throw new IndexOutOfBoundsException(`start ${start}, end ${end}, length ${text.length}`);
    }
    return this.append$String(text.slice(start, end));
  }

  append$chars(chars: char[]): this;
  append$chars(chars: char[], offset: int, count: int): this;
  append$chars(chars: char[], offset: int = 0, count: int = chars.length): this {
    return this.append$CharSequence$int$int(asSequence(fromChars(chars)), offset, offset + count);
  }

  appendCodePoint$(code: int): this {
    return this.append$String(fromCodePoint(code));
  }

  insert$String(offset: int, text: string): this {
    const old = this.$text;
    if (offset < 0 || offset > old.length)
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${old.length}`);
    this.$text = old.slice(0, offset) + text + old.slice(offset);
    return this;
  }

  insert$char(offset: int, code: char): this {
    return this.insert$String(offset, String.fromCharCode(code));
  }

  insert$int(offset: int, value: int): this {
    return this.insert$String(offset, `${value}`);
  }

  insert$long(offset: int, value: long): this {
    return this.insert$String(offset, `${value}`);
  }

  insert$boolean(offset: int, value: boolean): this {
    return this.insert$String(offset, `${value}`);
  }

  insert$float(offset: int, value: float): this {
    return this.insert$String(offset, floatToString(value));
  }

  insert$double(offset: int, value: double): this {
    return this.insert$String(offset, doubleToString(value));
  }

  insert$chars(offset: int, chars: char[]): this {
    return this.insert$String(offset, fromChars(chars));
  }

  insert$Object(offset: int, value: unknown): this {
    return this.insert$String(offset, stringOf(value));
  }

  replace$(start: int, end: int, text: string): this {
    const old = this.$text;
    const removed = this.substring$(start, Math.min(end, old.length));
    this.$text = old.slice(0, start) + nonNull(text) + old.slice(start + removed.length);
    return this;
  }

  delete$(start: int, end: int): this {
    return this.replace$(start, end, "");
  }

  deleteCharAt$(index: int): this {
    return this.replace$(checkCharIndex(index, this.$text.length), index + 1, "");
  }

  setCharAt$(index: int, code: char): void {
    this.replace$(checkCharIndex(index, this.$text.length), index + 1, String.fromCharCode(code));
  }

  reverse$(): this {
    this.$text = Array.from(this.$text).reverse().join("");
    return this;
  }

  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.$text = this.$text.slice(0, length).padEnd(length, "\0");
  }

  /** There is no buffer to size. */
  ensureCapacity$(_capacity: int): void {}

  length(): int {
    return this.$text.length;
  }

  isEmpty$(): boolean {
    return this.$text === "";
  }

  charAt(index: int): char {
    return this.$text.charCodeAt(checkCharIndex(index, this.$text.length));
  }

  substring$(start: int, end: int = this.$text.length): string {
    const length = this.$text.length;
    if (start >= 0 && start <= end && end <= length) return this.$text.slice(start, end);
    throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${length}`);
  }

  subSequence(start: int, end: int): CharSequence {
    return asSequence(this.substring$(start, end));
  }

  indexOf$(part: string, from: int = 0): int {
    return this.$text.indexOf(nonNull(part), from);
  }

  lastIndexOf$(part: string, from: int = this.$text.length): int {
    return lastIndexOf(this.$text, part, from);
  }

  override toString(): string {
    return this.$text;
  }
}

export class StringBuilder extends TextBuilder implements Serializable, Comparable<StringBuilder> {
  static override readonly $name: string = "java.lang.StringBuilder";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable, CharSequence, Appendable];

  compareTo(other: StringBuilder): int {
    return compareStrings(this.$text, other.$text);
  }
}

export class StringBuffer extends TextBuilder implements Serializable, Comparable<StringBuffer> {
  static override readonly $name: string = "java.lang.StringBuffer";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable, CharSequence, Appendable];

  compareTo(other: StringBuffer): int {
    return compareStrings(this.$text, other.$text);
  }
}
