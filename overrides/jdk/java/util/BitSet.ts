import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { IndexOutOfBoundsException, NegativeArraySizeException } from "../lang/Throwable.ts";

function checked(index: int, name: string): int {
  if (index < 0) throw new IndexOutOfBoundsException(`${name} < 0: ${index}`);
  return index;
}

export class BitSet extends JavaObject {
  static override readonly $name: string = "java.util.BitSet";

  readonly #words: int[] = [];

  constructor(capacity: int = 0) {
    super();
    if (capacity < 0) throw new NegativeArraySizeException(`nbits < 0: ${capacity}`);
  }

  get(index: int): boolean {
    return ((this.#words[checked(index, "bitIndex") >> 5] >> index) & 1) === 1;
  }

  set(index: int, value: boolean = true): void {
    if (this.get(index) === value) return;
    while (this.#words.length <= index >> 5) this.#words.push(0);
    this.#words[index >> 5] ^= 1 << index;
  }

  set$range(from: int, to: int, value: boolean = true): void {
    if (checked(from, "fromIndex") > checked(to, "toIndex")) {
      throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
    }
    for (let index = from; index < to; index++) this.set(index, value);
  }

  clear(): void {
    this.#words.length = 0;
  }

  clear$at(index: int): void {
    this.set(index, false);
  }

  flip$(index: int): void {
    this.set(index, !this.get(index));
  }

  and$(other: BitSet): void {
    nonNull(other);
    for (const index of this.#members()) this.set(index, other.get(index));
  }

  or$(other: BitSet): void {
    for (const index of other.#members()) this.set(index);
  }

  xor$(other: BitSet): void {
    for (const index of other.#members()) this.flip$(index);
  }

  nextSetBit$(from: int): int {
    for (let index = checked(from, "fromIndex"); index >> 5 < this.#words.length; index++) {
      if (this.get(index)) return index;
    }
    return -1;
  }

  nextClearBit$(from: int): int {
    let index = checked(from, "fromIndex");
    while (this.get(index)) index++;
    return index;
  }

  cardinality$(): int {
    return this.#members().length;
  }

  length(): int {
    const last = this.#words.findLastIndex((word) => word !== 0);
    return last < 0 ? 0 : 32 * (last + 1) - Math.clz32(this.#words[last]);
  }

  isEmpty(): boolean {
    return this.length() === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof BitSet && other.toString() === this.toString();
  }

  override hashCode(): int {
    // The Javadoc's formula, over words of 64 bits.
    let hash = 1234n;
    for (let index = 0; index < this.#words.length; index += 2) {
      const word = (BigInt(this.#words[index + 1] ?? 0) << 32n) | BigInt(this.#words[index] >>> 0);
      hash ^= word * BigInt(index / 2 + 1);
    }
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  override toString(): string {
    return `{${this.#members().join(", ")}}`;
  }

  #members(): int[] {
    const members: int[] = [];
    for (let index = this.nextSetBit$(0); index >= 0; index = this.nextSetBit$(index + 1)) members.push(index);
    return members;
  }
}
