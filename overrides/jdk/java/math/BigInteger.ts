import { longOf } from "../../../runtime/long-wide.ts";
import type { double, float, int, JavaType, long } from "../../../runtime/types.ts";
import { withAsciiDigits } from "../lang/characters.ts";
import { Comparable } from "../lang/Comparable.ts";
import { JavaNumber } from "../lang/Number.ts";
import { ArithmeticException, NumberFormatException } from "../lang/Throwable.ts";
import { magnitudeOf } from "./rounding.ts";

export const bigIntegerOf = (value: bigint): BigInteger => new BigInteger(value as never);

function parse(text: string): bigint {
  const plain = withAsciiDigits(text);
  if (/^[-+]?\d+$/.test(plain)) return BigInt(plain);
  if (/.[-+]/s.test(text)) throw new NumberFormatException("Illegal embedded sign character");
  throw new NumberFormatException(/^[-+]?$/.test(text) ? "Zero length BigInteger" : `For input string: "${text}"`);
}

function divisor(value: BigInteger): bigint {
  const $digits = value.$digits;
  if ($digits === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return $digits;
}

let constants: BigInteger[] | undefined;
const constant = (index: int): BigInteger => (constants ??= [0n, 1n, 2n, 10n].map(bigIntegerOf))[index];

export class BigInteger extends JavaNumber implements Comparable<BigInteger> {
  static override readonly $name: string = "java.math.BigInteger";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];

  readonly $digits: bigint;

  constructor(text: string);
  constructor(value: string | bigint) {
    super();
    this.$digits = typeof value === "bigint" ? value : parse(value);
  }

  static get ZERO$(): BigInteger {
    return constant(0);
  }

  static get ONE$(): BigInteger {
    return constant(1);
  }

  static get TWO$(): BigInteger {
    return constant(2);
  }

  static get TEN$(): BigInteger {
    return constant(3);
  }

  static valueOf$(value: long): BigInteger {
    return bigIntegerOf(BigInt(value));
  }

  add(other: BigInteger): BigInteger {
    return bigIntegerOf(this.$digits + other.$digits);
  }

  subtract$(other: BigInteger): BigInteger {
    return bigIntegerOf(this.$digits - other.$digits);
  }

  multiply$(other: BigInteger): BigInteger {
    return bigIntegerOf(this.$digits * other.$digits);
  }

  divide(other: BigInteger): BigInteger {
    return bigIntegerOf(this.$digits / divisor(other));
  }

  remainder$(other: BigInteger): BigInteger {
    return bigIntegerOf(this.$digits % divisor(other));
  }

  mod$(other: BigInteger): BigInteger {
    const modulus = other.$digits;
    if (modulus <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
    return bigIntegerOf(((this.$digits % modulus) + modulus) % modulus);
  }

  pow$(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return bigIntegerOf(this.$digits ** BigInt(exponent));
  }

  gcd$(other: BigInteger): BigInteger {
    let [a, b] = [this.$digits, other.$digits];
    while (b !== 0n) [a, b] = [b, a % b];
    return bigIntegerOf(magnitudeOf(a));
  }

  negate$(): BigInteger {
    return bigIntegerOf(-this.$digits);
  }

  abs$(): BigInteger {
    return bigIntegerOf(magnitudeOf(this.$digits));
  }

  shiftLeft$(distance: int): BigInteger {
    return bigIntegerOf(this.$digits << BigInt(distance));
  }

  shiftRight$(distance: int): BigInteger {
    return bigIntegerOf(this.$digits >> BigInt(distance));
  }

  min$(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  max$(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  divideAndRemainder$(other: BigInteger): BigInteger[] {
    return [this.divide(other), this.remainder$(other)];
  }

  intValueExact$(): int {
    if (this.bitLength$() > 31) throw new ArithmeticException("BigInteger out of int range");
    return this.intValue();
  }

  longValueExact$(): long {
    if (this.bitLength$() > 63) throw new ArithmeticException("BigInteger out of long range");
    return this.longValue();
  }

  signum$(): int {
    return Math.sign(Number(this.$digits));
  }

  bitLength$(): int {
    const bits = this.$digits < 0n ? ~this.$digits : this.$digits;
    return bits === 0n ? 0 : bits.toString(2).length;
  }

  compareTo(other: BigInteger): int {
    return this.subtract$(other).signum$();
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.$digits));
  }

  longValue(): long {
    return longOf(BigInt.asIntN(64, this.$digits));
  }

  floatValue(): float {
    // Folding the low bits into one keeps the value from being rounded twice.
    const [size, dropped] = [magnitudeOf(this.$digits), BigInt(Math.max(0, this.bitLength$() - 50))];
    const kept = (size >> dropped) | BigInt(size % (1n << dropped) !== 0n);
    return Math.fround(this.signum$() * Number(kept << dropped));
  }

  doubleValue(): double {
    return Number(this.$digits);
  }

  override equals(other: unknown): boolean {
    return other instanceof BigInteger && other.$digits === this.$digits;
  }

  override hashCode(): int {
    let [hash, weight] = [0, 1];
    for (let rest = magnitudeOf(this.$digits); rest > 0n; rest >>= 32n) {
      hash = (hash + Math.imul(Number(rest & 0xffffffffn), weight)) | 0;
      weight = Math.imul(weight, 31);
    }
    return Math.imul(hash, this.signum$());
  }

  override toString(): string {
    return `${this.$digits}`;
  }

  toString$radix(radix: int): string {
    return this.$digits.toString(radix >= 2 && radix <= 36 ? radix : 10);
  }
}
