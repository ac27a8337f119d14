import { longAdd } from "../../../runtime/long.ts";
import type { double, int, long } from "../../../runtime/types.ts";
import { Double } from "../lang/Double.ts";
import { formatText } from "../lang/formatting.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";

/** Kahan's summation, as the JVM's streams do it. */
export class CompensatedSum {
  private total: double = 0;
  private error: double = 0;
  private plain: double = 0;

  add(value: double): void {
    const corrected = value - this.error;
    const next = this.total + corrected;
    this.error = next - this.total - corrected;
    this.total = next;
    this.plain += value;
  }

  value(): double {
    const sum = this.total - this.error;
    // Compensating an infinity gives NaN.
    return Number.isNaN(sum) && Math.abs(this.plain) === Infinity ? this.plain : sum;
  }
}

/** What the three summaries share. */
export abstract class Summary<T> extends JavaObject {
  $count: number = 0;
  abstract $min: T;
  abstract $max: T;

  getCount(): long {
    return this.$count;
  }

  getMin(): T {
    return this.$min;
  }

  getMax(): T {
    return this.$max;
  }

  getAverage(): double {
    return this.$count && Number(this.$sum()) / this.$count;
  }

  abstract $sum(): long;

  $text(box: (value: never) => unknown, letter: string): string {
    const [sum, min, max] = [this.$sum(), this.$min, this.$max].map((value) => box(value as never));
    const format = `%s{count=%d, sum=%${letter}, min=%${letter}, average=%f, max=%${letter}}`;
    const name = this.getClass().getSimpleName();
    return formatText(format, [name, Long.valueOf(this.$count), sum, min, Double.valueOf(this.getAverage()), max]);
  }
}

/** What the summaries of ints and of longs share. */
export abstract class WholeSummary<T> extends Summary<T> {
  private sum: long = 0;

  accept(value: T): void {
    this.$count++;
    this.sum = longAdd(this.sum, value as long);
    if (value < this.$min) this.$min = value;
    if (value > this.$max) this.$max = value;
  }

  getSum(): long {
    return this.sum;
  }

  $sum(): long {
    return this.sum;
  }

  override toString(): string {
    return this.$text(Long.valueOf, "d");
  }
}

export class IntSummaryStatistics extends WholeSummary<int> {
  static override readonly $name: string = "java.util.IntSummaryStatistics";

  $min: int = Integer.MAX_VALUE;
  $max: int = Integer.MIN_VALUE;
}

export class LongSummaryStatistics extends WholeSummary<long> {
  static override readonly $name: string = "java.util.LongSummaryStatistics";

  $min: long = Long.MAX_VALUE;
  $max: long = Long.MIN_VALUE;
}

export class DoubleSummaryStatistics extends Summary<double> {
  static override readonly $name: string = "java.util.DoubleSummaryStatistics";

  $min: double = Infinity;
  $max: double = -Infinity;
  private readonly sum: CompensatedSum = new CompensatedSum();

  accept(value: double): void {
    this.$count++;
    this.sum.add(value);
    this.$min = Math.min(this.$min, value);
    this.$max = Math.max(this.$max, value);
  }

  getSum(): double {
    return this.sum.value();
  }

  $sum(): double {
    return this.sum.value();
  }

  override toString(): string {
    return this.$text(Double.valueOf, "f");
  }
}
