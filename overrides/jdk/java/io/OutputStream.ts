import { elementAt } from "../../../runtime/arrays.ts";
import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { decode } from "../lang/charsets.ts";
import { JavaObject } from "../lang/Object.ts";
import { Closeable } from "./Closeable.ts";

export abstract class OutputStream extends JavaObject implements Closeable {
  static override readonly $name: string = "java.io.OutputStream";
  static override readonly $interfaces: readonly JavaType[] = [Closeable];

  abstract write$int(value: int): void;

  write$bytes(bytes: byte[]): void {
    this.write$bytes$int$int(bytes, 0, bytes.length);
  }

  write$bytes$int$int(bytes: byte[], offset: int, count: int): void {
    for (let index = 0; index < count; index++) this.write$int(elementAt(bytes, offset + index));
  }

  flush(): void {}

  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  static override readonly $name: string = "java.io.ByteArrayOutputStream";

  readonly #bytes: byte[] = [];

  constructor();
  constructor(capacity: int);
  constructor() {
    super();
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
