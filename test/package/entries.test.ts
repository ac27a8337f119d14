import { readFileSync } from "node:fs";
import * as joda from "joda-time-ts";
import { describe, expect, test } from "vitest";
import { runModule } from "./run.ts";

const DEFAULT_ZONE = `console.log(DateTimeZone.getDefault().getID(), new DateTime(1_600_000_000_000).toString("HH:mm"));`;

describe.each(["joda-time-ts", "joda-time-ts/core"])("%s", (entry) => {
  const run = (source, TZ = "UTC") =>
    runModule(`import { DateTime, DateTimeZone } from "${entry}"; ${source}`, { env: { TZ } });

  test.each([
    ["America/New_York", "America/New_York 08:26"],
    ["UTC", "UTC 12:26"],
    ["XYZ-3", "+03:00 15:26"],
  ])("takes the default zone from TZ=%s", (zone, expected) => {
    expect(run(DEFAULT_ZONE, zone)).toBe(expected);
  });

  test("refuses a zone that does not exist", () => {
    const source = `for (const id of ["Europe/Atlantis", "europe/paris", "PST", ""]) {
      try { console.log(DateTimeZone.forID(id).getID()); } catch (error) { console.log(error.name); }
    }`;
    expect(run(source).split("\n")).toEqual(Array(4).fill("IllegalArgumentException"));
  });
});

test("a host's zone that the embedded data lacks comes from Intl", () => {
  const source = `
    const { resolvedOptions } = Intl.DateTimeFormat.prototype;
    const Real = Intl.DateTimeFormat;
    Intl.DateTimeFormat = function (locale, options = { timeZone: "Asia/Newtown" }) {
      const isNew = options.timeZone === "Asia/Newtown";
      const format = new Real(locale, isNew ? { ...options, timeZone: "Asia/Tokyo" } : options);
      if (isNew) format.resolvedOptions = () => ({ ...resolvedOptions.call(format), timeZone: "Asia/Newtown" });
      return format;
    };
    const { DateTime, DateTimeZone } = await import("joda-time-ts");
    ${DEFAULT_ZONE}`;
  expect(runModule(source)).toBe("Asia/Newtown 21:26");
});

test("each entry point states its versions", () => {
  const origin = JSON.parse(readFileSync(new URL("../../generated/origin.json", import.meta.url), "utf8"));
  const source = `import { versions } from "joda-time-ts"; import * as core from "joda-time-ts/core";
    console.log(JSON.stringify([versions, core.versions]));`;
  expect(JSON.parse(runModule(source))).toEqual([
    { joda: origin.library.version, tzdb: origin.zones?.tzdb ?? expect.stringMatching(/^\d{4}[a-z]$/) },
    { joda: origin.library.version, tzdb: process.versions.tz },
  ]);
});

test("core without Intl fails, and does not settle for UTC", () => {
  const source = `delete globalThis.Intl;
    const { DateTime, DateTimeZone } = await import("joda-time-ts/core");
    for (const use of [() => new DateTime(0), () => DateTimeZone.forID("Europe/Paris")]) {
      try { console.log(String(use())); } catch (error) { console.log(error.message); }
    }`;
  expect(runModule(source, { env: { TZ: "Europe/Berlin" } }).split("\n")).toEqual([
    expect.stringContaining("Intl"),
    expect.stringContaining("Intl"),
  ]);
});

describe("with both entry points", () => {
  const KEY = `console.log(DateTimeZone.forID("Europe/Paris").getNameKey(0));`;

  test("the embedded zones win when core comes second", () => {
    expect(runModule(`import { DateTimeZone } from "joda-time-ts"; import "joda-time-ts/core"; ${KEY}`)).toBe("CET");
  });

  test("they take over from core once they are loaded", () => {
    const source = `import { DateTimeZone } from "joda-time-ts/core"; ${KEY} await import("joda-time-ts"); ${KEY}`;
    expect(runModule(source)).toBe("+01\nCET");
  });

  test("they leave a user's provider in place", () => {
    const source = `import { DateTimeZone, UTCProvider } from "joda-time-ts/core";
      DateTimeZone.setProvider(new UTCProvider());
      await import("joda-time-ts");
      console.log([...DateTimeZone.getAvailableIDs()].join());`;
    expect(runModule(source)).toBe("UTC");
  });
});

test("with source maps, a stack trace leads through the TypeScript to the caller", () => {
  const source = `import { LocalDate } from "joda-time-ts";
    function caller() { new LocalDate(2021, 2, 29); }
    try { caller(); } catch (error) { console.log(error.stack); }`;
  const stack = runModule(source, { flags: ["--enable-source-maps"] });
  const [, path, line] = /\((.+\/generated\/src\/\S+\.ts):(\d+):\d+\)/.exec(stack);
  const { sources, sourcesContent } = JSON.parse(readFileSync(new URL("../../dist/library.js.map", import.meta.url)));
  const text = sourcesContent[sources.findIndex((each) => path.endsWith(each.slice("..".length)))];
  expect(text.split("\n")[line - 1]).toContain("new IllegalFieldValueException(");
  expect(stack).toMatch(/at getDateTimeMillis\$[^]*at new LocalDate .*\n +at caller/);
});

test("every class has the name that it is exported by", () => {
  expect(Object.entries(joda).filter(([name, type]) => name !== "versions" && type.name !== name)).toEqual([]);
});

test("V8 keeps no class as a dictionary, which would slow every static call and `instanceof`", () => {
  const source = `import * as joda from "joda-time-ts";
    console.log(Object.keys(joda).filter((name) => !%HasFastProperties(joda[name])));`;
  expect(runModule(source, { flags: ["--allow-natives-syntax"] })).toBe("[]");
});

test("the library imports nothing and evaluates no text", () => {
  const code = readFileSync(new URL("../../dist/library.js", import.meta.url), "utf8");
  expect(code.match(/^import\b|\b(import|require|eval|Function)\(|"node:/gm)).toBeNull();
});
