// Reads plain numeric ISO dates and times. Wherever Joda's answer could be another, or an error, it gives up.
import type { DateTimeZone, InternalParser } from "../../../generated/src/index.ts";
import type { int } from "../../runtime/types.ts";
import { isDate, millisOfDate } from "./gregorian.ts";
import { planOf, type Step } from "./scan-plan.ts";

// In place of a position. After a mismatch, another choice may still match.
const MISMATCH = -1;
const GIVE_UP = -2;

/** Pairs of a field and its value, in the order read. */
const log = /* @__PURE__ */ new Int32Array(64);
let logged = 0;
/** By the fields of iso-fields.ts, then the offset. */
const values = /* @__PURE__ */ new Int32Array(8);
/** A bit for each of `values` that the text gave. */
let given = 0;

/** Negative for anything but a digit, and so is a two-digit number that is made with it. */
function digitAt(text: string, position: int): int {
  const digit = position < text.length ? text.charCodeAt(position) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : -100;
}

/** As in Joda, the first of the longest matches wins, and a match of nothing is none. */
function choose(choices: Step["choices"], text: string, start: int): int {
  const base = logged;
  let best = start;
  for (let i = 0; i < choices.length; i++) {
    const kept = logged;
    const end = follow(choices[i], text, start);
    if (end === GIVE_UP) return end;
    if (end > best) {
      best = end;
      if (kept > base) log.copyWithin(base, kept, logged);
      logged -= kept - base;
      if (best === text.length) break;
    } else logged = kept;
  }
  return best > start || choices.at(-1)?.length === 0 ? best : MISMATCH;
}

function follow(steps: readonly Step[], text: string, position: int): int {
  for (let i = 0; i < steps.length && position >= 0; i++) {
    const { kind, size, field, choices } = steps[i];
    if (kind === "choice") {
      position = choose(choices, text, position);
      continue;
    }
    if (kind === "unknown" || logged === log.length) return GIVE_UP;
    if (position >= text.length) return MISMATCH;
    const start = position;
    const first = text.charCodeAt(start);
    const isSign = first === 43 || first === 45;
    let value = 0;
    if (kind === "literal" || (kind === "offset" && (first === size || !isSign))) {
      // Literals match in either case.
      if (first !== size) return (first | size) > 127 || (first | 32) === (size | 32) ? GIVE_UP : MISMATCH;
      position++;
      if (kind === "literal") continue;
    } else if (kind === "offset") {
      position += text[start + 3] === ":" ? 6 : 5;
      const hours = digitAt(text, start + 1) * 10 + digitAt(text, start + 2);
      const minutes = digitAt(text, position - 2) * 10 + digitAt(text, position - 1);
      if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59 || position < text.length) return GIVE_UP;
      value = Math.imul(hours * 60 + minutes, first === 45 ? -60000 : 60000);
    } else {
      const isFraction = kind === "fraction";
      for (let digit; position - start < size && (digit = digitAt(text, position)) >= 0; position++) {
        if (!isFraction || position - start < 3) value = (value * 10 + digit) | 0;
      }
      const length = position - start;
      if (isFraction) value *= length === 1 ? 100 : length === 2 ? 10 : 1;
      else if (isSign || length > 8) return GIVE_UP;
      if (length === 0 || (kind === "fixed" && length < size)) return MISMATCH;
    }
    log[logged++] = field;
    log[logged++] = value;
  }
  return position;
}

/** The local millis that the whole text stands for in the ISO calendar, or NaN. */
export function scanLocal(parser: InternalParser | null, text: string | null): number {
  logged = given = 0;
  if (parser === null || text === null || follow(planOf(parser), text, 0) !== text.length) return NaN;
  values[0] = 1970;
  values[1] = values[2] = 1;
  values[3] = values[4] = values[5] = values[6] = 0;
  for (let i = 0; i < logged; i += 2) {
    if (log[i] < 0 || given & (1 << log[i])) return NaN;
    given |= 1 << log[i];
    values[log[i]] = log[i + 1];
  }
  // A month or a day without a year takes the formatter's default year, and an era has no year 0.
  if ((given & 6 && !(given & 1)) || values[0] === 0 || !isDate(values[0], values[1], values[2])) return NaN;
  if (values[3] > 23 || values[4] > 59 || values[5] > 59 || values[6] > 999) return NaN;
  const time = ((values[3] * 60 + values[4]) * 60 + values[5]) * 1000 + values[6];
  return millisOfDate(values[0], values[1], values[2]) + time;
}

/** The offset in the text that was scanned last. */
export function scannedOffset(): int | null {
  return given & 128 ? values[7] : null;
}

/** The instant of a local time in a zone, or NaN in a gap. */
export function instantIn(zone: DateTimeZone, local: number): number {
  const offset = zone.getOffsetFromLocal$(local);
  return offset === zone.getOffset$long(local - offset) ? local - offset : NaN;
}
