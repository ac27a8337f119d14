import { afterEach, expect, test } from "vitest";
import { Locale, Period, PeriodFormat } from "joda-time-ts";
import { PERIOD_WORDING } from "../../generated/src/wording.ts";
import { currentLibrary } from "../../transpiler/obtain/index.ts";
import { readWording } from "../../transpiler/build/wording/step.ts";

const FOLDER = "org/joda/time/format";
const hostLocale = Locale.getDefault();

afterEach(() => Locale.setDefault(hostLocale));

test("every bundle of the release ships", async () => {
  const paths = [...(await currentLibrary()).files.keys()].filter((path) => path.endsWith(".properties"));
  const shipped = Object.keys(PERIOD_WORDING.values).map((suffix) => `${FOLDER}/messages${suffix}.properties`);
  expect(shipped.sort()).toEqual(paths.sort());
});

test("a bundle is read as Java reads it: escapes, continued lines, and UTF-8 or else ISO 8859-1", () => {
  const files = new Map([
    [`${FOLDER}/messages.properties`, Buffer.from("# comment\na=\\ ann\\u00e9e \nb : one \\\n  two\nc=")],
    [`${FOLDER}/messages_de.properties`, Buffer.from("b=ä", "latin1")],
    [`${FOLDER}/messages_pt_BR.properties`, Buffer.from("a=ê", "utf8")],
  ]);
  expect(readWording(files)).toEqual({
    keys: ["a", "b", "c"],
    values: { "": [" année ", "one two", ""], _de: [0, "ä"], _pt_BR: ["ê"] },
  });
});

test("a release without the root bundle is refused", () => {
  expect(() => readWording(new Map())).toThrow("no org/joda/time/format/messages.properties");
});

test("a language without a bundle takes the default locale's, and root takes its own", () => {
  Locale.setDefault(Locale.GERMANY);
  expect(PeriodFormat.wordBased(new Locale("zz")).print(Period.days(2))).toBe("2 Tage");
  expect(PeriodFormat.wordBased(Locale.ROOT).print(Period.days(2))).toBe("2 days");
});
