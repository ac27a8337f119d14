import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  IllegalStateException,
  Locale,
  resetLocaleText,
  useLocalePack,
} from "joda-time-ts";
import { afterEach, describe, expect, test, vi } from "vitest";
import { builtInModules } from "../../transpiler/build/locales/built-in.ts";
import { readStore } from "../../transpiler/build/locales/store.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { runModule } from "../package/run.ts";
import { readCases } from "./cases.ts";
import { differing, read, readings, usePacks } from "./check.ts";
import { ODD_TAGS } from "./live-cases.ts";

const EXAMPLES = readCases("locale-cases.tsv");
const casesOf = (release) => [
  ...EXAMPLES.filter(({ jdk }) => jdk === release),
  ...readCases(`samples/jdk${release}.tsv`),
];
const RECORDINGS = readStore();
const OCTOBER = new DateTime(2022, 10, 2, 0, 0, DateTimeZone.UTC);

afterEach(() => {
  vi.unstubAllGlobals();
  resetLocaleText();
});

describe.each([8, 11, 17, 21, 25])("JDK %i", (release) => {
  test("its pack prints and reads what that JDK does, without Intl", () => {
    usePacks(`jdk${release}`);
    DateTimeZone.getDefault();
    vi.stubGlobal("Intl", undefined);
    expect(differing(casesOf(release))).toEqual([]);
  });

  test("a language's own pack does too, in all its countries", () => {
    usePacks(...["de", "es", "ja"].map((language) => `jdk${release}/zones/${language}`), `jdk${release}/nl`);
    const cases = casesOf(release).filter(
      ({ tag, zone }) => /^(de|es|ja)\b/.test(tag) || (tag === "nl" && zone === "UTC"),
    );
    expect(cases.length).toBeGreaterThan(12);
    expect(differing(cases)).toEqual([]);
  });
});

test("with no pack, JDK 17's text is read as the JVM reads it, or refused", () => {
  expect(readings(casesOf(17)).misread).toEqual([]);
  // The odd tags were chosen for needing a pack.
  const { count, refused } = readings(casesOf(17).filter(({ tag }) => !ODD_TAGS.includes(tag)));
  expect(refused).toBeLessThan(count / 4);
});

test("with no pack, none of JDK 17's names is read as another month, day, era or half-day", () => {
  const formats = [
    [24, "MMM"],
    [14, "EEE"],
    [2, "G"],
    [2, "a"],
  ].flatMap(([count, format]) => Array(count).fill(format));
  const { names } = RECORDINGS.find(({ release }) => release === 17);
  const texts = [...names].flatMap(([language, table]) =>
    [...table].flatMap(([key, fields]) => {
      const tag = [language || "und", ...(key.match(/[A-Z][a-z]{3}|[A-Z]{2}|\d{3}/g) ?? []).slice(0, 2)].join("-");
      return fields.map((text, i) => ({ tag, format: formats[i], text, zone: "UTC" }));
    }),
  );
  usePacks("jdk17/text");
  const cases = texts.map((each) => ({ ...each, parsed: read(each) }));
  resetLocaleText();
  const { count, misread } = readings(cases);
  expect(count).toBeGreaterThan(12_000);
  expect(misread).toEqual([]);
});

test("with no pack, the date patterns of the Japanese and Thai variants are JDK 17's", () => {
  const locales = [new Locale("ja", "JP", "JP"), new Locale("th", "TH", "TH")];
  expect(locales.map((locale) => DateTimeFormat.patternForStyle("S-", locale))).toEqual(["Gy.MM.dd", "d/M/yyyy"]);
});

