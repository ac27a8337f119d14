import { longToInt } from "../../../runtime/conversions.ts";
import { JavaInterface } from "../../../runtime/interface.ts";
import { longShr } from "../../../runtime/long.ts";
import type { int, JavaType, long } from "../../../runtime/types.ts";
import { toCharArray } from "../lang/strings.ts";
import { UTFDataFormatException } from "./IOException.ts";
import { FilterOutputStream } from "./OutputStream.ts";

export interface DataOutput {
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeShort(value: int): void;
  writeInt(value: int): void;
  writeLong(value: long): void;
  writeUTF(text: string): void;
}

export abstract class DataOutput extends JavaInterface {
  static override readonly $name: string = "java.io.DataOutput";
}

/** Big-endian values as bytes for `write`. */
export abstract class DataSink extends FilterOutputStream implements DataOutput {
  writeBoolean(value: boolean): void {
    this.write$int(value ? 1 : 0);
  }

  writeByte(value: int): void {
    this.write$int(value);
  }

  writeShort(value: int): void {
    this.write$int(value >> 8);
    this.write$int(value);
  }

  writeInt(value: int): void {
    this.writeShort(value >> 16);
    this.writeShort(value);
  }

  writeLong(value: long): void {
    this.writeInt(longToInt(longShr(value, 32)));
    this.writeInt(longToInt(value));
  }

  /** Modified UTF-8: each half of a surrogate pair is encoded alone, and the null character takes two bytes. */
  writeUTF(text: string): void {
    const bytes = toCharArray(text).flatMap((code) => {
      if (code > 0 && code < 0x80) return [code];
      const last = 0x80 | (code & 63);
      return code < 0x800 ? [0xc0 | (code >> 6), last] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 63), last];
    });
    if (bytes.length > 0xffff) throw new UTFDataFormatException(`encoded string too long: ${bytes.length} bytes`);
    this.writeShort(bytes.length);
    this.write$bytes(bytes);
  }
}

export class DataOutputStream extends DataSink {
  static override readonly $name: string = "java.io.DataOutputStream";
  static override readonly $interfaces: readonly JavaType[] = [DataOutput];
}
