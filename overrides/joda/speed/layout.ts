// A formatter's elements, regrouped for ISO dates of the years 1 to 9999. Neighbours of a fixed width become one run
// of character codes, which is filled from one reading of the date and made a string at once.
import type { InternalPrinter } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_CharacterLiteral as CharacterLiteral } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_Fraction as Fraction } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_PaddedNumber as PaddedNumber } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_StringLiteral as StringLiteral } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_TimeZoneOffset as TimeZoneOffset } from "../../../generated/src/index.ts";
import type { int, long } from "../../runtime/types.ts";
import { dateOf, dayOf } from "./gregorian.ts";
import { isoFieldIndex } from "./iso-fields.ts";

/** What is printed: an instant at offset zero, one at whole minutes ahead or behind, a date, or a date and time. */
export type Subject = 0 | 1 | 2 | 3 | 4;

/** Of the fields of iso-fields.ts, then the offset's hours and minutes. */
const WIDTHS = [4, 2, 2, 2, 2, 2, 3, 2, 2];
const values = /* @__PURE__ */ new Int32Array(9);

export class Run {
  readonly #codes: number[] = [];
  /** Pairs of a field and the place of its last digit. */
  readonly #slots: number[] = [];

  /** Takes literal text, and the index of a field. */
  $add(part: string | int): void {
    const text = typeof part === "string" ? part : "0".repeat(WIDTHS[part]);
    for (let i = 0; i < text.length; i++) this.#codes.push(text.charCodeAt(i));
    if (typeof part !== "string") this.#slots.push(part, this.#codes.length - 1);
  }

  $print(millis: number, offset: int): string {
    const day = dayOf(millis);
    const date = dateOf(day);
    const time = (millis - day * 86400000) | 0;
    const seconds = (time / 1000) | 0;
    const minutes = (seconds / 60) | 0;
    const shift = (Math.abs(offset) / 60000) | 0;
    values[0] = date >> 9;
    values[1] = (date >> 5) & 15;
    values[2] = date & 31;
    values[3] = minutes / 60;
    values[4] = minutes % 60;
    values[5] = seconds % 60;
    values[6] = time % 1000;
    values[7] = shift / 60;
    values[8] = shift % 60;
    const codes = this.#codes;
    const slots = this.#slots;
    for (let i = 0; i < slots.length; i += 2) {
      let value = values[slots[i]];
      for (let place = slots[i + 1], end = place - WIDTHS[slots[i]]; place > end; place--) {
        const rest = (value / 10) | 0;
        codes[place] = 48 + value - rest * 10;
        value = rest;
      }
    }
    return String.fromCharCode(...codes);
  }
}

/** An element as literal text and fields, if its width is fixed. */
function partsOf(element: InternalPrinter, subject: Subject): (string | int)[] | undefined {
  if (element instanceof CharacterLiteral) return [String.fromCharCode(element._iValue)];
  if (element instanceof StringLiteral) return element._iValue.length < 20 ? [element._iValue] : undefined;
  if (element instanceof PaddedNumber) {
    const field = isoFieldIndex(element.iFieldType);
    return element.iMinPrintedDigits === WIDTHS[field] && (subject !== 3 || field < 3) ? [field] : undefined;
  }
  if (element instanceof Fraction) {
    const isMillis =
      element._iFieldType._iName === "secondOfDay" && element.iMinDigits === 3 && element.iMaxDigits >= 3;
    return isMillis && subject !== 3 ? [6] : undefined;
  }
  if (!(element instanceof TimeZoneOffset) || element._iMinFields !== 2) return undefined;
  if (subject > 2) return [];
  const zero = subject === 0 ? element._iZeroOffsetPrintText : null;
  if (zero !== null) return zero.length < 20 ? [zero] : undefined;
  return [subject === 2 ? "-" : "+", 7, element._iShowSeparators ? ":" : "", 8];
}

export type Layout = readonly (Run | InternalPrinter)[];

export function layOut(elements: readonly InternalPrinter[], subject: Subject): Layout {
  const layout: (Run | InternalPrinter)[] = [];
  for (const element of elements) {
    // A run's codes are passed as arguments, so it must stay short.
    const parts = elements.length < 100 ? partsOf(element, subject) : undefined;
    if (!parts) layout.push(element);
    else if (!(layout.at(-1) instanceof Run)) layout.push(new Run());
    for (const part of parts ?? []) (layout.at(-1) as Run).$add(part);
  }
  return layout;
}

export function hasFourDigitYear(millis: long): millis is number {
  return typeof millis === "number" && millis >= -62135596800000 && millis < 253402300800000;
}
