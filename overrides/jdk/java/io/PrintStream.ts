import { doubleToString, floatToString } from "../../../runtime/floating-text.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { charToString, stringOf } from "../../../runtime/text.ts";
import { char, type double, type float, type int, type long } from "../../../runtime/types.ts";
import { encode } from "../lang/charsets.ts";
import { formatParts } from "../lang/formatting.ts";
import { fromChars } from "../lang/strings.ts";
import { Locale } from "../util/Locale.ts";
import { FilterOutputStream, type OutputStream } from "./OutputStream.ts";

export class PrintStream extends FilterOutputStream {
  static override readonly $name: string = "java.io.PrintStream";

  private isClosed: boolean = false;

  constructor(target: OutputStream) {
    super(nonNull(target));
  }

  print$String(text: string): void {
    if (!this.isClosed) this.$target.write$bytes(encode(text ?? "null", "UTF-8"));
  }

  override close(): void {
    this.isClosed = true;
    super.close();
  }

  println$String(text: string = ""): void {
    this.print$String(`${text}\n`);
  }

  /** @varargs */
  printf$(format: string, args: unknown[]): PrintStream {
    return this.printf$Locale(Locale.getDefault(), format, args);
  }

  /** @varargs */
  printf$Locale(locale: Locale, format: string, args: unknown[]): PrintStream {
    if (this.isClosed) return this;
    for (const part of formatParts(format, args, locale)) this.print$String(part);
    return this;
  }

  /** @varargs */
  format$(format: string, args: unknown[]): PrintStream {
    return this.printf$(format, args);
  }

  print$Object(value: unknown): void {
    this.print$String(stringOf(value));
  }

  println$Object(value: unknown): void {
    this.println$String(stringOf(value));
  }

  print$boolean(value: boolean): void {
    this.print$String(`${value}`);
  }

  println$boolean(value: boolean): void {
    this.println$String(`${value}`);
  }

  print$char(value: char): void {
    this.print$String(charToString(value));
  }

  println$char(value: char): void {
    this.println$String(charToString(value));
  }

  print$chars(value: char[]): void {
    this.print$String(fromChars(value));
  }

  println$chars(value: char[]): void {
    this.println$String(fromChars(value));
  }

  print$long(value: long): void {
    this.print$String(`${value}`);
  }

  println$long(value: long): void {
    this.println$String(`${value}`);
  }

  print$int(value: int): void {
    this.print$String(`${value}`);
  }

  println$int(value: int): void {
    this.println$String(`${value}`);
  }

  print$float(value: float): void {
    this.print$String(floatToString(value));
  }

  println$float(value: float): void {
    this.println$String(floatToString(value));
  }

  print$double(value: double): void {
    this.print$String(doubleToString(value));
  }

  println$double(value: double): void {
    this.println$String(doubleToString(value));
  }
}
