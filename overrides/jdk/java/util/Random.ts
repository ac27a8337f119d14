import { longOf } from "../../../runtime/long-wide.ts";
import type { double, float, int, long } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";

const MULTIPLIER = 0x5deece66dn;

/** The linear congruential generator that the Javadoc specifies, so a seed gives the JVM's sequence. */
export class Random extends JavaObject {
  static override readonly $name: string = "java.util.Random";

  private state: bigint = 0n;

  constructor(seed?: long) {
    super();
    this.setSeed(typeof seed === "number" || typeof seed === "bigint" ? seed : Math.floor(Math.random() * 2 ** 48));
  }

  setSeed(seed: long): void {
    this.state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
  }

  protected next(bits: int): int {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - bits)) | 0;
  }

  nextInt(): int {
    return this.next(32);
  }

  nextInt$bound(bound: int): int {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & -bound) === bound) return Math.floor((bound * this.next(31)) / 2 ** 31);
    // A draw from the last, incomplete run of `bound` values would favour small results.
    const limit = 2 ** 31 - (2 ** 31 % bound);
    for (;;) {
      const draw = this.next(31);
      if (draw < limit) return draw % bound;
    }
  }

  nextLong(): long {
    return longOf(BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32))));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(): double {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }
}
