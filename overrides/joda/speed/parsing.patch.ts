import { BLANK, type long } from "../../runtime/index.ts";
import { DateTime, DateTimeZone, ISOChronology, LocalDateTime } from "../../../generated/src/index.ts";
import { instantIn, scanLocal, scannedOffset } from "./scan.ts";

/** @patch org.joda.time.format.DateTimeFormatter */
export class IsoParsingPatch {
  /**
   * @add
   * @reason Shared by the fast paths for parsing.
   */
  _scan(text: string): number {
    return this._iChrono === null || this._iChrono instanceof ISOChronology ? scanLocal(this._iParser, text) : NaN;
  }

  /**
   * @fastPath parseLocalDateTime(String)
   * @hash 64b6cf7e422f
   * @reason A numeric ISO date and time needs no bucket of fields, saved, sorted and each set twice.
   */
  parseLocalDateTime(text: string): LocalDateTime {
    const local = this._scan(text);
    if (Number.isNaN(local)) return this.$generated(text);
    return new LocalDateTime(BLANK).LocalDateTime$long$Chronology(local, ISOChronology.getInstanceUTC());
  }

  /**
   * @fastPath parseMillis(String)
   * @hash 71e2c05be163
   * @reason A numeric ISO date and time needs no bucket of fields.
   */
  parseMillis(text: string): long {
    const local = this._scan(text);
    if (Number.isNaN(local)) return this.$generated(text);
    const offset = scannedOffset();
    const millis = offset === null ? instantIn(this._selectChronology(null!).getZone(), local) : local - offset;
    return Number.isNaN(millis) ? this.$generated(text) : millis;
  }

  /**
   * @fastPath parseDateTime(String)
   * @hash f7b6f2620e40
   * @reason A numeric ISO date and time needs no bucket of fields.
   */
  parseDateTime(text: string): DateTime {
    const local = this._scan(text);
    if (Number.isNaN(local)) return this.$generated(text);
    const offset = scannedOffset();
    const chrono =
      offset !== null && this._iOffsetParsed
        ? ISOChronology.getInstance$1(DateTimeZone.forOffsetMillis$(offset))
        : this._selectChronology(null!);
    const millis = offset === null ? instantIn(chrono.getZone(), local) : local - offset;
    return Number.isNaN(millis) ? this.$generated(text) : new DateTime(BLANK).DateTime$long$Chronology(millis, chrono);
  }
}
