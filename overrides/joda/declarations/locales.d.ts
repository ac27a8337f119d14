/** A JDK's recorded text, as the modules of `joda-time-ts/locales` export it. */
export interface LocalePack {
  /** The JVM that it was recorded on, as in `JDK 17.0.15`. */
  readonly source: string;
}

/** A locale's own text. What is left out stays as it was. */
export interface LocaleText {
  /** Twelve names, from January. */
  readonly months?: readonly string[];
  readonly shortMonths?: readonly string[];
  /** Seven names, from Monday, as Joda numbers the days. */
  readonly daysOfWeek?: readonly string[];
  readonly shortDaysOfWeek?: readonly string[];
  /** BC, then AD. */
  readonly eras?: readonly string[];
  /** AM, then PM. */
  readonly halfDays?: readonly string[];
  /**
   * Patterns, by the styles of `DateTimeFormat.forStyle`. That of a date alone (`"S-"`) or of a time alone (`"-S"`) also
   * goes into the styles that have both.
   */
  readonly styles?: {
    readonly [style in Exclude<`${"F" | "L" | "M" | "S" | "-"}${"F" | "L" | "M" | "S" | "-"}`, "--">]?: string;
  };
  /** By the zone's canonical id: its long and short standard name, and then perhaps the daylight ones. */
  readonly zoneNames?: { readonly [id: string]: readonly string[] };
}

/**
 * Gives a locale text of your own, over that of any pack. It also holds for the locale's countries, scripts and variants,
 * and at once in formatters that have been used.
 *
 * @throws IllegalArgumentException if a part is unknown or malformed. Nothing has then changed.
 */
export declare function defineLocaleText(locale: Locale | string | Intl.Locale, text: LocaleText): void;

/**
 * Puts a pack to use, as importing it does. It holds at once, also in formatters that have been used.
 *
 * @throws IllegalStateException if packs of another JDK are in use
 */
export declare function useLocalePack(pack: LocalePack): void;

/** Drops every pack, and all that `defineLocaleText` was given. */
export declare function resetLocaleText(): void;
