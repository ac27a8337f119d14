import { PeriodFormat, type PeriodFormatter } from "../../../generated/src/index.ts";
import { PERIOD_WORDING } from "../../../generated/src/wording.ts";
import type { Locale } from "../../jdk/java/util/Locale.ts";
import { ResourceBundle } from "../../jdk/java/util/ResourceBundle.ts";

/** @patch org.joda.time.format.PeriodFormat */
export class WordingPatch {
  /**
   * @replace buildWordBased(Locale)
   * @hash 3f4e9a8de859
   * @reason There is no class path to load the bundles from. They are a module, imported here so that an application
   * without PeriodFormat leaves them out.
   */
  static buildWordBased(locale: Locale): PeriodFormatter {
    const wording = ResourceBundle.$find(PERIOD_WORDING, locale);
    return wording.containsKey("PeriodFormat.regex.separator")
      ? PeriodFormat._buildRegExFormatter(wording, locale)
      : PeriodFormat._buildNonRegExFormatter(wording, locale);
  }
}
