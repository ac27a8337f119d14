import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { decode } from "../lang/charsets.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { Closeable } from "./Closeable.ts";
import { checkSpan } from "./ranges.ts";

export abstract class OutputStream extends JavaObject implements Closeable {
  static override readonly $name: string = "java.io.OutputStream";
  static override readonly $interfaces: readonly JavaType[] = [Closeable];

  abstract write$int(value: int): void;

  write$bytes(bytes: byte[]): void {
    this.write$bytes$int$int(bytes, 0, bytes.length);
  }

  write$bytes$int$int(bytes: byte[], offset: int, count: int): void {
    checkSpan(offset, count, bytes.length);
    for (let index = 0; index < count; index++) this.write$int(bytes[offset + index]);
  }

  flush(): void {}

  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  static override readonly $name: string = "java.io.ByteArrayOutputStream";

  readonly #bytes: byte[] = [];

  constructor();
  constructor(capacity: int);
  constructor(capacity: int = 0) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Negative initial size: ${capacity}`);
  }

  write$int(value: int): void {
    this.#bytes.push((value << 24) >> 24);
  }

  size(): int {
    return this.#bytes.length;
  }

  toByteArray(): byte[] {
    return [...this.#bytes];
  }

  override toString(): string {
    return decode(this.#bytes, "UTF-8");
  }
}

/** A stream that passes its bytes on to another. */
export class FilterOutputStream extends OutputStream {
  static override readonly $name: string = "java.io.FilterOutputStream";

  readonly $target: OutputStream;

  constructor(target: OutputStream) {
    super();
    this.$target = target;
  }

  write$int(value: int): void {
    this.$target.write$int(value);
  }

  override flush(): void {
    this.$target.flush();
  }

  override close(): void {
    this.flush();
    this.$target.close();
  }
}
