import { doubleToInt } from "../../../runtime/conversions.ts";
import { doubleToString } from "../../../runtime/floating-text.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { double, float, int, JavaType, long } from "../../../runtime/types.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { JavaNumber } from "../lang/Number.ts";
import { ArithmeticException, IllegalArgumentException } from "../lang/Throwable.ts";
import { BigInteger, bigIntegerOf } from "./BigInteger.ts";
import {
  aligned,
  checkDigits,
  compareScaled,
  digitCount,
  exactQuotient,
  integralQuotient,
  powerInContext,
  quotientAtScale,
  quotientInContext,
  rescaled,
  roundedTo,
  type Scaled,
  stripped,
} from "./decimal-arithmetic.ts";
import { exactDecimal, parseDecimal, plainText, scientificText } from "./decimal-text.ts";
import { MathContext } from "./MathContext.ts";
import { magnitudeOf } from "./rounding.ts";
import { RoundingMode } from "./RoundingMode.ts";

const smallValues: BigDecimal[] = [];

function of(value: Scaled, context?: MathContext): BigDecimal {
  return new BigDecimal(value as never, context!);
}

function small(value: int): BigDecimal {
  return (smallValues[value] ??= new BigDecimal(value));
}

function modeOf(mode: RoundingMode | int): RoundingMode {
  if (typeof mode !== "number") return nonNull(mode);
  if (mode < 0 || mode > 7) throw new IllegalArgumentException("Invalid rounding mode");
  return RoundingMode.valueOf$int(mode);
}

function checkScale([unscaled, scale]: Scaled): Scaled {
  if (scale === (scale | 0)) return [unscaled, scale | 0];
  if (unscaled === 0n) return [0n, doubleToInt(scale)];
  throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
}

function scaledFrom(source: long | string | BigInteger | Scaled, scale: int): Scaled {
  if (typeof source === "string") return parseDecimal(source);
  if (typeof source === "number") return exactDecimal(source);
  if (typeof source === "bigint") return [source, 0];
  return source instanceof BigInteger ? [source.$digits, scale] : nonNull(source);
}

export class BigDecimal extends JavaNumber implements Comparable<BigDecimal> {
  static override readonly $name: string = "java.math.BigDecimal";
  static override readonly $interfaces: readonly JavaType[] = [Comparable];
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  readonly $scaled: Scaled;

  constructor(value: int, context?: MathContext);
  constructor(value: long, context?: MathContext);
  constructor(value: double, context?: MathContext);
  constructor(text: string, context?: MathContext);
  constructor(value: BigInteger, context?: MathContext);
  constructor(unscaled: BigInteger, scale: int, context?: MathContext);
  constructor(source: long | string | BigInteger | Scaled, second?: int | MathContext, third?: MathContext) {
    super();
    const [scale, context] = typeof second === "number" ? [second, third] : [0, second];
    const value = scaledFrom(source, scale);
    this.$scaled = checkScale(context === undefined ? value : roundedTo(value, context));
  }

  static get ZERO(): BigDecimal {
    return small(0);
  }

  static get ONE(): BigDecimal {
    return small(1);
  }

  static get TEN(): BigDecimal {
    return small(10);
  }

  static override valueOf(unscaled: long, scale: int = 0): BigDecimal {
    return scale === 0 && unscaled >= 0 && unscaled <= 10 ? small(unscaled as int) : of([BigInt(unscaled), scale]);
  }

