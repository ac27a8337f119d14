import type { byte, double, float, int, JavaType, long, short } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "./Comparable.ts";
import { JavaObject } from "./Object.ts";

export abstract class JavaNumber extends JavaObject implements Serializable {
  static override readonly $name: string = "java.lang.Number";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  abstract intValue(): int;
  abstract longValue(): long;
  abstract floatValue(): float;
  abstract doubleValue(): double;

  shortValue(): short {
    return (this.intValue() << 16) >> 16;
  }

  byteValue(): byte {
    return (this.intValue() << 24) >> 24;
  }
}

/** What `Integer`, `Short` and `Byte` share. */
export abstract class IntBox extends JavaNumber {
  static override readonly $interfaces: readonly JavaType[] = [Comparable];

  declare $value: int;

  intValue(): int {
    return this.$value;
  }

  longValue(): long {
    return this.$value;
  }

  floatValue(): float {
    return Math.fround(this.$value);
  }

  doubleValue(): double {
    return this.$value;
  }

  override equals(other: unknown): boolean {
    return other instanceof IntBox && other.constructor === this.constructor && other.$value === this.$value;
  }

  override hashCode(): int {
    return this.$value;
  }

  override toString(): string {
    return `${this.$value}`;
  }
}
