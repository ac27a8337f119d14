/** Text that a JVM has printed and parsed, and what the package makes of it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as Joda from "joda-time-ts";

export const REFUSED = "!";

export interface Case {
  readonly jdk: number;
  readonly tag: string;
  /** A pattern, or `style:` and two letters. */
  readonly format: string;
  readonly millis: number;
  readonly text: string;
  /** The milliseconds that the JVM reads `text` as, with pivot year 2000. */
  readonly parsed: string;
  readonly zone: string;
}

export function readCases(name: string): Case[] {
  const lines = readFileSync(join(import.meta.dirname, name), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => {
    const [jdk, tag, format, millis, text, parsed, zone = "UTC"] = line.split("\t");
    return { jdk: Number(jdk), tag, format, millis: Number(millis), text, parsed, zone };
  });
}

export function lineOf({ jdk, tag, format, millis, text, parsed, zone }: Case): string {
  return [jdk, tag, format, millis, text, parsed, ...(zone === "UTC" ? [] : [zone])].join("\t");
}

/** The case with what the package prints, and with what it reads the JVM's text as. It uses nothing outside itself. */
export function replay(
  { DateTimeFormat, DateTimeZone, IllegalArgumentException, Locale }: typeof Joda,
  each: Case,
): Case {
  const attempt = (work: (formatter: Joda.DateTimeFormatter) => unknown): string => {
    const [, style] = each.format.split("style:");
    const formatter = (style ? DateTimeFormat.forStyle(style) : DateTimeFormat.forPattern(each.format))
      .withLocale(Locale.forLanguageTag(each.tag))
      .withZone(DateTimeZone.forID(each.zone))
      .withPivotYear(2000);
    try {
      return String(work(formatter));
    } catch (error) {
      // Joda follows a null parser when a style has a long zone name.
      if (error instanceof IllegalArgumentException || error instanceof TypeError) return "!";
      throw error;
    }
  };
  return {
    ...each,
    text: attempt((formatter) => formatter.print(each.millis)),
    parsed: attempt((formatter) => formatter.parseMillis(each.text)),
  };
}
