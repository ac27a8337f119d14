import type { Appendable } from "../../jdk/java/lang/Appendable.ts";
import { StringBuilder } from "../../jdk/java/lang/StringBuilder.ts";
import { Locale } from "../../jdk/java/util/Locale.ts";
import type { int, long } from "../../runtime/index.ts";
import { type Chronology, type DateTimeZone, ISOChronology, LocalDate } from "../../../generated/src/index.ts";
import { LocalDateTime, type ReadablePartial } from "../../../generated/src/index.ts";
import { hasFourDigitYear, type Layout, layOut, Run } from "./layout.ts";

/** @patch org.joda.time.format.DateTimeFormatterBuilder$Composite */
export class IsoPrintingPatch {
  /**
   * @add
   * @reason The fast paths lay the elements out once for each kind of subject.
   */
  #layouts: Layout[] = [];

  /**
   * @fastPath printTo(Appendable,long,Chronology,int,DateTimeZone,Locale)
   * @hash f52d49f8b974
   * @reason Reads an ISO date's fields once, and makes one string of many elements.
   */
  printInstant(
    out: Appendable,
    instant: long,
    chrono: Chronology,
    offset: int,
    zone: DateTimeZone,
    locale: Locale,
  ): void {
    const isPlain =
      zone !== null && Math.abs(offset) < 86400000 && ((offset % 60000) | 0) === 0 && this._iPrinters !== null;
    if (
      !isPlain ||
      !hasFourDigitYear(instant) ||
      chrono !== ISOChronology._INSTANCE_UTC ||
      !(out instanceof StringBuilder)
    ) {
      return this.$generated(out, instant, chrono, offset, zone, locale);
    }
    const subject = offset === 0 ? 0 : offset > 0 ? 1 : 2;
    const layout = (this.#layouts[subject] ??= layOut(this._iPrinters, subject));
    for (let i = 0; i < layout.length; i++) {
      const part = layout[i];
      if (part instanceof Run) out.$text += part.$print(instant, offset);
      else part.printTo$6$Appendable(out, instant, chrono, offset, zone, (locale ??= Locale.getDefault()));
    }
  }

  /**
   * @fastPath printTo(Appendable,ReadablePartial,Locale)
   * @hash da953ce2af5c
   * @reason Reads an ISO date's fields once, and makes one string of many elements.
   */
  printPartial(out: Appendable, partial: ReadablePartial, locale: Locale): void {
    const isIso =
      (partial instanceof LocalDate || partial instanceof LocalDateTime) &&
      partial._iChronology === ISOChronology._INSTANCE_UTC;
    const millis = isIso ? partial._iLocalMillis : NaN;
    if (!hasFourDigitYear(millis) || this._iPrinters === null || !(out instanceof StringBuilder)) {
      return this.$generated(out, partial, locale);
    }
    const subject = partial instanceof LocalDate ? 3 : 4;
    const layout = (this.#layouts[subject] ??= layOut(this._iPrinters, subject));
    for (let i = 0; i < layout.length; i++) {
      const part = layout[i];
      if (part instanceof Run) out.$text += part.$print(millis, 0);
      else part.printTo$3$Appendable$ReadablePartial$Locale(out, partial, (locale ??= Locale.getDefault()));
    }
  }
}
