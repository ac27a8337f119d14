/** Production builds with the plugin, run in headless Chromium against what the JVM gave. */
import { join } from "node:path";
import * as joda from "joda-time-ts";
import { afterAll, expect, test } from "vitest";
import { cases } from "../api/cases.ts";
import { launchChromium } from "../browser/chromium.ts";
import { build } from "./builds.ts";
import { Workspace } from "./project.ts";

const workspace = new Workspace();
const browser = await launchChromium();
afterAll(() => browser.close().finally(() => workspace.remove()));

const words = new Set(cases.flatMap(({ source }) => source.match(/\w+/g)));
const main = `
  import { ${Object.keys(joda).filter((name) => words.has(name))} } from "joda-time-ts";
  globalThis.seen = [${cases.map(({ source }) => `() => ${source}`).join(",\n")}].map((evaluate) => {
    try { return String(evaluate()); } catch (error) { return "!" + error.name + ": " + error.message; }
  });`;

test.each(["vite7", "vite8", "webpack", "next"])("%s", async (bundler) => {
  const { folder } = await build(workspace, bundler, { sources: { "main.js": main }, options: {} });
  const page = await browser.newPage({ timezoneId: "UTC", locale: "en-US" });
  // Every request is answered from the build's folder, so none leaves the browser.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname !== "/") return route.fulfill({ path: join(folder, pathname) }).catch(() => route.abort());
    if (bundler === "next") return route.fulfill({ path: join(folder, "index.html") });
    return route.fulfill({ contentType: "text/html", body: `<script type="module" src="/main.js"></script>` });
  });
  await page.goto("http://app.test/");
  const seen = await page.waitForFunction("globalThis.seen");
  expect(await seen.jsonValue()).toEqual(cases.map(({ expected }) => expected));
});
