import type { DateTime } from "../../../generated/src/index.ts";
import { parseZoned, zonedText } from "./zoned-text.ts";

/** @patch org.joda.time.base.AbstractDateTime */
export class ZonedText {
  /**
   * The text of RFC 9557, such as `2024-01-31T12:00:00.000+01:00[Europe/Paris]`, which keeps the zone.
   * {@link DateTime.parseWithZoneId}, Temporal, `java.time` and Jackson read it. It is in the ISO calendar.
   * @add
   * @public
   * @reason toString() keeps only the offset.
   */
  toStringWithZoneId(): string {
    return zonedText(this);
  }
}

/** @patch org.joda.time.DateTime */
export class ZonedParsing {
  /**
   * Reads the text of RFC 9557, such as `2024-01-31T12:00:00.000+01:00[Europe/Paris]`.
   * The offset settles an overlap, and `Z` gives the instant. Without an offset the time is local to the zone, and
   * without a zone the offset is the zone.
   * @throws IllegalArgumentException if the text is malformed, the zone is unknown, or the offset contradicts it
   * @add
   * @public
   * @reason parse() does not read a zone's id.
   */
  static parseWithZoneId(text: string): DateTime {
    return parseZoned(text);
  }
}
