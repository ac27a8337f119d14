import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { remove } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { runModule } from "../package/run.ts";
import { launchChromium } from "./chromium.ts";

const folder = mkdtempSync(join(tmpdir(), "playground-"));
const file = join(folder, "index.html");
const faults = [];
let browser;

beforeAll(async () => {
  execFileSync(process.execPath, ["transpiler/run.js", "playground", "--out", file], { cwd: projectRoot });
  browser = await launchChromium();
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  remove(folder);
});

let shared;
async function open(state = {}, options?) {
  const page = options
    ? await browser.newPage({ offline: true, ...options })
    : (shared ??= await browser.newPage({ offline: true }));
  page.removeAllListeners();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
  await page.goto(`${pathToFileURL(file)}#${new URLSearchParams(state)}`);
  // Within one page the change of address is an event, which has run by the next frame.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  return page;
}
const texts = (page, selector) => page.locator(selector).allTextContents();

test("prints, parses and explains with its first example", async () => {
  const page = await open();
  expect(await page.textContent("#printed")).toBe("lundi 30 décembre 2024, 15:04");
  expect(await texts(page, "#parsed .value")).toEqual(["✓ 2024-12-31T23:59:00.000+01:00"]);
  expect(await texts(page, "#parsed mark")).toEqual(["December", "31"]);
  expect(await texts(page, "#letters tr:nth-child(3) td")).toEqual(["MMMM", "month, as a full name", "décembre"]);
  expect(await texts(page, "#mistakes li")).toEqual([]);
});

// The texts are those of the JDKs.
test("follows the chosen JDK", async () => {
  const page = await open({ pattern: "MMM", locale: "nl", date: "2022-10-02" });
  for (const [jdk, text] of Object.entries({ 8: "okt", 17: "okt.", 25: "okt" })) {
    await page.selectOption("#jdk", jdk);
    expect(await page.textContent("#printed")).toBe(text);
    expect(await page.textContent("#typescript")).toContain(`import "joda-time-ts/locales/jdk${jdk}/nl"`);
  }
});

test.each([
  ["yyyy-MM-dd", "2024-02-30", "30", "No such day of the month at column 9"],
  ["yyyyMMdd", "20241301", "13", "No such month at column 5"],
  ["yyyy-MM-dd", "2024/01/02", "/", "Expected “-” at column 5"],
  ["yyyy-MM-dd", "2024-01-", "", "Expected the day of the month (dd) at column 9"],
  ["yyyy-MM-dd", "2024-01-02 10:00", " 10:00", "The pattern has ended at column 11"],
])("with %s, points at where %j fails", async (pattern, lines, marked, hint) => {
  const page = await open({ pattern, lines });
  expect(await texts(page, "#parsed mark")).toEqual([marked]);
  expect(await texts(page, "#parsed .error")).toEqual([`✗ ${hint}`]);
});

test.each([
  ["yyyy-MM-DD", "yyyy-MM-dd"],
  ["dd/mm/yyyy HH:mm", "dd/MM/yyyy HH:mm"],
  ["yyyy-MM-dd HH:MM", "yyyy-MM-dd HH:mm"],
  ["YYYY-'W'ww", "xxxx-'W'ww"],
  ["hh:mm", "HH:mm"],
  ["HH:mm:SS", "HH:mm:ss"],
])("warns of %s, and mends it to %s by keyboard", async (pattern, mended) => {
  const page = await open({ pattern });
  expect(await texts(page, "#mistakes button")).toHaveLength(1);
  await page.focus("#date");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await page.inputValue("#pattern")).toBe(mended);
  expect(await texts(page, "#mistakes li")).toEqual([]);
});

test.each(["yyyy-DDD", "yyyyMMddHHmmss", "hh:mm a", "xxxx-'W'ww-e", "mm:ss", "'DD hh' yyyy-MM"])(
  "has no warning for %s",
  async (pattern) => expect(await texts(await open({ pattern }), "#mistakes li")).toEqual([]),
);

test("warns of a missing locale only where there are words", async () => {
  expect(await texts(await open({ pattern: "d MMM", locale: "" }), "#mistakes li")).toEqual([
    expect.stringContaining("No locale is set"),
  ]);
  expect(await texts(await open({ pattern: "d MM", locale: "" }), "#mistakes li")).toEqual([]);
});

test.each([
  ["pattern", "yyyy-MM-ddTHH", "Illegal pattern component: T"],
  ["zone", "Mars/Olympus", "is not recognised"],
  ["locale", "fr_FR", "is not a language tag"],
  ["date", "tomorrow", "Invalid format"],
])("marks a bad %s and says why", async (field, value, message) => {
  const page = await open({ [field]: value });
  expect(await page.textContent("#printed")).toContain(message);
  expect(await page.locator("[aria-invalid]").getAttribute("id")).toBe(field);
});

test("keeps its state in the address", async () => {
  const page = await open({}, {});
  await page.fill("#pattern", "'#1 & 100%' yyyy");
  await page.waitForURL(/100/);
  await page.reload();
  expect(await page.textContent("#printed")).toBe("#1 & 100% 2024");
});

test("leaves what is typed as text", async () => {
  const markup = "<img src=x onerror=alert(1)></script>";
  const page = await open({ pattern: `'${markup}'`, lines: `${markup}\n<img>`, jdk: markup });
  expect(await page.textContent("#printed")).toBe(markup);
  for (const field of ["zone", "locale", "date"]) await page.fill(`#${field}`, markup);
  expect(await page.locator("img").count()).toBe(0);
});

test("gives TypeScript that prints what the page does, and copies it", async () => {
  const state = { pattern: `'"\\' EEEE d MMM zzzz`, locale: "de-AT", jdk: "21", lines: "" };
  const page = await open(state, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.click("[data-copies=typescript]");
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const printing = code.replace(/const parsed = .*/, "console.log(text);");
  expect(runModule(printing)).toBe(await page.textContent("#printed"));
});

test("fits a phone, with controls large enough to touch", async () => {
  const page = await open(
    { pattern: "YYYY-ww DD/mm hh zzzz" },
    { viewport: { width: 320, height: 640 }, isMobile: true },
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const heights = await page.locator("input, select, button").evaluateAll((all) => all.map((one) => one.offsetHeight));
  expect(Math.min(...heights)).toBeGreaterThanOrEqual(44);
});
