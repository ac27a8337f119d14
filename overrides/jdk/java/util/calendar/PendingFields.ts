import type { int } from "../../../../runtime/types.ts";
import { IllegalArgumentException } from "../../lang/Throwable.ts";
import type { GregorianCalendar } from "../Calendar.ts";
import { DAY, millisOfTime } from "../day-numbers.ts";
import { checkDateRange } from "../native-dates.ts";
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  FIELD_COUNT,
  FIELD_RANGES,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from "./fields.ts";
import { nextWeekday, startOfWeekOne } from "./weeks.ts";

const COMPUTED = 1;

/** The fields of a calendar while some have been set and its instant is out of date. */
export class PendingFields {
  readonly values: (int | undefined)[];
  /** When each was set: later is greater, and 0 is never. */
  private readonly stamps: number[];

  constructor(values: readonly (int | undefined)[], stamps?: readonly number[]) {
    this.values = [...values];
    this.stamps = Array.from(
      { length: FIELD_COUNT },
      (_, field) => stamps?.[field] ?? (field in values ? COMPUTED : 0),
    );
  }

  /** Gives a changed copy, so that a calendar can share the original with its clone. */
  $with(field: int, value: int | undefined): PendingFields {
    const copy = new PendingFields(this.values, this.stamps);
    copy.values[field] = value;
    copy.stamps[field] = value === undefined ? 0 : Math.max(COMPUTED, ...this.stamps) + 1;
    return copy;
  }

  private latestOf(a: int, b: int): number {
    return this.stamps[a] && this.stamps[b] && Math.max(this.stamps[a], this.stamps[b]);
  }

  /** Of the Javadoc's five ways to give a day, the one completed last. */
  private dayField(): int {
    const { stamps } = this;
    const weekFields = [WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR];
    const whole = (field: int): number =>
      weekFields.includes(field) ? this.latestOf(field, DAY_OF_WEEK) : stamps[field];
    const partial = (field: int): number =>
      Math.max(stamps[field], field === DAY_OF_WEEK_IN_MONTH ? stamps[DAY_OF_WEEK] : 0);
    const all = [DAY_OF_MONTH, ...weekFields, DAY_OF_YEAR];
    const rank = all.some(whole) ? whole : partial;
    return all.reduce((best, field) => ((rank(field) - rank(best) || stamps[field] - stamps[best]) > 0 ? field : best));
  }

  private day(calendar: GregorianCalendar): number {
    const { values } = this;
    const yearOfEra = (values[YEAR] ?? 1970 + calendar.$yearOffset()) - calendar.$yearOffset();
    const era = values[ERA] ?? 1;
    if (era >>> 1) throw new IllegalArgumentException("Invalid era");
    const [year, month, field] = [era ? yearOfEra : 1 - yearOfEra, values[MONTH] ?? 0, this.dayField()];
    const value = values[field] ?? 1;
    if (field === DAY_OF_MONTH) return calendar.$dayOf(year, month, value);
    if (field === DAY_OF_YEAR) return calendar.$dayOf(year, 0, 1) + value - 1;

    const rule = calendar.$weekRule();
    const weekday = values[DAY_OF_WEEK] ?? rule.firstDay;
    const first = calendar.$dayOf(year, field === WEEK_OF_YEAR ? 0 : month, 1);
    if (field !== DAY_OF_WEEK_IN_MONTH) return nextWeekday(startOfWeekOne(first, rule), weekday) + 7 * (value - 1);
    return nextWeekday(value < 0 ? calendar.$dayOf(year, month + 1, 1) + 7 * value : first + 7 * (value - 1), weekday);
  }

  private timeOfDay(): number {
    const { stamps, values } = this;
    const halves = this.latestOf(HOUR, AM_PM) || (stamps[HOUR_OF_DAY] ? 0 : 1);
    const hour = halves > stamps[HOUR_OF_DAY] ? (values[HOUR] ?? 0) + 12 * (values[AM_PM] ?? 0) : values[HOUR_OF_DAY]!;
    return millisOfTime(hour, values[MINUTE] ?? 0, values[SECOND] ?? 0) + (values[MILLISECOND] ?? 0);
  }

  $resolve(calendar: GregorianCalendar): number {
    const given = calendar.$isLenient ? [] : [...FIELD_RANGES.keys()].filter((field) => this.stamps[field] > COMPUTED);
    for (const field of given) {
      const [name, min, max] = FIELD_RANGES[field];
      if (this.values[field]! < min || this.values[field]! > max) throw new IllegalArgumentException(name);
    }
    const zone = calendar.$zone;
    const wall = checkDateRange(this.day(calendar) * DAY + this.timeOfDay());
    const millis = checkDateRange(zone.$instantOf(wall, (instant) => zone.getOffset(instant)));
    const actual = given.length > 0 ? calendar.$fieldsAt(millis) : [];
    const wrong = given.find((field) => actual[field] !== this.values[field]);
    if (wrong === undefined) return millis;
    throw new IllegalArgumentException(`${FIELD_RANGES[wrong][0]}: ${this.values[wrong]} -> ${actual[wrong]}`);
  }
}
