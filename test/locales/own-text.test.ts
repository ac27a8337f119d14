import { DateTime, DateTimeFormat, DateTimeZone, defineLocaleText, Locale, resetLocaleText } from "joda-time-ts";
import { afterEach, expect, test } from "vitest";
import { usePacks } from "./check.ts";

const SUNDAY = new DateTime(2022, 10, 2, 15, 4, DateTimeZone.forID("Europe/Amsterdam"));
const numbered = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + "ABCDEFGHIJKL"[i]);

afterEach(resetLocaleText);

test("a locale that nobody has can be given all its names, and reads them back", () => {
  defineLocaleText("tlh", {
    months: numbered("month", 12),
    shortMonths: numbered("m", 12),
    daysOfWeek: numbered("day", 7),
    shortDaysOfWeek: numbered("d", 7),
    eras: numbered("era", 2),
    halfDays: numbered("half", 2),
  });
  const formatter = DateTimeFormat.forPattern("EEEE EEE d MMMM MMM Y G h:mm a").withLocale("tlh");
  const text = "dayG dG 2 monthJ mJ 2022 eraB 3:04 halfB";
  expect(formatter.print(SUNDAY)).toBe(text);
  expect(formatter.parseLocalDateTime(text).toString()).toBe("2022-10-02T15:04:00.000");
});

test("it lies over a pack and over the language's own text, whichever came first, and reaches a used formatter", () => {
  usePacks("jdk17/nl");
  const print = (locale) => DateTimeFormat.forPattern("EEE MMM MMMM").withLocale(locale).print(SUNDAY);
  expect(print("nl-BE")).toBe("zo okt. oktober");
  defineLocaleText(new Locale("nl", "BE"), { shortMonths: numbered("be", 12) });
  defineLocaleText("nl", { shortMonths: numbered("nl", 12), months: numbered("NL", 12) });
  expect(["nl", "nl-NL", "nl-BE", "en"].map(print)).toEqual([
    "zo nlJ NLJ",
    "zo nlJ NLJ",
    "zo beJ NLJ",
    "Sun Oct October",
  ]);
});

test("a date's or a time's pattern goes into the styles that have both", () => {
  defineLocaleText("en", { styles: { "S-": "yyyy'$&'MM", "-S": "HH.mm", MM: "'both'" } });
  expect(["S-", "SS", "MS", "SM", "MM"].map((style) => DateTimeFormat.patternForStyle(style, "en-US"))).toEqual([
    "yyyy'$&'MM",
    "yyyy'$&'MM, HH.mm",
    "MMM d, y, HH.mm",
    "yyyy'$&'MM, h:mm:ss a",
    "'both'",
  ]);
});

test("zones can be named", () => {
  defineLocaleText("en", { zoneNames: { "Europe/Amsterdam": ["Winter", "W", "Summer", "S"], UTC: ["Zulu", "Z"] } });
  const moments = [SUNDAY, SUNDAY.plusMonths(2), SUNDAY.withZone(DateTimeZone.UTC)];
  expect(moments.map((moment) => moment.toString("zzzz z", "en"))).toEqual(["Summer S", "Winter W", "Zulu Z"]);
});

test.each([
  [{ months: ["one"] }, "months must be 12 strings"],
  [{ eras: ["", "AD"] }, "eras must be 2 strings"],
  [{ weekdays: numbered("d", 7) }, '"weekdays" is not a part'],
  [{ styles: { short: "d" } }, '"short" is not a style'],
  [{ styles: { "S-": "dd bb" } }, "Illegal pattern component: bb"],
  [{ styles: new Map() }, "styles must be a plain object"],
  [{ zoneNames: { UTC: ["Zulu"] } }, "the names of UTC must be 2 or 4 strings"],
])("%j is refused whole", (text, message) => {
  expect(() => defineLocaleText("en", { halfDays: ["early", "late"], ...text })).toThrow(message);
  expect(SUNDAY.toString("a", "en")).toBe("PM");
});

test("a tag that is not well formed is refused", () => {
  expect(() => defineLocaleText("nl_BE", {})).toThrow("not nl_BE");
});
