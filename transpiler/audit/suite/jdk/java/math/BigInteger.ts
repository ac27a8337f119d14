import { JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { ArithmeticException } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { longOf } from "../../../../../../overrides/runtime/long-wide.ts";
import type { int, long } from "../../../../../../overrides/runtime/types.ts";

export class BigInteger extends JavaObject {
  static override readonly $name: string = "java.math.BigInteger";

  private readonly value: bigint;

  private constructor(value: bigint) {
    super();
    this.value = value;
  }

  static override valueOf(value: long): BigInteger {
    return new BigInteger(BigInt(value));
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  divide(other: BigInteger): BigInteger {
    if (other.value === 0n) throw new ArithmeticException("BigInteger divide by zero");
    return new BigInteger(this.value / other.value);
  }

  compareTo(other: BigInteger): int {
    return Math.sign(Number(this.value - other.value));
  }

  longValue(): long {
    return longOf(BigInt.asIntN(64, this.value));
  }

  override equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  override toString(): string {
    return `${this.value}`;
  }
}
