import type { int, long } from "../../runtime/index.ts";
import { GregorianChronology } from "../../../generated/src/index.ts";
import { addMonths, dateOf, dayOf, dayOfWeek, decidingDay, inMonth, isDate, isOrdinary } from "./gregorian.ts";
import { dayOfYear, isOrdinaryYear, lengthOfMonth, millisOfDate, timeOf, wholeMonths } from "./gregorian.ts";

/** @patch org.joda.time.chrono.BasicChronology */
export class GregorianFieldsPatch {
  /**
   * @fastPath getYear(long)
   * @hash e6f4c3bb2259
   * @reason The Gregorian calendar has a closed form, where the general code estimates and corrects.
   */
  getYear(instant: long): int {
    return isOrdinary(instant) && this instanceof GregorianChronology
      ? dateOf(dayOf(instant)) >> 9
      : this.$generated(instant);
  }

  /**
   * @fastPath getMonthOfYear(long)
   * @hash 0c6110f086c6
   * @reason The Gregorian calendar has a closed form.
   */
  getMonthOfYear(millis: long): int {
    return isOrdinary(millis) && this instanceof GregorianChronology
      ? (dateOf(dayOf(millis)) >> 5) & 15
      : this.$generated(millis);
  }

  /**
   * @fastPath getDayOfMonth(long)
   * @hash e79b0a9eba69
   * @reason The Gregorian calendar has a closed form.
   */
  getDayOfMonth(millis: long): int {
    return isOrdinary(millis) && this instanceof GregorianChronology
      ? dateOf(dayOf(millis)) & 31
      : this.$generated(millis);
  }

  /**
   * @fastPath getDayOfYear(long)
   * @reason The Gregorian calendar has a closed form.
   */
  getDayOfYear(instant: long): int {
    if (!isOrdinary(instant) || !(this instanceof GregorianChronology)) return this.$generated(instant);
    return dayOfYear(dayOf(instant));
  }

  /**
   * @fastPath getDaysInMonthMax(long)
   * @reason The Gregorian calendar has a closed form.
   */
  getDaysInMonthMax(instant: long): int {
    if (!isOrdinary(instant) || !(this instanceof GregorianChronology)) return this.$generated(instant);
    const date = dateOf(dayOf(instant));
    return lengthOfMonth(date >> 9, (date >> 5) & 15);
  }

  /**
   * @fastPath getDayOfWeek(long)
   * @hash d8a4729d3a26
   * @reason A count of days that is made positive needs one remainder of ints.
   */
  getDayOfWeek(instant: long): int {
    return isOrdinary(instant) ? dayOfWeek(dayOf(instant)) : this.$generated(instant);
  }

  /**
   * @fastPath getWeekyear(long)
   * @hash becda5f3ba6e
   * @reason A week belongs to the year of one of its days.
   */
  getWeekyear(instant: long): int {
    return isOrdinary(instant) && this instanceof GregorianChronology
      ? dateOf(decidingDay(instant, this._iMinDaysInFirstWeek)) >> 9
      : this.$generated(instant);
  }

  /**
   * @fastPath getWeekOfWeekyear(long)
   * @hash ef3203f008d2
   * @reason A week belongs to the year of one of its days.
   */
  getWeekOfWeekyear(instant: long): int {
    if (!isOrdinary(instant) || !(this instanceof GregorianChronology)) return this.$generated(instant);
    return ((dayOfYear(decidingDay(instant, this._iMinDaysInFirstWeek)) + 6) / 7) | 0;
  }

  /**
   * @fastPath getDateMidnightMillis(int,int,int)
   * @hash df75f3120135
   * @reason The Gregorian calendar has a closed form.
   */
  getDateMidnightMillis(year: int, monthOfYear: int, dayOfMonth: int): long {
    return this instanceof GregorianChronology && isDate(year, monthOfYear, dayOfMonth)
      ? millisOfDate(year, monthOfYear, dayOfMonth)
      : this.$generated(year, monthOfYear, dayOfMonth);
  }
}

/** @patch org.joda.time.chrono.BasicMonthOfYearDateTimeField */
export class GregorianMonthsPatch {
  /**
   * @fastPath add(long,int)
   * @hash 13502f7bc62e
   * @reason The Gregorian calendar has a closed form.
   */
  add(instant: long, months: int): long {
    const sum =
      isOrdinary(instant) && this._iChronology instanceof GregorianChronology ? addMonths(instant, months) : NaN;
    return Number.isNaN(sum) ? this.$generated(instant, months) : sum;
  }

  /**
   * @fastPath set(long,int)
   * @reason The Gregorian calendar has a closed form.
   */
  set(instant: long, month: int): long {
    const isPlain =
      isOrdinary(instant) && month >= 1 && month <= 12 && this._iChronology instanceof GregorianChronology;
    if (!isPlain) return this.$generated(instant, month);
    const date = dateOf(dayOf(instant));
    return inMonth(timeOf(instant), date, date >> 9, month);
  }

  /**
   * @fastPath getDifferenceAsLong(long,long)
   * @reason The Gregorian calendar has a closed form.
   */
  getDifferenceAsLong(end: long, start: long): long {
    return isOrdinary(end) && isOrdinary(start) && start <= end && this._iChronology instanceof GregorianChronology
      ? wholeMonths(start, end)
      : this.$generated(end, start);
  }
}

/** @patch org.joda.time.chrono.BasicGJChronology */
export class GregorianYearsPatch {
  /**
   * @fastPath getYearDifference(long,long)
   * @reason The Gregorian calendar has a closed form.
   */
  getYearDifference(end: long, start: long): long {
    return isOrdinary(end) && isOrdinary(start) && start <= end && this instanceof GregorianChronology
      ? (wholeMonths(start, end) / 12) | 0
      : this.$generated(end, start);
  }

  /**
   * @fastPath setYear(long,int)
   * @reason The Gregorian calendar has a closed form.
   */
  setYear(instant: long, year: int): long {
    if (!isOrdinary(instant) || !isOrdinaryYear(year) || !(this instanceof GregorianChronology)) {
      return this.$generated(instant, year);
    }
    const date = dateOf(dayOf(instant));
    return inMonth(timeOf(instant), date, year, (date >> 5) & 15);
  }
}

/** @patch org.joda.time.field.PreciseDateTimeField */
export class TimeFieldsPatch {
  /**
   * @fastPath get(long)
   * @hash a9cc97d8128d
   * @reason Flooring division of numbers serves both signs, and stays fast once bigints have been seen.
   */
  get(instant: long): int {
    const unit = this.getUnitMillis();
    if (typeof instant !== "number" || typeof unit !== "number") return this.$generated(instant);
    const units = Math.floor(instant / unit);
    return isOrdinary(instant)
      ? (units - Math.floor(units / this._iRange) * this._iRange) | 0
      : this.$generated(instant);
  }
}
