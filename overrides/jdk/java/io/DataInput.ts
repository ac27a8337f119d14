import { JavaInterface } from "../../../runtime/interface.ts";
import { longOf } from "../../../runtime/long-wide.ts";
import type { byte, int, JavaType, long, short } from "../../../runtime/types.ts";
import { InputStream } from "./InputStream.ts";
import { EOFException, UTFDataFormatException } from "./IOException.ts";

export interface DataInput {
  readBoolean(): boolean;
  readByte(): byte;
  readUnsignedByte(): int;
  readShort(): short;
  readUnsignedShort(): int;
  readInt(): int;
  readLong(): long;
  readUTF(): string;
}

export abstract class DataInput extends JavaInterface {
  static override readonly $name: string = "java.io.DataInput";
}

/** Big-endian values from the bytes that `read` gives. */
export abstract class DataSource extends InputStream implements DataInput {
  readUnsignedByte(): int {
    const value = this.read();
    if (value < 0) throw new EOFException();
    return value;
  }

  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  readByte(): byte {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  readUnsignedShort(): int {
    return (this.readUnsignedByte() << 8) | this.readUnsignedByte();
  }

  readShort(): short {
    return (this.readUnsignedShort() << 16) >> 16;
  }

  readInt(): int {
    return (this.readUnsignedShort() << 16) | this.readUnsignedShort();
  }

  readLong(): long {
    // Not by `longAdd`: once a bigint has left that, V8 boxes its result wherever it is inlined.
    return longOf((BigInt(this.readInt()) << 32n) + BigInt(this.readInt() >>> 0));
  }

  readUTF(): string {
    const bytes = Array.from({ length: this.readUnsignedShort() }, () => this.readUnsignedByte());
    let text = "";
    for (let index = 0; index < bytes.length;) {
      const first = bytes[index++];
      const more = first < 0x80 ? 0 : first < 0xe0 ? 1 : 2;
      const rest = bytes.slice(index, (index += more));
      if (first >> 6 === 2 || first >= 0xf0 || rest.length < more || rest.some((each) => each >> 6 !== 2)) {
        throw new UTFDataFormatException(`malformed input around byte ${index - more - 1}`);
      }
      text += String.fromCharCode(rest.reduce((code, each) => (code << 6) | (each & 63), more ? first & 31 : first));
    }
    return text;
  }
}

export class DataInputStream extends DataSource {
  static override readonly $name: string = "java.io.DataInputStream";
  static override readonly $interfaces: readonly JavaType[] = [DataInput];

  readonly #source: InputStream;

  constructor(source: InputStream) {
    super();
    this.#source = source;
  }

  read(): int {
    return this.#source.read();
  }

  override close(): void {
    this.#source.close();
  }
}