test("a pack that arrives late changes printing and parsing in a formatter that has been used", () => {
  const [names, style, zone] = [
    DateTimeFormat.forPattern("d MMM y"),
    DateTimeFormat.shortDate(),
    DateTimeFormat.forPattern("zzzz"),
  ].map((formatter) => formatter.withLocale("de").withZoneUTC());
  const slovene = style.withLocale("sl");
  usePacks("jdk17/de", "jdk17/sl");
  const texts = () => [names.print(OCTOBER), slovene.print(OCTOBER), zone.print(OCTOBER)];
  expect(texts()).toEqual(["2 Okt. 2022", "2. 10. 22", "Koordinierte Weltzeit"]);
  expect(names.parseMillis("2 Okt. 2022")).toBe(OCTOBER.getMillis());
  usePacks("jdk8/de", "jdk8/sl");
  expect(texts()).toEqual(["2 Okt 2022", "2.10.2022", "Koordinierte Universalzeit"]);
  expect(() => names.parseMillis("2 Okt. 2022")).toThrow("Invalid format");
});

test("a second JDK's pack is refused, and changes nothing", () => {
  const source = `import { LocalDate } from "joda-time-ts/core"; import "joda-time-ts/locales/jdk8/de";
    const error = await import("joda-time-ts/locales/jdk17").catch((error) => error);
    console.log(JSON.stringify([error.name, error.message, new LocalDate(2022, 10, 2).toString("MMM", "de")]));`;
  expect(JSON.parse(runModule(source))).toEqual([
    IllegalStateException.name,
    expect.stringMatching(/of JDK 17\S+ cannot be used beside those of JDK 1\.8/),
    "Okt",
  ]);
});

test("a language's pack leaves the others alone, and a whole one gives root's text for those that the JDK lacks", () => {
  usePacks("jdk8/nl");
  expect(OCTOBER.toString("MMMM", "cy")).toBe("Hydref");
  usePacks("jdk8/text");
  expect(OCTOBER.toString("MMMM", "cy")).toBe("October");
  expect(OCTOBER.toString("MMMM", new Locale("constructor"))).toBe("October");
});

test("what is not a pack, or is one of a later format, is refused", () => {
  expect(() => useLocalePack("jdk17")).toThrow("takes the `pack`");
  expect(() => useLocalePack({ format: 3, source: "JDK 33", languages: {} })).toThrow("has format 3");
});

test("a pack of format 1, as a user has recorded and kept it, still opens", () => {
  const source = `import "./samples/recorded-format-1.mjs"; import { DateTime } from "joda-time-ts";
    console.log(DateTime.parse("2022-10-02T00:00Z").withZone(Zone.forID("Europe/Amsterdam")).toString("d MMM y zzzz", "nl-BE"));
    import { DateTimeZone as Zone } from "joda-time-ts";`;
  expect(runModule(source, { cwd: import.meta.dirname })).toBe("2 okt. 2022 Midden-Europese zomertijd");
});

test("so does one of format 2", () => {
  const source = `import "./samples/recorded-format-2.mjs"; import { DateTime, DateTimeZone } from "joda-time-ts";
    const time = DateTime.parse("2022-10-02T00:00Z").withZone(DateTimeZone.forID("Asia/Atyrau"));
    console.log(["mr", "mr-u-nu-latn"].map((tag) => time.toString("MMM z", tag)).join());`;
  expect(runModule(source, { cwd: import.meta.dirname })).toBe("ऑक्टो [GMT]+०५:००,ऑक्टो [GMT]+05:00");
});

test.each([
  ["the ES module", []],
  ["CommonJS", ["--no-experimental-require-module"]],
])("`require` loads a pack as %s, before the library and on a host without Intl", (_, flags) => {
  const source = `import { createRequire } from "node:module"; const require = createRequire(process.cwd() + "/");
    delete globalThis.Intl;
    require("joda-time-ts/locales/jdk21/en");
    const formatter = require("joda-time-ts/core").DateTimeFormat.shortTime().withLocale("en-US");
    console.log(formatter.print(formatter.parseLocalTime("12:00\u202fAM")));`;
  expect(runModule(source, { flags, env: { TZ: "UTC" } })).toBe("12:00\u202fAM");
});

test("the built-in text is made from the recordings", async () => {
  const modules = await builtInModules(RECORDINGS);
  expect(modules.size).toBe(3);
  for (const [path, text] of modules) expect(readFileSync(join(projectRoot, path), "utf8"), path).toBe(text);
});
