import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { parseNarrow } from "./integer-text.ts";
import { IntBox } from "./Number.ts";
import { type Class, primitiveClass } from "./Object.ts";

const cache: Byte[] = [];

export class Byte extends IntBox implements Comparable<Byte> {
  static override readonly $name: string = "java.lang.Byte";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: byte = -128;
  static readonly MAX_VALUE: byte = 127;
  static readonly SIZE$: int = 8;
  static readonly BYTES$: int = 1;

  constructor(value: byte);
  constructor(text: string);
  constructor(value: byte | string) {
    super();
    this.$value = typeof value === "string" || value === null ? parseNarrow(value, 10, 127) : value;
  }

  static get TYPE$(): Class<Byte> {
    return primitiveClass("byte");
  }

  static override valueOf(value: byte): Byte {
    return (cache[value + 128] ??= new Byte(value));
  }

  static valueOf$String(text: string): Byte {
    return Byte.valueOf(Byte.parseByte$(text));
  }

  static parseByte$(text: string, radix: int = 10): byte {
    return parseNarrow(text, radix, 127);
  }

  static toString$byte(value: byte): string {
    return `${value}`;
  }

  static toUnsignedInt$(value: byte): int {
    return value & 255;
  }

  static hashCode$byte(value: byte): int {
    return value;
  }

  static compare$(a: byte, b: byte): int {
    return a - b;
  }

  compareTo(other: Byte): int {
    return this.$value - other.$value;
  }
}
