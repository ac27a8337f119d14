import type { short, int, JavaType } from "../../../runtime/types.ts";
import { Comparable } from "./Comparable.ts";
import { parseNarrow } from "./integer-text.ts";
import { IntBox } from "./Number.ts";
import { type Class, primitiveClass } from "./Object.ts";

const cache: Short[] = [];

export class Short extends IntBox implements Comparable<Short> {
  static override readonly $name: string = "java.lang.Short";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly MIN_VALUE: short = -32768;
  static readonly MAX_VALUE: short = 32767;
  static readonly SIZE$: int = 16;
  static readonly BYTES$: int = 2;

  constructor(value: short);
  constructor(text: string);
  constructor(value: short | string) {
    super();
    this.$value = typeof value === "string" || value === null ? parseNarrow(value, 10, 32767) : value;
  }

  static get TYPE$(): Class<Short> {
    return primitiveClass("short");
  }

  static override valueOf(value: short): Short {
    return value < -128 || value > 127 ? new Short(value) : (cache[value + 128] ??= new Short(value));
  }

  static valueOf$String(text: string): Short {
    return Short.valueOf(Short.parseShort$(text));
  }

  static parseShort$(text: string, radix: int = 10): short {
    return parseNarrow(text, radix, 32767);
  }

  static toString$short(value: short): string {
    return `${value}`;
  }

  static toUnsignedInt$(value: short): int {
    return value & 65535;
  }

  static hashCode$short(value: short): int {
    return value;
  }

  static compare$(a: short, b: short): int {
    return a - b;
  }

  compareTo(other: Short): int {
    return this.$value - other.$value;
  }
}
