import * as joda from "joda-time-ts";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cases } from "../api/cases.ts";
import { minifiedBundle } from "../bench/apps.ts";
import { launchChromium } from "./chromium.ts";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs expressions in a page whose policy forbids `eval` and all requests, from a bundle with only what they name. */
async function outcomesOf(entry, sources, pageOptions = {}) {
  const names = Object.keys(joda).filter((name) => sources.some((source) => new RegExp(`\\b${name}\\b`).test(source)));
  const script = await minifiedBundle(`import { ${names} } from "${entry}";
    globalThis.outcomes = [${sources.map((source) => `() => ${source}`)}].map((run) => {
      try { return String(run()); } catch (error) { return "!" + error.name + ": " + error.message; }
    });`);
  const page = await browser.newPage(pageOptions);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.setContent(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'">
    <script type="module">${script}</script>`);
  expect(faults).toEqual([]);
  return page.evaluate("globalThis.outcomes");
}

describe("the example cases", () => {
  let outcomes;
  beforeAll(async () => {
    outcomes = await outcomesOf(
      "joda-time-ts",
      cases.map(({ source }) => source),
    );
  });
  test.each(cases.map((each, index) => ({ ...each, index })))("$source", ({ expected, index }) => {
    expect(outcomes[index]).toBe(expected);
  });
});

test.each(["joda-time-ts", "joda-time-ts/core"])("%s takes the browser's zone and language", async (entry) => {
  const sources = [
    `new DateTime(1600000000000)`,
    `new DateTime(1600000000000).toString("EEEE d MMMM")`,
    `new Instant(DateTimeZone.forID("America/New_York").nextTransition(1600000000000))`,
    `new LocalDateTime(2021, 3, 28, 2, 30).toDateTime()`,
  ];
  expect(await outcomesOf(entry, sources, { timezoneId: "Europe/Paris", locale: "fr-FR" })).toEqual([
    "2020-09-13T14:26:40.000+02:00",
    "dimanche 13 septembre",
    "2020-11-01T06:00:00.000Z",
    expect.stringMatching(/^!IllegalInstantException: .*Europe\/Paris/),
  ]);
});
