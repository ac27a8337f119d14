// The suite checks Joda's styles against the JDK's own formatter, so this one shares no code with Joda's.
import { Exception, UnsupportedOperationException } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { DateFormat, type SimpleDateFormat } from "../../../../../../overrides/jdk/java/text/DateFormat.ts";
import { DateFormatSymbols } from "../../../../../../overrides/jdk/java/text/DateFormatSymbols.ts";
import { Calendar, GregorianCalendar } from "../../../../../../overrides/jdk/java/util/Calendar.ts";
import { Locale } from "../../../../../../overrides/jdk/java/util/Locale.ts";
import { TimeZone } from "../../../../../../overrides/jdk/java/util/TimeZone.ts";
import type { int } from "../../../../../../overrides/runtime/types.ts";

const TOKEN = /'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g;

const NUMERIC_FIELDS: Readonly<Record<string, int>> = {
  y: Calendar.YEAR,
  M: Calendar.MONTH,
  d: Calendar.DAY_OF_MONTH,
  H: Calendar.HOUR_OF_DAY,
  h: Calendar.HOUR,
  m: Calendar.MINUTE,
  s: Calendar.SECOND,
};

const locales = new WeakMap<DateFormat, Locale>();

export class ParseException extends Exception {
  static override readonly $name: string = "java.text.ParseException";
}

function literalOf(token: string, quoted: string | undefined): string {
  return quoted === undefined ? token : quoted.replaceAll("''", "'") || "'";
}

function printField(token: string, calendar: Calendar, locale: Locale): string {
  const [letter] = token;
  const isLong = token.length > 3;
  const symbols = DateFormatSymbols.getInstance(locale);
  if (letter === "a") return symbols.getAmPmStrings()[calendar.get(Calendar.AM_PM)];
  if (letter === "E")
    return (isLong ? symbols.getWeekdays() : symbols.getShortWeekdays())[calendar.get(Calendar.DAY_OF_WEEK)];
  if (letter === "z") {
    const zone = calendar.getTimeZone();
    return zone.getDisplayName(
      zone.inDaylightTime(calendar.getTime()),
      isLong ? TimeZone.LONG : TimeZone.SHORT,
      locale,
    );
  }
  if (!(letter in NUMERIC_FIELDS)) throw new UnsupportedOperationException(`Cannot format ${token}`);
  const value = calendar.get(NUMERIC_FIELDS[letter]);
  if (letter === "M" && token.length > 2) return (isLong ? symbols.getMonths() : symbols.getShortMonths())[value];
  const shown = letter === "M" ? value + 1 : letter === "h" ? value || 12 : token === "yy" ? value % 100 : value;
  return `${shown}`.padStart(token.length, "0");
}

/** Two digits name a year within the 80 before this one or the 20 after. */
function fullYear(twoDigits: int): int {
  const first = new Date().getFullYear() - 80;
  return first + ((twoDigits - (first % 100) + 100) % 100);
}

function inLocale(format: DateFormat, locale: Locale): DateFormat {
  locales.set(format, locale);
  return format;
}

function patternOf(format: DateFormat): string {
  return (format as SimpleDateFormat).toPattern();
}

export abstract class PrintingDateFormat extends DateFormat {
  static override readonly $name: string = "java.text.DateFormat";

  static override getDateInstance(style: int, locale: Locale): DateFormat {
    return inLocale(DateFormat.getDateInstance(style, locale), locale);
  }

  static override getTimeInstance(style: int, locale: Locale): DateFormat {
    return inLocale(DateFormat.getTimeInstance(style, locale), locale);
  }

  static override getDateTimeInstance(dateStyle: int, timeStyle: int, locale: Locale): DateFormat {
    return inLocale(DateFormat.getDateTimeInstance(dateStyle, timeStyle, locale), locale);
  }

  format(date: Date): string {
    const calendar = new GregorianCalendar();
    calendar.setTime(date);
    return patternOf(this).replace(TOKEN, (token, quoted?: string, letter?: string) =>
      letter ? printField(token, calendar, locales.get(this) ?? Locale.getDefault()) : literalOf(token, quoted),
    );
  }

  /** Numeric fields only. */
  parse(text: string): Date {
    const calendar = new GregorianCalendar();
    calendar.clear$all();
    let rest = text;
    for (const [token, quoted, letter] of patternOf(this).matchAll(TOKEN)) {
      const part = letter ? /^\d+/.exec(rest)?.[0] : literalOf(token, quoted);
      if (!part || !rest.startsWith(part) || (letter && !(letter in NUMERIC_FIELDS)))
        throw new ParseException(`Unparseable date: "${text}"`);
      rest = rest.slice(part.length);
      const value = Number(part);
      if (letter)
        calendar.set$(NUMERIC_FIELDS[letter], letter === "M" ? value - 1 : token === "yy" ? fullYear(value) : value);
    }
    return calendar.getTime();
  }
}
