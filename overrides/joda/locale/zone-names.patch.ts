import { zoneNames } from "../../jdk/java/text/zone-names.ts";
import { Locale } from "../../jdk/java/util/Locale.ts";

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

  /**
   * @replace getNameSet(Locale,String,String)
   * @hash 13d53048e0e6
   * @reason The same search, where the English abbreviation tells standard time from daylight time.
   */
  getNameSetByKey(locale: Locale, id: string, nameKey: string): string[] {
    if (!locale || !id || nameKey === null) return null!;
    const [standard, daylight] = [false, true].map((isDaylight) => zoneNames(Locale.ENGLISH, id, isDaylight)[0]);
    const keys = [standard, daylight === standard ? `${daylight}-Summer` : daylight];
    return keys.includes(nameKey) ? zoneNames(locale, id, nameKey !== standard) : null!;
  }
}
