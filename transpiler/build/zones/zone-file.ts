/** Readers for the two kinds of file that Joda's zone compiler writes. */

export interface Transition {
  millis: number;
  wall: number;
  standard: number;
  name: number;
}

export interface TransitionFile {
  kind: number;
  names: string[];
  transitions: Transition[];
  /** What follows the transitions: the yearly rule, if there is one. */
  rest: Uint8Array;
}

class ByteReader {
  private position = 0;
  private readonly bytes: Buffer;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes);
  }

  take(size: number): Buffer {
    return this.bytes.subarray(this.position, (this.position += size));
  }

  unsigned(size: number): number {
    return this.take(size).readUIntBE(0, size);
  }

  texts(): string[] {
    return Array.from({ length: this.unsigned(2) }, () => this.take(this.unsigned(2)).toString());
  }

  millis(): number {
    const form = this.bytes[this.position] >> 6;
    if (form === 3) return Number(this.take(9).readBigInt64BE(1));
    const size = [1, 4, 5][form];
    return Number(BigInt.asIntN(size * 8 - 2, BigInt(this.unsigned(size)))) * [1_800_000, 60_000, 1000][form];
  }
}

/** Undefined for a zone with a fixed offset. */
export function readTransitionFile(bytes: Uint8Array): TransitionFile | undefined {
  const reader = new ByteReader(bytes);
  const kind = reader.unsigned(1);
  if (!"CP".includes(String.fromCharCode(kind))) return undefined;
  const names = reader.texts();
  const transitions = Array.from({ length: reader.unsigned(4) }, () => ({
    millis: reader.millis(),
    wall: reader.millis(),
    standard: reader.millis(),
    name: reader.unsigned(names.length < 256 ? 1 : 2),
  }));
  return { kind, names, transitions, rest: reader.take(bytes.length) };
}

/** Each id with the id of the zone that it stands for, in the file's order. */
export function readZoneInfoMap(bytes: Uint8Array): Map<string, string> {
  const reader = new ByteReader(bytes);
  const pool = reader.texts();
  return new Map(
    Array.from({ length: reader.unsigned(2) }, () => [pool[reader.unsigned(2)], pool[reader.unsigned(2)]]),
  );
}
