import { BLANK, type int, type long } from "../../runtime/index.ts";
import { Days, ISOChronology, LocalDate, type ReadablePartial } from "../../../generated/src/index.ts";
import { dayOf, isDate, isOrdinary, millisOfDate } from "./gregorian.ts";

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