  static valueOf$double(value: double): BigDecimal {
    return new BigDecimal(doubleToString(value));
  }

  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const [a, b, scale] = aligned(this.$scaled, other.$scaled);
    return of([a + b, scale], context);
  }

  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(other.negate(), context);
  }

  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    return of([this.$scaled[0] * other.$scaled[0], this.scale() + other.scale()], context);
  }

  divide(divisor: BigDecimal): BigDecimal;
  divide(divisor: BigDecimal, context: MathContext): BigDecimal;
  divide(divisor: BigDecimal, mode: RoundingMode): BigDecimal;
  divide(divisor: BigDecimal, legacyMode: int): BigDecimal;
  divide(divisor: BigDecimal, scale: int, mode: RoundingMode): BigDecimal;
  divide(divisor: BigDecimal, scale: int, legacyMode: int): BigDecimal;
  divide(divisor: BigDecimal, second?: MathContext | RoundingMode | int, third?: RoundingMode | int): BigDecimal {
    if (second === undefined) return of(exactQuotient(this.$scaled, divisor.$scaled));
    if (second instanceof MathContext) return of(quotientInContext(this.$scaled, divisor.$scaled, second));
    const [scale, mode] = third === undefined ? [this.scale(), modeOf(second)] : [second as int, modeOf(third)];
    return of(quotientAtScale(this.$scaled, divisor.$scaled, scale, mode));
  }

  divideToIntegralValue(divisor: BigDecimal, context: MathContext = MathContext.UNLIMITED): BigDecimal {
    return of(integralQuotient(this.$scaled, divisor.$scaled, context.getPrecision()));
  }

  remainder(divisor: BigDecimal, context?: MathContext): BigDecimal {
    return this.divideAndRemainder(divisor, context)[1];
  }

  divideAndRemainder(divisor: BigDecimal, context?: MathContext): BigDecimal[] {
    const quotient = this.divideToIntegralValue(divisor, context);
    return [quotient, this.subtract(quotient.multiply(divisor))];
  }

  pow(exponent: int, context: MathContext = MathContext.UNLIMITED): BigDecimal {
    const isExact = context.getPrecision() === 0;
    if (Math.abs(exponent) > 999_999_999 || (isExact && exponent < 0))
      throw new ArithmeticException("Invalid operation");
    if (!isExact) return of(powerInContext(this.$scaled, exponent, context));
    const [unscaled, scale] = checkScale([this.$scaled[0], this.scale() * exponent]);
    if (magnitudeOf(unscaled) > 1n) checkDigits(this.precision() * exponent);
    return of([unscaled ** BigInt(exponent), scale]);
  }

  negate(context?: MathContext): BigDecimal {
    return of([-this.$scaled[0], this.scale()], context);
  }

  plus(context?: MathContext): BigDecimal {
    return of(this.$scaled, context);
  }

  abs(context?: MathContext): BigDecimal {
    return this.signum() < 0 ? this.negate(context) : this.plus(context);
  }

  round(context: MathContext): BigDecimal {
    return this.plus(context);
  }

  setScale(scale: int, mode?: RoundingMode): BigDecimal;
  setScale(scale: int, legacyMode: int): BigDecimal;
  setScale(scale: int, mode: RoundingMode | int = RoundingMode.UNNECESSARY): BigDecimal {
    return of(rescaled(this.$scaled, scale, modeOf(mode)));
  }

  scaleByPowerOfTen(exponent: int): BigDecimal {
    return of([this.$scaled[0], this.scale() - exponent]);
  }

  movePointRight(places: int): BigDecimal {
    const moved = this.scaleByPowerOfTen(places);
    return places !== 0 && moved.scale() < 0 ? moved.setScale(0) : moved;
  }

  movePointLeft(places: int): BigDecimal {
    return this.movePointRight(-places);
  }

  stripTrailingZeros(): BigDecimal {
    return this.signum() === 0 ? BigDecimal.ZERO : of(stripped(this.$scaled, -Infinity));
  }

  ulp(): BigDecimal {
    return of([1n, this.scale()]);
  }

  signum(): int {
    return Math.sign(Number(this.$scaled[0]));
  }

  scale(): int {
    return this.$scaled[1];
  }

  precision(): int {
    return digitCount(this.$scaled[0]);
  }

  unscaledValue(): BigInteger {
    return bigIntegerOf(this.$scaled[0]);
  }

  compareTo(other: BigDecimal): int {
    return compareScaled(this.$scaled, other.$scaled);
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  intValue(): int {
    return this.toBigInteger().intValue();
  }

  longValue(): long {
    return this.toBigInteger().longValue();
  }

  intValueExact(): int {
    const value = this.longValueExact();
    if (value !== this.intValue()) throw new ArithmeticException("Overflow");
    return value;
  }

  longValueExact(): long {
    const isHuge = this.signum() !== 0 && this.precision() - this.scale() > 19;
    if (isHuge || this.toBigIntegerExact().bitLength$() > 63) throw new ArithmeticException("Overflow");
    return this.longValue();
  }

  floatValue(): float {
    return Float.parseFloat(this.toString());
  }

  doubleValue(): double {
    return Double.parseDouble(this.toString());
  }

  override equals(other: unknown): boolean {
    return other instanceof BigDecimal && this.$scaled.every((part, index) => part === other.$scaled[index]);
  }

  override hashCode(): int {
    return (Math.imul(this.unscaledValue().hashCode(), 31) + this.scale()) | 0;
  }

  override toString(): string {
    return scientificText(this.$scaled, 1);
  }

  toEngineeringString(): string {
    return scientificText(this.$scaled, 3);
  }

  toPlainString(): string {
    return plainText(this.$scaled);
  }

  /** @internal */
  toJSON(): string {
    return this.toString();
  }
}
