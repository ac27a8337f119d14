import { afterEach, describe, expect, test, vi } from "vitest";
import { DateTime, DateTimeFormat, DefaultNameProvider, Locale } from "joda-time-ts";
import { CLDR } from "./cldr-changes.ts";
import { compareLocale, describeDifference } from "./compare.ts";
import { BUILT_IN_LOCALES, INTL_LOCALES } from "./questions.ts";

afterEach(() => vi.restoreAllMocks());

test.each(BUILT_IN_LOCALES)("%s has the JVM's text on a host that has none", (locale) => {
  const intl = vi.spyOn(Intl, "DateTimeFormat");
  intl.supportedLocalesOf = () => [];
  const differences = compareLocale(locale).filter(({ verdict }) => verdict !== "same");
  expect(differences.map(describeDifference)).toEqual([]);
  expect(intl).not.toHaveBeenCalled();
});

test("a zone that Intl does not list has a name by its name key", () => {
  expect(new DefaultNameProvider().getName(Locale.ROOT, "CET", "CET")).toBe("Central European Time");
});

describe.runIf(Number.parseInt(process.versions.cldr) === CLDR)(`with CLDR ${CLDR}`, () => {
  test.each(INTL_LOCALES)("%s has the JVM's text, but for what CLDR has changed", (locale) => {
    const unexplained = compareLocale(locale).filter(({ verdict }) => verdict === "unexplained");
    expect(unexplained.map(describeDifference)).toEqual([]);
  });
});

describe("with any CLDR", () => {
  const moment = DateTime.parse("2006-09-03T16:05:06Z");

  test.each(INTL_LOCALES)("%s prints the Gregorian date in ASCII digits, and reads it back", (tag) => {
    const formatter = DateTimeFormat.longDate().withLocale(Locale.forLanguageTag(tag));
    const text = formatter.print(moment);
    expect(text).toContain("2006");
    expect(text.replace(/[0-9]/g, "")).not.toMatch(/\p{Nd}/u);
    expect(formatter.parseLocalDate(text).toString()).toBe("2006-09-03");
  });

  test.each([
    ["ru", "3 сентября"],
    ["pl", "3 września"],
    ["fi", "3 syyskuuta"],
    ["de-u-ca-hebrew-nu-arab", "3 September"],
  ])("%s has the month's form inside a date", (tag, text) => {
    expect(moment.toString("d MMMM", Locale.forLanguageTag(tag))).toBe(text);
  });
});
