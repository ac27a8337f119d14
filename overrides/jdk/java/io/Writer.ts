import { stringOf } from "../../../runtime/text.ts";
import { char, type int, type JavaType } from "../../../runtime/types.ts";
import { Appendable } from "../lang/Appendable.ts";
import { type CharSequence, substring } from "../lang/CharSequence.ts";
import { JavaObject } from "../lang/Object.ts";
import { fromChars, toCharArray } from "../lang/strings.ts";
import { IndexOutOfBoundsException } from "../lang/Throwable.ts";
import { Closeable } from "./Closeable.ts";

export abstract class Writer extends JavaObject implements Appendable, Closeable {
  static override readonly $name: string = "java.io.Writer";
  static override readonly $interfaces: readonly JavaType[] = [Appendable, Closeable];

  abstract write$chars$int$int(chars: char[], offset: int, count: int): void;
  abstract flush(): void;
  abstract close(): void;

  write$int(code: int): void {
    this.write$chars([code & 0xffff]);
  }

  write$chars(chars: char[]): void {
    this.write$chars$int$int(chars, 0, chars.length);
  }

  write$String(text: string): void {
    this.write$chars(toCharArray(text));
  }

  append$char(code: char): this {
    this.write$int(code);
    return this;
  }

  append$CharSequence(text: CharSequence): this {
    this.write$String(stringOf(text));
    return this;
  }

  append$CharSequence$int$int(text: CharSequence, start: int, end: int): this {
    this.write$String(substring(stringOf(text), start, end));
    return this;
  }
}

/** What `StringWriter` and `CharArrayWriter` share. */
export class MemoryWriter extends Writer {
  $text: string = "";

  write$chars$int$int(chars: char[], offset: int, count: int): void {
    if (offset < 0 || count < 0 || offset + count > chars.length) throw new IndexOutOfBoundsException();
    this.$text += fromChars(chars, offset, count);
  }

  flush(): void {}

  close(): void {}

  override toString(): string {
    return this.$text;
  }
}

export class StringWriter extends MemoryWriter {
  static override readonly $name: string = "java.io.StringWriter";

  override write$String(text: string): void {
    this.$text += text;
  }
}

export class CharArrayWriter extends MemoryWriter {
  static override readonly $name: string = "java.io.CharArrayWriter";

  reset(): void {
    this.$text = "";
  }
}
