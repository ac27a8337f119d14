import type { int, long } from "../../runtime/index.ts";
import { GregorianChronology } from "../../../generated/src/index.ts";
import { addMonths, dateOf, dayOf, dayOfWeek, decidingDay, isDate, isOrdinary, millisOfDate } from "./gregorian.ts";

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
    const day = decidingDay(instant, this._iMinDaysInFirstWeek);
    return (((day - dayOf(millisOfDate(dateOf(day) >> 9, 1, 1))) / 7) | 0) + 1;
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
