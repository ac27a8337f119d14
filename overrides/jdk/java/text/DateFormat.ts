// Joda prints and parses by itself, and asks these classes only for the pattern of a style.

import type { int } from "../../../runtime/types.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Locale } from "../util/Locale.ts";
import { stylePattern } from "./locale-text.ts";

function checkStyle(kind: string, style: int): int {
  if (style < 0 || style > 3) throw new IllegalArgumentException(`Illegal ${kind} style ${style}`);
  return style;
}

export abstract class DateFormat extends JavaObject {
  static override readonly $name: string = "java.text.DateFormat";
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;

  static getDateInstance(style: int, locale: Locale): DateFormat {
    return new SimpleDateFormat(stylePattern(locale, checkStyle("date", style), undefined));
  }

  static getTimeInstance(style: int, locale: Locale): DateFormat {
    return new SimpleDateFormat(stylePattern(locale, undefined, checkStyle("time", style)));
  }

  static getDateTimeInstance(dateStyle: int, timeStyle: int, locale: Locale): DateFormat {
    return new SimpleDateFormat(stylePattern(locale, checkStyle("date", dateStyle), checkStyle("time", timeStyle)));
  }
}

export class SimpleDateFormat extends DateFormat {
  static override readonly $name: string = "java.text.SimpleDateFormat";

  readonly #pattern: string;

  constructor(pattern: string) {
    super();
    this.#pattern = pattern;
  }

  toPattern(): string {
    return this.#pattern;
  }
}
