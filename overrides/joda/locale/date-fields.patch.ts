import { DateTimeZone, LocalDate, LocalDateTime } from "../../../generated/src/index.ts";
import type { TimeZone } from "../../jdk/java/util/TimeZone.ts";
import { BLANK, nonNull } from "../../runtime/index.ts";
import { dateWithFields, localMillisOf } from "./date-fields.ts";

/** @patch org.joda.time.LocalDate */
export class LocalDateFieldsPatch {
  /**
   * @replace fromDateFields(Date)
   * @hash 2db27bbd2ad1
   * @reason A native Date is proleptic and has a zone's history before 1900. Joda reads an early Date through a
   * Calendar, which has neither, and would get another day than its getters give.
   */
  static fromDateFields(date: Date): LocalDate {
    return new LocalDate(BLANK).LocalDate$long$DateTimeZone(localMillisOf(date), DateTimeZone.UTC);
  }
}

/** @patch org.joda.time.LocalDateTime */
export class LocalDateTimeFieldsPatch {
  /**
   * @replace fromDateFields(Date)
   * @hash b530199cd8d3
   * @reason A native Date is proleptic and has a zone's history before 1900. Joda reads an early Date through a
   * Calendar, which has neither, and would get another day than its getters give.
   */
  static fromDateFields(date: Date): LocalDateTime {
    return new LocalDateTime(BLANK).LocalDateTime$long$DateTimeZone(localMillisOf(date), DateTimeZone.UTC);
  }

  /**
   * @replace toDate(TimeZone)
   * @hash 425c528dbc94
   * @reason Joda's first guess comes from setting the fields of a Calendar, which every bundle would then hold.
   */
  toDate(timeZone: TimeZone): Date {
    nonNull(timeZone);
    return dateWithFields(timeZone, this.getYear(), this.getMonthOfYear(), this.getDayOfMonth(), this.getMillisOfDay());
  }

  /**
   * @replace correctDstTransition(Date,TimeZone)
   * @hash 5dea2f5b69fd
   * @reason Joda checks the result of toDate with a Calendar, which disagrees with a native Date before 1900.
   */
  correctDstTransition(_date: Date, timeZone: TimeZone): Date {
    return dateWithFields(timeZone, this.getYear(), this.getMonthOfYear(), this.getDayOfMonth(), this.getMillisOfDay());
  }
}
