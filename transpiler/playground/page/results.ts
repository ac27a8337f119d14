/** Shows what Joda makes of the user's choices. */
import { DateTime, DateTimeFormat, type DateTimeFormatter, DateTimeZone, Locale } from "joda-time-ts";
import { byId, type Content, element, show } from "./dom.ts";
import { isWord, meaningOf, nameOf, type Token, tokensOf } from "./letters.ts";
import { type Mistake, mistakesIn } from "./mistakes.ts";
import { hasZoneNames, packFor } from "./packs.ts";
import { parseLine } from "./parsing.ts";
import { javaFor, typeScriptFor } from "./snippets.ts";
import type { State } from "./state.ts";

const MAX_LINES = 200;

/** Marks the field and says why, if its value is refused. */
function checked<T>(field: keyof State, errors: Content[], make: () => T): T | undefined {
  try {
    const value = make();
    byId(field).removeAttribute("aria-invalid");
    return value;
  } catch (error) {
    byId(field).setAttribute("aria-invalid", "true");
    errors.push(element("div", "error", (error as Error).message));
    return undefined;
  }
}

/** Java drops what it cannot read of a tag without a word, which here would hide a slip such as `fr_FR`. */
function localeOf(tag: string): Locale {
  if (tag === "") return Locale.US;
  if (!/^[a-z]{2,8}(-[a-z\d]{1,8})*$/i.test(tag))
    throw new Error(`“${tag}” is not a language tag: write it like fr-CA.`);
  return Locale.forLanguageTag(tag);
}

function parsedRow(line: string, tokens: readonly Token[], formatter: DateTimeFormatter): Node {
  const parsed = parseLine(line, tokens, formatter);
  if ("value" in parsed)
    return element("li", "", element("code", "", line), element("div", "value", `✓ ${parsed.value}`));
  const { place, hint, error } = parsed;
  const text = place
    ? [line.slice(0, place.start), element("mark", "", line.slice(place.start, place.end)), line.slice(place.end)]
    : [line];
  const summary = hint && place ? [element("div", "error", `✗ ${hint} at column ${place.start + 1}`)] : [];
  return element("li", "", element("code", "", ...text), ...summary, element("div", hint ? "detail" : "error", error));
}

function letterRow(token: Token, print: (pattern: string) => string): Node {
  const printed = nameOf(token) ? print(token.text) : "";
  const cells = [element("code", "", token.text), meaningOf(token), element("code", "", printed)];
  return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
}

function mistakeRow({ message, fix }: Mistake, usePattern: (pattern: string) => void): Node {
  if (!fix) return element("li", "", message);
  const button = element("button", "", fix.label);
  button.addEventListener("click", () => usePattern(fix.pattern));
  return element("li", "", message, button);
}

export function showResults(state: State, usePattern: (pattern: string) => void): void {
  const errors: Content[] = [];
  const tokens = tokensOf(state.pattern);
  const plain = checked("pattern", errors, () => DateTimeFormat.forPattern(state.pattern));
  const zone = checked("zone", errors, () => DateTimeZone.forID(state.zone.trim()));
  const locale = checked("locale", errors, () => localeOf(state.locale.trim()));
  const date = checked("date", errors, () => new DateTime(state.date.trim(), zone ?? DateTimeZone.UTC));
  const formatter = zone && locale && plain?.withZone(zone).withLocale(locale);
  const print = (pattern: string): string => (zone && locale && date ? date.toString(pattern, locale) : "");
  show("printed", ...(errors.length > 0 ? errors : [print(state.pattern)]));

  const language = locale?.getLanguage() ?? "";
  const namesZone = tokens.some(({ letter }) => letter === "z");
  const mistakes = mistakesIn(tokens, state);
  if (namesZone && language && !hasZoneNames(language)) {
    mistakes.push({ message: "Zone names in this language come from your browser, and may differ from the JDK's." });
  }
  show("mistakes", ...mistakes.map((mistake) => mistakeRow(mistake, usePattern)));
  show("letters", ...tokens.filter(({ text }) => /[A-Za-z']/.test(text)).map((token) => letterRow(token, print)));

  const lines = state.lines.split(/\r?\n/).filter(Boolean);
  const rows = formatter ? lines.slice(0, MAX_LINES).map((line) => parsedRow(line, tokens, formatter)) : [];
  if (lines.length > MAX_LINES) rows.push(element("li", "detail", `Only the first ${MAX_LINES} lines are parsed.`));
  show("parsed", ...rows);

  const needsPack = locale && state.locale.trim() !== "" && tokens.some(isWord);
  show("java", javaFor(state, lines[0]));
  show("typescript", typeScriptFor(state, lines[0], needsPack ? packFor(language, namesZone) : undefined));
}
