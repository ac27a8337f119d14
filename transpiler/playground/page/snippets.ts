/** The code that does what the page shows. */
import type { State } from "./state.ts";

/** A string literal in both languages. Spaces that look like others are spelled out. */
function quoted(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/(?! )[\p{Z}\u200b-\u200f]/gu, escape);
}

function calls({ pattern, zone, locale }: State, localeOf: (tag: string) => string): string {
  const steps = [
    `DateTimeFormat.forPattern(${quoted(pattern)})`,
    `withZone(DateTimeZone.forID(${quoted(zone.trim())}))`,
  ];
  if (locale.trim()) steps.push(`withLocale(${localeOf(quoted(locale.trim()))})`);
  return steps.join("\n    .");
}

const dateOf = ({ date }: State): string => `new DateTime(${quoted(date.trim())}, format.getZone())`;

export function javaFor(state: State, line: string | undefined): string {
  return `${state.locale.trim() ? "import java.util.Locale;\n" : ""}import org.joda.time.*;
import org.joda.time.format.*;

DateTimeFormatter format = ${calls(state, (tag) => `Locale.forLanguageTag(${tag})`)};
String text = format.print(${dateOf(state)});
DateTime parsed = format.parseDateTime(${line ? quoted(line) : "text"});`;
}

/** `pack` is the import that gives the JDK's text, if the pattern needs one. */
export function typeScriptFor(state: State, line: string | undefined, pack: string | undefined): string {
  return `import { DateTime, DateTimeFormat, DateTimeZone } from "joda-time-ts";
${pack ? `import ${quoted(pack)};\n` : ""}
const format = ${calls(state, (tag) => tag)};
const text = format.print(${dateOf(state)});
const parsed = format.parseDateTime(${line ? quoted(line) : "text"});`;
}
