import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable.ts";
import { RoundingMode } from "./RoundingMode.ts";

const standard: MathContext[] = [];

function standardContext(precision: int): MathContext {
  return (standard[precision] ??= new MathContext(precision, precision ? RoundingMode.HALF_EVEN : undefined));
}

export class MathContext extends JavaObject implements Serializable {
  static override readonly $name: string = "java.math.MathContext";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  private readonly precision: int;
  private readonly mode: RoundingMode;

  constructor(precision: int, mode: RoundingMode = RoundingMode.HALF_UP) {
    super();
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    if (mode === null) throw new NullPointerException("null RoundingMode");
    this.precision = precision;
    this.mode = mode;
  }

  static get UNLIMITED(): MathContext {
    return standardContext(0);
  }

  static get DECIMAL32(): MathContext {
    return standardContext(7);
  }

  static get DECIMAL64(): MathContext {
    return standardContext(16);
  }

  static get DECIMAL128(): MathContext {
    return standardContext(34);
  }

  getPrecision(): int {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return this.mode;
  }

  override equals(other: unknown): boolean {
    return other instanceof MathContext && other.precision === this.precision && other.mode === this.mode;
  }

  override hashCode(): int {
    return (this.precision + Math.imul(this.mode.hashCode(), 59)) | 0;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}
