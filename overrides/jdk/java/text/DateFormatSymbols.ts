import { JavaObject } from "../lang/Object.ts";
import { Locale } from "../util/Locale.ts";
import { TimeZone } from "../util/TimeZone.ts";
import { localeText } from "./locale-text.ts";
import type { LocaleNames } from "./text-sources.ts";
import { namedZoneIds, zoneNames } from "./zone-names.ts";

/** A locale's names. As in Java, the months end with an empty thirteenth, and the weekdays start at index 1. */
export class DateFormatSymbols extends JavaObject {
  static override readonly $name: string = "java.text.DateFormatSymbols";

  readonly #locale: Locale;
  readonly #names: LocaleNames;

  constructor(locale: Locale = Locale.getDefault()) {
    super();
    this.#locale = locale;
    this.#names = localeText(locale);
  }

  static getInstance(locale: Locale = Locale.getDefault()): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  getEras(): string[] {
    return [...this.#names.eras];
  }

  getMonths(): string[] {
    return [...this.#names.months, ""];
  }

  getShortMonths(): string[] {
    return [...this.#names.shortMonths, ""];
  }

  getWeekdays(): string[] {
    return ["", ...this.#names.weekdays];
  }

  getShortWeekdays(): string[] {
    return ["", ...this.#names.shortWeekdays];
  }

  getAmPmStrings(): string[] {
    return [...this.#names.halfDays];
  }

  /**
   * For each zone: its id, its long and short standard name, then the daylight ones. A name is looked up
   * when it is read. The last two places, which the JVM fills with generic names, are null.
   */
  getZoneStrings(): string[][] {
    const nameOf = (id: string, daylight: boolean, style: number): string =>
      zoneNames(this.#locale, id, daylight)[style] ??
      TimeZone.getTimeZone(id).getDisplayName(daylight, style, this.#locale);
    const lookUp: ProxyHandler<string[]> = {
      get: (row, key) =>
        /^[1-4]$/.test(String(key)) ? nameOf(row[0], Number(key) > 2, Number(key) % 2) : Reflect.get(row, key),
    };
    return namedZoneIds().map((id) => new Proxy([id, ...Array<string>(6).fill(null!)], lookUp));
  }
}
