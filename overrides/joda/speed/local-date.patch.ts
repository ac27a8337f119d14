import { BLANK, type int, type long } from "../../runtime/index.ts";
import { type Chronology, Days, ISOChronology, LocalDate, Period } from "../../../generated/src/index.ts";
import type { ReadablePartial, ReadablePeriod } from "../../../generated/src/index.ts";
import { addMonths, dayOf, isDate, isOrdinary, millisOfDate } from "./gregorian.ts";

/** @patch org.joda.time.LocalDate */
export class IsoLocalDatePatch {
  /**
   * @fastPath LocalDate(int,int,int)
   * @hash 5df0e1e9e580
   * @reason A valid ISO date needs no walk through three layers of chronology.
   */
  create(year: int, monthOfYear: int, dayOfMonth: int): this {
    if (!isDate(year, monthOfYear, dayOfMonth)) return this.$generated(year, monthOfYear, dayOfMonth);
    this._iChronology = ISOChronology.getInstanceUTC();
    this._iLocalMillis = millisOfDate(year, monthOfYear, dayOfMonth);
    return this;
  }

  /**
   * @fastPath withLocalMillis(long)
   * @hash cd226f84ed9a
   * @reason Every change of an ISO date ends here, and need not convert from UTC to UTC and round twice.
   */
  withLocalMillis(newMillis: long): LocalDate {
    if (!isOrdinary(newMillis) || this._iChronology !== ISOChronology._INSTANCE_UTC) return this.$generated(newMillis);
    const midnight = dayOf(newMillis) * 86400000;
    if (midnight === this._iLocalMillis) return this;
    const date = new LocalDate(BLANK);
    date._iChronology = this._iChronology;
    date._iLocalMillis = midnight;
    return date;
  }

  /**
   * @fastPath withPeriodAdded(ReadablePeriod,int)
   * @reason Joda asks of each of the eight fields whether a date has it, and adds even the zeros.
   */
  withPeriodAdded(period: ReadablePeriod, scalar: int): LocalDate {
    const start = this._iLocalMillis;
    const isPlain = period instanceof Period && isOrdinary(start) && this._iChronology === ISOChronology._INSTANCE_UTC;
    // Only the least int overflows when it is negated, and a field of time does so too.
    if (isPlain && (scalar === 1 || (scalar === -1 && !period._iValues.includes(-2147483648)))) {
      const moved = addMonths(addMonths(start, period.getYears() * 12 * scalar), period.getMonths() * scalar);
      const end = moved + (period.getWeeks() * 7 + period.getDays()) * scalar * 86400000;
      if (isOrdinary(end)) return this._withLocalMillis(end);
    }
    return this.$generated(period, scalar);
  }
}

/** @patch org.joda.time.LocalTime */
export class IsoLocalTimePatch {
  /**
   * @fastPath LocalTime(int,int,int,int,Chronology)
   * @reason A valid ISO time needs no four fields, each read and then set.
   */
  create(hour: int, minute: int, second: int, millis: int, chronology: Chronology): this {
    const isValid = hour >>> 0 < 24 && minute >>> 0 < 60 && second >>> 0 < 60 && millis >>> 0 < 1000;
    if (!isValid || chronology === null || chronology !== ISOChronology._INSTANCE_UTC) {
      return this.$generated(hour, minute, second, millis, chronology);
    }
    this._iChronology = chronology;
    this._iLocalMillis = ((hour * 60 + minute) * 60 + second) * 1000 + millis;
    return this;
  }
}

/** @patch org.joda.time.Days */
export class IsoDaysPatch {
  /**
   * @fastPath daysBetween(ReadablePartial,ReadablePartial)
   * @hash 345efcc49785
   * @reason Between ordinary ISO dates nothing can overflow.
   */
  static daysBetween(start: ReadablePartial, end: ReadablePartial): Days {
    if (start instanceof LocalDate && end instanceof LocalDate && start._iChronology === ISOChronology._INSTANCE_UTC) {
      const from = start._iLocalMillis;
      const to = end._iLocalMillis;
      if (isOrdinary(from) && isOrdinary(to) && isOrdinary(to - from)) return Days.days$(((to - from) / 86400000) | 0);
    }
    return Days.$generated(start, end);
  }
}
