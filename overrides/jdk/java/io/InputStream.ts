import { nonNull } from "../../../runtime/objects.ts";
import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { Closeable } from "./Closeable.ts";
import { checkSpan } from "./ranges.ts";

export abstract class InputStream extends JavaObject implements Closeable {
  static override readonly $name: string = "java.io.InputStream";
  static override readonly $interfaces: readonly JavaType[] = [Closeable];

  abstract read(): int;

  read$bytes(target: byte[]): int;
  read$bytes(target: byte[], offset: int, count: int): int;
  read$bytes(target: byte[], offset: int = 0, count: int = target.length): int {
    checkSpan(offset, count, target.length);
    let done = 0;
    for (let next; done < count && (next = this.read()) >= 0;) target[offset + done++] = (next << 24) >> 24;
    return done === 0 && count > 0 ? -1 : done;
  }

  close(): void {}
}

export class ByteArrayInputStream extends InputStream {
  static override readonly $name: string = "java.io.ByteArrayInputStream";

  readonly #bytes: ArrayLike<number>;
  #position = 0;

  constructor(bytes: byte[]);
  /** @internal */
  constructor(bytes: ArrayLike<number>);
  constructor(bytes: ArrayLike<number>) {
    super();
    this.#bytes = nonNull(bytes);
  }

  read(): int {
    return this.#position < this.#bytes.length ? this.#bytes[this.#position++] & 255 : -1;
  }

  available$(): int {
    return this.#bytes.length - this.#position;
  }
}
