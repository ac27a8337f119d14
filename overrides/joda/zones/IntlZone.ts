import { DateTimeZone } from "../../../generated/src/index.ts";
import { CYCLE, CYCLE_START, type IntlZoneRules } from "../../jdk/host/intl-zone-rules.ts";
import { BLANK, type int, type long, longAdd, longDiv, longMul, longSub } from "../../runtime/index.ts";
import { DAY, numericNameKey } from "./packed-format.ts";

/** Whole 400-year cycles that can be taken off an instant, so that one near `Long.MAX_VALUE` stays exact. */
function cyclesIn(instant: long): long {
  return instant < 3 * CYCLE ? 0 : longMul(longSub(longDiv(instant, CYCLE), 2), CYCLE);
}

function folded(instant: long): number {
  return Number(instant < 3 * CYCLE ? instant : longSub(instant, cyclesIn(instant)));
}

/** A zone whose rules are the host's. */
export class IntlZone extends DateTimeZone {
  static override readonly $name: string = "org.joda.time.tz.IntlZone";

  readonly #rules: IntlZoneRules;

  constructor(id: string, rules: IntlZoneRules) {
    super(BLANK);
    this.DateTimeZone$(id);
    this.#rules = rules;
  }

  override getOffset$long(instant: long): int {
    return this.#rules.offsetAt(folded(instant));
  }

  override getStandardOffset$1(instant: long): int {
    return this.#rules.standardOffsetAt(folded(instant));
  }

  override getNameKey$1(instant: long): string {
    const name = this.#rules.nameAt(folded(instant), "en-US", "short");
    return /\d/.test(name) ? numericNameKey(this.getOffset$long(instant)) : name;
  }

  override isFixed(): boolean {
    return false;
  }

  /** Joda's way looks for the last transition, which in Tokyo means sampling every week since 1951. */
  override getOffsetFromLocal$(instantLocal: long): int {
    const local = folded(instantLocal);
    const offset = this.#rules.offsetAt(local - DAY);
    return offset === this.#rules.offsetAt(local + DAY) ? offset : super.getOffsetFromLocal$(instantLocal);
  }

  override nextTransition$1(instant: long): long {
    const change = this.#rules.nextChange(folded(instant));
    const next = change === null ? instant : longAdd(change, cyclesIn(instant));
    return next > instant ? next : instant;
  }

  override previousTransition$(instant: long): long {
    const change = this.#rules.lastChange(folded(instant));
    return change === null ? instant : longAdd(change - 1, change < CYCLE_START ? 0 : cyclesIn(instant));
  }

  override equals(other: unknown): boolean {
    return other instanceof IntlZone && other.getID() === this.getID();
  }
}
