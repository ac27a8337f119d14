import { BLANK, type int } from "../../runtime/index.ts";
import { type DurationFieldType, Period, PeriodType } from "../../../generated/src/index.ts";

/** @patch org.joda.time.PeriodType */
export class FieldPlacesPatch {
  /**
   * @fastPath indexOf(DurationFieldType)
   * @reason Every read of a period's field starts here, and Joda's own field types are singletons.
   */
  indexOf(type: DurationFieldType): int {
    const types = this._iTypes;
    if (this.constructor === PeriodType) for (let i = 0; i < types.length; i++) if (types[i] === type) return i;
    return this.$generated(type);
  }
}

/** @patch org.joda.time.base.AbstractPeriod */
export class IsoPeriodPrintingPatch {
  /**
   * @fastPath toString()
   * @reason The formatter reads each field three times: to measure, to place the separator and to print.
   */
  toString(): string {
    if (!(this instanceof Period) || this.getMillis() !== 0) return this.$generated();
    const part = (value: int, unit: string): string => (value === 0 ? "" : value + unit);
    const time = part(this.getHours(), "H") + part(this.getMinutes(), "M") + part(this.getSeconds(), "S");
    const date = part(this.getYears(), "Y") + part(this.getMonths(), "M") + part(this.getWeeks(), "W");
    const text = date + part(this.getDays(), "D") + (time && `T${time}`);
    return text ? `P${text}` : this.$generated();
  }
}

/** @patch org.joda.time.Period */
export class IsoPeriodParsingPatch {
  /**
   * @fastPath parse(String)
   * @reason Whole amounts need no mutable period, filled field by field and then copied.
   */
  static parse(text: string): Period {
    const values = [0, 0, 0, 0, 0, 0, 0, 0];
    const length = text?.length > 2 && text[0] === "P" ? text.length : 0;
    let [position, field, end] = [1, 0, 4];
    while (position < length) {
      if (end === 4 && text[position] === "T") [position, field, end] = [position + 1, 4, 7];
      const start = position;
      let [value, code] = [0, 0];
      while (position < length && (code = text.charCodeAt(position++)) >= 48 && code <= 57)
        value = value * 10 + code - 48;
      while (field < end && "YMWDHMS".charCodeAt(field) !== code) field++;
      if (field === end || position - start < 2 || position - start > 10) return Period.$generated(text);
      values[field++] = value;
    }
    if (length === 0) return Period.$generated(text);
    return new Period(BLANK).Period$intArray$PeriodType(values, PeriodType.standard());
  }
}
