import { zoneNames } from "../../jdk/java/text/zone-names.ts";
import type { Locale } from "../../jdk/java/util/Locale.ts";

/** @patch org.joda.time.tz.DefaultNameProvider */
export class ZoneNamesPatch {
  /**
   * @replace getNameSet(Locale,String,String,boolean)
   * @hash 14003527de63
   * @reason Joda searches a table of every zone's names. Intl cannot list the zones that it can name, so this asks for
   * the one zone.
   */
  getNameSet(locale: Locale, id: string, nameKey: string, standardTime: boolean): string[] {
    return locale && id && nameKey !== null ? zoneNames(locale, id.replace(/^Etc\//, ""), !standardTime) : null!;
  }
}
