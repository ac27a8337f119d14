import { longToInt } from "../../../runtime/conversions.ts";
import { longOf } from "../../../runtime/long-wide.ts";
import { longUshr } from "../../../runtime/long.ts";
import type { byte, int, JavaType, long } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { digit } from "../lang/characters.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException, NumberFormatException } from "../lang/Throwable.ts";
import { md5 } from "./md5.ts";

function parseField(text: string, bits: int): bigint {
  const digits = text.replace(/^\+/, "");
  if (text === "") throw new NumberFormatException("");
  let value = 0n;
  for (let index = text.length - digits.length; index < text.length || digits === ""; index++) {
    const next = digit(text.charCodeAt(index), 16);
    value = value * 16n + BigInt(next);
    if (next < 0 || value >> 63n) throw new NumberFormatException(`Error at index ${index} in: "${text}"`);
  }
  return BigInt.asUintN(bits, value);
}

function fromBits(bits: bigint): UUID {
  return new UUID(longOf(bits >> 64n), longOf(bits));
}

/** Marks sixteen bytes with a version and the IETF variant. */
function fromBytes(bytes: Uint8Array, version: int): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return fromBits(bytes.reduce((bits, each) => (bits << 8n) | BigInt(each), 0n));
}

export class UUID extends JavaObject implements Serializable, Comparable<UUID> {
  static override readonly $name: string = "java.util.UUID";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable];

  private readonly high: long;
  private readonly low: long;

  constructor(mostSignificantBits: long, leastSignificantBits: long) {
    super();
    this.high = mostSignificantBits;
    this.low = leastSignificantBits;
  }

  static randomUUID(): UUID {
    return fromBytes(crypto.getRandomValues(new Uint8Array(16)), 4);
  }

  static nameUUIDFromBytes(name: byte[]): UUID {
    return fromBytes(md5(name), 3);
  }

  static fromString(text: string): UUID {
    if (text.length > 36) throw new IllegalArgumentException("UUID string too large");
    const fields = text.split("-");
    if (fields.length !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    return fromBits(
      [32, 16, 16, 16, 48].reduce((all, bits, i) => (all << BigInt(bits)) | parseField(fields[i], bits), 0n),
    );
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  version(): int {
    return (longToInt(this.high) >> 12) & 15;
  }

  variant(): int {
    const top = longToInt(longUshr(this.low, 61));
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  compareTo(other: UUID): int {
    return Long.compare$(this.high, other.high) || Long.compare$(this.low, other.low);
  }

  override equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return Long.hashCode$long(this.high) ^ Long.hashCode$long(this.low);
  }

  override toString(): string {
    const digits = [this.high, this.low].map((half) => Long.toHexString$(half).padStart(16, "0")).join("");
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  /** @internal */
  toJSON(): string {
    return this.toString();
  }
}
