import type { int, long } from "../../runtime/index.ts";
import type { CachedDateTimeZone_Info } from "../../../generated/src/index.ts";
import { isOrdinary } from "./gregorian.ts";

/** @patch org.joda.time.tz.CachedDateTimeZone */
export class CachedOffsetsPatch {
  #iInfoCache!: CachedDateTimeZone_Info[];

  /**
   * The span without a transition that holds the instant, if the cache has it and knows its offset.
   * @add
   * @reason Shared by the fast paths for offsets.
   */
  _knownSpan(instant: number): CachedDateTimeZone_Info | null {
    const period = Math.floor(instant / 4294967296);
    let span = this.#iInfoCache[period & (this.#iInfoCache.length - 1)];
    if (span === null || typeof span.iPeriodStart !== "number" || span.iPeriodStart !== period * 4294967296)
      return null;
    while (span._iNextInfo !== null && instant >= span._iNextInfo.iPeriodStart) span = span._iNextInfo;
    return span._iOffset === -2147483648 ? null : span;
  }

  /**
   * @fastPath getOffset(long)
   * @hash 34151d37a31e
   * @reason A hit in the cache needs no 64-bit shifts.
   */
  getOffset(instant: long): int {
    const span = isOrdinary(instant) ? this._knownSpan(instant) : null;
    return span === null ? this.$generated(instant) : span._iOffset;
  }

  /**
   * @add
   * @reason Answers for DateTimeZone's fast path.
   */
  override _settledOffset(local: number): int | null {
    const offset = this._knownSpan(local)?._iOffset;
    const span = offset === undefined ? null : this._knownSpan(local - offset);
    if (span === null || span._iOffset !== offset) return null;
    if (Number.isNaN(span._overlapEnd)) {
      const before = this.previousTransition$(span.iPeriodStart);
      span._overlapEnd = Number(before) + Math.max(0, this.getOffset$long(before) - offset);
    }
    return local - offset > span._overlapEnd ? offset : null;
  }
}

/** @patch org.joda.time.tz.CachedDateTimeZone$Info */
export class OverlapEndPatch {
  /**
   * The last instant whose local time also came before the transition that leads to this span. NaN until it is needed.
   * @add
   * @reason Spares a search for the previous transition.
   */
  _overlapEnd: number = NaN;
}

/** @patch org.joda.time.DateTimeZone */
export class LocalOffsetsPatch {
  /**
   * The offset of a local time that is known to be in neither a gap nor an overlap.
   * @add
   * @reason Only a zone with a cache can tell.
   */
  _settledOffset(_local: number): int | null {
    return null;
  }

  /**
   * @fastPath convertUTCToLocal(long)
   * @hash 1bd25791beeb
   * @reason Every zoned field starts here, and an ordinary instant cannot overflow.
   */
  convertUTCToLocal(instantUTC: long): long {
    return isOrdinary(instantUTC) ? instantUTC + this.getOffset$long(instantUTC) : this.$generated(instantUTC);
  }

  /**
   * @fastPath getOffsetFromLocal(long)
   * @hash 1fddf4257c9b
   * @reason East of Greenwich the general code searches for the previous transition every time.
   */
  getOffsetFromLocal(instantLocal: long): int {
    return (isOrdinary(instantLocal) ? this._settledOffset(instantLocal) : null) ?? this.$generated(instantLocal);
  }
}
