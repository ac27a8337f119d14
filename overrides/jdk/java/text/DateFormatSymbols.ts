import { intlZoneIds } from "../../host/intl-zone-rules.ts";
import { JavaObject } from "../lang/Object.ts";
import { Locale } from "../util/Locale.ts";
import { type LocaleNames, localeText } from "./locale-text.ts";
import { zoneName } from "./zone-names.ts";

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

  /** For each zone of the host that has a name: its id, its long and short standard name, then the daylight ones. */
  getZoneStrings(): string[][] {
    return intlZoneIds()
      .map((id) => [id, ...[0, 1, 2, 3].map((i) => zoneName(this.#locale, id, i > 1, i % 2 === 0)!)])
      .filter((row) => row[1]);
  }
}
