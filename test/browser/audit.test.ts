import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { audit } from "../../transpiler/audit/report/audit.ts";
import { writeSite } from "../../transpiler/audit/report/page/site.ts";
import { remove } from "../../transpiler/support/files.ts";
import { clockEvidence, clockSubject, MARKUP } from "../audit/fixture.ts";
import { launchChromium } from "./chromium.ts";

const root = mkdtempSync(join(tmpdir(), "audit-"));
const faults = [];
let browser, page;

beforeAll(async () => {
  const subject = await clockSubject();
  const evidence = clockEvidence(subject);
  const sourcesOf = ({ path }) => subject.sources.get(path);
  writeSite(join(root, "sound"), audit(subject, evidence), sourcesOf);
  writeSite(join(root, "faulty"), audit(subject, { ...evidence, gaps: [MARKUP] }), sourcesOf);
  browser = await launchChromium();
  page = await browser.newPage({ offline: true });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("requestfailed", (request) => faults.push(request.url()));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  remove(root);
});

const open = (path) => page.goto(pathToFileURL(join(root, path)).href);
const row = (title) => page.locator(`[id="Clock.${title}"]`);

test("the overview gives the verdict and the figures, and leads to a class", async () => {
  await open("sound/index.html");
  expect(await page.innerText(".verdict")).toBe("No unexplained gap.");
  expect(await page.locator(".figures b").allInnerTexts()).toEqual(["9", "3", "9", "50.0%"]);
  await page.getByRole("link", { name: "demo.Clock", exact: true }).click();
  expect(await page.innerText("h1")).toBe("demo.Clock");
});

test("Java and TypeScript stand side by side, highlighted", async () => {
  await open("sound/demo.Clock.html");
  const [java, typescript] = [".java", ".typescript"].map((side) => row("plus(long,String__)").locator(side));
  const [left, right] = [await java.boundingBox(), await typescript.boundingBox()];
  expect(right.y).toBe(left.y);
  expect(right.x).toBeCloseTo(left.x + left.width);
  for (const side of [java, typescript]) {
    expect(await side.locator(".hljs-number").allInnerTexts()).toContain("1001");
    const colourOf = (locator) => locator.first().evaluate((element) => getComputedStyle(element).color);
    expect(await colourOf(side.locator(".hljs-keyword"))).not.toBe(await colourOf(side));
  }
  expect(await java.locator(".hljs-comment").count()).toBe(2);
});

test("overrides, fast paths and untested members are marked, and can be shown alone", async () => {
  await open("sound/demo.Clock.html");
  await page.check("#only-marked");
  expect(await page.locator(".row:visible h3 > :is(a, .badge)").allInnerTexts()).toEqual([
    "plus(int)",
    "untested",
    "tick()",
    "replaced",
    "save()",
    "removed",
    "twice(int)",
    "fast path",
    "toJSON",
    "added",
  ]);
  expect(await row("plus(int)").locator(".missed").innerText()).toContain("2002");
});

test("source text, reasons and gaps stay text", async () => {
  await open("sound/demo.Clock.html");
  expect(await row("NAME").locator(".java").innerText()).toContain(MARKUP);
  expect(await row("tick()").locator(".reason").innerText()).toContain("<b>itself</b>");
  expect(await page.locator("img").count()).toBe(0);
  await open("faulty/index.html");
  expect(await page.innerText(".verdict.bad li")).toBe(MARKUP);
  expect(await page.locator("img").count()).toBe(0);
});

test("the search finds classes and members by name", async () => {
  await open("sound/index.html");
  const found = async (query) => {
    await page.fill("[type=search]", query);
    return page.locator("#results li").allInnerTexts();
  };
  expect((await found("clock"))[0]).toBe("Clock");
  expect(await found("<nothing>")).toEqual(["No class or member has that name."]);
  expect((await found("field")).at(-1)).toMatch(/^50 more/);
  expect(await found("PLUS")).toEqual(["Clock.plus(int)", "Clock.plus(long,String[])"]);
  expect(await found("plus long")).toEqual(["Clock.plus(long,String[])"]);
  await page.keyboard.press("Enter");
  expect(await page.innerText(".row:target h3")).toBe("plus(long,String[])");
});
