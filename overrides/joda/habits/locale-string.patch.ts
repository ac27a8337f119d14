import { DateTimeZone } from "../../../generated/src/index.ts";
import type { Locale } from "../../jdk/java/util/Locale.ts";
import { instantText, partialText } from "./locale-string.ts";

/** @patch org.joda.time.base.AbstractDateTime */
export class DateTimeLocaleString {
  /**
   * The date and time in this value's zone, as `Date`'s method of this name words them.
   * @param locales - Joda's default locale, if left out
   * @add
   * @public
   * @reason A JavaScript habit.
   */
  override toLocaleString(locales?: Intl.LocalesArgument | Locale, options?: Intl.DateTimeFormatOptions): string {
    return instantText(this, this.getZone(), locales, { ...options });
  }
}

/** @patch org.joda.time.Instant */
export class InstantLocaleString {
  /**
   * The date and time in the default zone, as `Date`'s method of this name words them.
   * @param locales - Joda's default locale, if left out
   * @add
   * @public
   * @reason A JavaScript habit.
   */
  override toLocaleString(locales?: Intl.LocalesArgument | Locale, options?: Intl.DateTimeFormatOptions): string {
    return instantText(this, DateTimeZone.getDefault(), locales, { ...options });
  }
}

/** @patch org.joda.time.base.AbstractPartial */
export class PartialLocaleString {
  /**
   * This value's fields, as `Intl.DateTimeFormat` words them. Options for other fields, or for a zone, are ignored.
   * @param locales - Joda's default locale, if left out
   * @add
   * @public
   * @reason A JavaScript habit.
   */
  override toLocaleString(locales?: Intl.LocalesArgument | Locale, options?: Intl.DateTimeFormatOptions): string {
    return partialText(this, locales, { ...options });
  }
}
