import { ISODateTimeFormat } from "../../../generated/src/index.ts";
import type { long } from "../../runtime/index.ts";

/** @patch org.joda.time.IllegalInstantException */
export class GapMessagePatch {
  /**
   * @replace createMessage(long,String)
   * @hash 48edffdb5dd3
   * @reason Joda spells this ISO format as a pattern, which would bring every pattern letter, with the names of months
   * and zones, into the bundle of an application that has no pattern.
   */
  static createMessage(instantLocal: long, zoneId: string): string {
    const local = ISODateTimeFormat.dateHourMinuteSecondMillis().withZoneUTC().print$long(instantLocal);
    const zone = zoneId === null ? "" : ` (${zoneId})`;
    return `Illegal instant due to time zone offset transition (daylight savings time 'gap'): ${local}${zone}`;
  }
}
