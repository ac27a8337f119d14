// Compiled, never run. All of it compiled against the declarations of 0.1.0.
import { AbstractPartial, BaseDateTime, BasePeriod, BaseSingleFieldPeriod, type Chronology, Days } from "joda-time-ts";
import { DateTime, DurationFieldType, LocalDate, MutableDateTime, MutablePeriod, Period } from "joda-time-ts";
import { PeriodType, type ReadableInstant } from "joda-time-ts";

export class Fortnights extends BaseSingleFieldPeriod {
  constructor(count: number) {
    super(count);
  }
  static between2(start: ReadableInstant, end: ReadableInstant) {
    return new Fortnights(BaseSingleFieldPeriod.between(start, end, DurationFieldType.weeks()) / 2);
  }
  getFieldType() {
    return DurationFieldType.weeks();
  }
  getPeriodType() {
    return PeriodType.weeks();
  }
  protected override setValue(value: number): void {
    super.setValue(value * 2);
  }
}

export class Clamped extends MutableDateTime {
  protected override checkInstant(instant: number, chronology: Chronology): number {
    return Math.max(0, super.checkInstant(instant, chronology));
  }
}

export class Tally extends MutablePeriod {
  count(): void {
    this.addField(DurationFieldType.days(), 1);
  }
}

// @ts-expect-error abstract methods are missing
export class Hollow extends AbstractPartial {}
// @ts-expect-error an abstract class
new BaseDateTime();
// @ts-expect-error a protected method
new Tally().addField(DurationFieldType.days(), 1);

export let period = new MutablePeriod(5);
period = Period.ZERO.toMutablePeriod();
period = new Tally(1, 2, 3, 4);
export const year: MutableDateTime.Property = new Clamped(0).year();
export const bases: [BaseDateTime, AbstractPartial, BaseSingleFieldPeriod] = [
  DateTime.now(),
  LocalDate.now(),
  Days.ONE,
];

export function narrow(value: Period | MutableDateTime | string): number {
  if (value instanceof BasePeriod) return value.getDays();
  return value instanceof MutableDateTime ? value.getYear() : value.length;
}
