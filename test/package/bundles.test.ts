import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import * as joda from "joda-time-ts";
import { rollup } from "rollup";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { APPS, minifiedBundle } from "../bench/apps.ts";
import { explore } from "./explore.ts";

async function bundleOf(names) {
  const stdin = { contents: `export { ${names} } from "joda-time-ts";`, resolveDir: import.meta.dirname };
  const options = { stdin, bundle: true, minify: true, format: "iife", globalName: "joda", write: false } as const;
  return new Function(`${(await build(options)).outputFiles[0].text}; return joda;`);
}

let loadWhole;
const { stackTraceLimit } = Error;
beforeAll(async () => {
  loadWhole = await bundleOf(Object.keys(joda));
  vi.setSystemTime(1_700_000_000_000);
  Error.stackTraceLimit = 0;
});
afterAll(() => {
  vi.useRealTimers();
  Error.stackTraceLimit = stackTraceLimit;
});

const SAMPLE = ["LocalDate", "DateTimeZone", "Partial", "DateTimeFormat", "PeriodFormatterBuilder", "ConverterManager"];
const classes = Object.keys(joda).filter((name) => name !== "versions");
const imports = process.env.EVERY_EXPORT ? classes : [...SAMPLE, "Days, CopticChronology, ISODateTimeFormat"];

test.each(imports)("a bundle of %s alone does all that the whole library does with it", async (names) => {
  const { calls, differences } = explore(loadWhole(), (await bundleOf(names))());
  expect(differences.slice(0, 10)).toEqual([]);
  expect(calls).toBeGreaterThan(process.env.EVERY_EXPORT ? 0 : 200);
});

test("the comparison notices a method that a bundle lacks", async () => {
  const bundle = (await bundleOf("LocalDate"))();
  delete new bundle.LocalDate(2020, 1, 1).toDateMidnight().constructor.prototype.toYearMonthDay;
  expect(explore(loadWhole(), bundle).differences.join()).toContain("DateMidnight.toYearMonthDay");
});

test.each(Object.values(APPS))("$description leaves out what it never reaches", async ({ source }) => {
  const text = await minifiedBundle(source);
  const has = (name) => text.includes(`.${name}"`);
  const calendars = ["Buddhist", "Coptic", "Ethiopic", "GJ", "Islamic", "Julian"].map((name) => `${name}Chronology`);
  expect(has("ISOChronology")).toBe(true);
  expect([...calendars, "ZoneInfoCompiler", "DateTimeZoneBuilder", "PeriodFormat", "Partial"].filter(has)).toEqual([]);
});

test("core has no zone data", async () => {
  const zoned = await minifiedBundle(APPS.zoned.source);
  expect(zoned).toContain("Paris");
  expect(zoned).toContain("ZoneInfoMap");
  expect(await minifiedBundle(APPS.core.source)).not.toMatch(/Paris|ZoneInfoMap/);
});

test("a Calendar is refused, not misread, by a bundle without its chronology", async () => {
  const roundTrip = ({ DateTime }) => new DateTime(new DateTime(0).toGregorianCalendar()).getChronology();
  const without = (await bundleOf("DateTime"))();
  expect(() => roundTrip(without)).toThrow("A Calendar needs GJChronology");
  const withIt = (await bundleOf("DateTime, GJChronology"))();
  expect(roundTrip(withIt)).toBeInstanceOf(withIt.GJChronology);
});

test("Rollup, which also drops unused arguments, keeps what an import needs", async () => {
  const entry = fileURLToPath(new URL("../../dist/index.js", import.meta.url));
  const source = `import { DateTime, DateTimeZone } from ${JSON.stringify(entry)};
    export default DateTime.parse("2020-05-17T10:00Z").withZone(DateTimeZone.forID("Asia/Tokyo")).toString();`;
  const app = {
    name: "app",
    resolveId: (id) => (id === "app" ? id : null),
    load: (id) => (id === "app" ? source : null),
  };
  const { output } = await (
    await rollup({ input: "app", plugins: [app] })
  ).generate({ format: "iife", name: "result" });
  expect(new Function(`${output[0].code}; return result;`)()).toBe("2020-05-17T19:00:00.000+09:00");
  expect(output[0].code).not.toContain("IslamicChronology");
});
