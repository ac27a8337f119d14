/** What each bundler's plugin keeps and drops. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { createServer } from "vite";
import { afterAll, describe, expect, test } from "vitest";
import { writeFile } from "../../transpiler/support/files.ts";
import { build } from "./builds.ts";
import { Workspace } from "./project.ts";

const workspace = new Workspace();
afterAll(() => workspace.remove());

const SHOW = `const show = (evaluate) => { try { console.log(String(evaluate())); } catch (error) { console.log("!" + error.message); } };`;

async function run(bundler, job, TZ = "UTC") {
  const sources = { ...job.sources, "main.js": `${job.sources["main.js"]}`.replace("SHOW", SHOW) };
  const { folder, scripts } = await build(workspace, bundler, { options: {}, ...job, sources });
  const output = execFileSync(process.execPath, [join(folder, "main.js")], { encoding: "utf8", env: { TZ } });
  return { lines: output.trim().split("\n"), size: scripts.join("").length };
}

function addPackage(name, file, code) {
  writeFile(join(workspace.folder, "node_modules", name, "package.json"), JSON.stringify({ name, main: file }));
  writeFile(join(workspace.folder, "node_modules", name, file), code);
}
addPackage(
  "quarters",
  "index.mjs",
  `import { Months } from "joda-time-ts"; export const next = (date) => date.plus(Months.THREE);`,
);
addPackage(
  "weeks",
  "index.cjs",
  `const joda = require("joda-time-ts"); exports.between = (a, b) => joda.Weeks.weeksBetween(a, b).getWeeks();`,
);

const IMPLICIT = {
  "main.js": `
    import { DateTime, DateTimeUtils, DateTimeZone, LocalDate as Day } from "joda-time-ts";
    import { next } from "quarters";
    import { between } from "weeks";
    import { leapOf } from "./rules.js";
    SHOW
    class Ahead extends DateTimeZone {
      getNameKey() { return "AHEAD"; }
      getOffset() { return 3600000; }
      getStandardOffset() { return 3600000; }
      isFixed() { return true; }
      nextTransition(instant) { return instant; }
      previousTransition(instant) { return instant; }
      equals(other) { return other instanceof Ahead; }
    }
    const day = new Day(2024, 1, 31);
    const { parse } = Day;
    show(() => \`\${day}\`);
    show(() => JSON.stringify({ day }));
    show(() => new DateTime(1) < new DateTime(2));
    show(() => [...DateTimeZone.getAvailableIDs()].includes("Asia/Tokyo"));
    show(() => ["2020-02-29"].map(parse));
    show(() => new DateTime(0, new Ahead("Ahead")));
    DateTimeUtils.setCurrentMillisProvider({ getMillis: () => 86400000 });
    show(() => Day.now());
    show(() => next(day));
    show(() => between(day, next(day)));
    show(() => leapOf(day));
    import("./later.js").then(({ coptic }) => show(() => coptic(day)));`,
  "rules.js": `export const leapOf = (date) => date.year().isLeap();`,
  "later.js": `
    import * as joda from "joda-time-ts";
    export const coptic = (date) => date.toDateTimeAtStartOfDay().withChronology(joda.CopticChronology.getInstance()).getYear();`,
};

const COMPUTED = {
  "main.js": `
    import * as joda from "joda-time-ts";
    SHOW
    const named = (text) => [...text].reverse().join("");
    const day = new joda.LocalDate(2024, 1, 31);
    show(() => day[named("shtnoMsulp")](1));
    show(() => joda[named("sraeY")].ONE);
    show(() => day.dayOfMonth().getField()[named("tnuomApaeLteg")](0));
    show(() => day.monthOfYear().getField()[named("paeLsi")](950000000000));`,
};

const ZONED = {
  "main.js": `
    import { DateTime, DateTimeZone } from "joda-time-ts";
    SHOW
    for (const id of ["Europe/Paris", "Japan", "America/Lima", "Mars/Olympus"]) show(() => new DateTime(0, DateTimeZone.forID(id)));
    show(() => new DateTime(0));`,
};

describe.each(["esbuild", "rollup", "vite7", "vite8", "webpack"])("%s", (bundler) => {
  test("implicit uses, subclasses, dynamic imports and other packages count", async () => {
    const linked = await run(bundler, { sources: IMPLICIT });
    const whole = await run(bundler, { sources: IMPLICIT, options: undefined });
    expect(linked.lines).toEqual(whole.lines);
    expect(linked.lines.filter((line) => !line.startsWith("!"))).toHaveLength(11);
    expect(linked.size).toBeLessThan(0.8 * whole.size);
  });

  test("a dropped member is an error, also where an inherited one could stand in", async () => {
    const { lines } = await run(bundler, { sources: COMPUTED });
    const names = ["plusMonths", "Years", "getLeapAmount", "isLeap"];
    expect(lines).toEqual(names.map((name) => expect.stringMatching(`^!.*left out ${name}\\..*option keep`)));
  });

  test("keep names what is reached by computed names", async () => {
    const { lines } = await run(bundler, { sources: COMPUTED, options: { keep: ["plus*", "Years", "*Leap*"] } });
    expect(lines).toEqual(["2024-02-29", "P1Y", "0", "true"]);
  });

  test("zones keeps those that match, their links and the host's", async () => {
    const { lines } = await run(
      bundler,
      { sources: ZONED, options: { zones: ["Europe/*", "Asia/Tokyo"] } },
      "Asia/Kolkata",
    );
    expect(lines).toEqual([
      "1970-01-01T01:00:00.000+01:00",
      "1970-01-01T09:00:00.000+09:00",
      expect.stringMatching(/^!.*America\/Lima.*option zones/),
      "!The datetime zone id 'Mars/Olympus' is not recognised",
      "1970-01-01T05:30:00.000+05:30",
    ]);
  });
});

test.each([
  ["esbuild", { define: { "process.env.NODE_ENV": '"development"' } }],
  ["webpack", { mode: "development", devtool: false }],
])("%s keeps everything in development", async (bundler, config) => {
  expect((await run(bundler, { sources: COMPUTED, config })).lines).toEqual(["2024-02-29", "P1Y", "0", "true"]);
});

test("Vite's development server, which Vitest uses too, runs without the plugin", async () => {
  const root = workspace.add({ "main.js": "" });
  const server = await createServer({
    root,
    configFile: false,
    plugins: [workspace.plugin.vite()],
    server: { middlewareMode: true, ws: false },
  });
  const names = server.config.plugins.map(({ name }) => name);
  await server.close();
  expect(names).not.toContain(workspace.plugin.vite().name);
});

test.each([
  [{ zone: [] }, `there is no option "zone"`],
  [{ zones: "Europe/*" }, "must be an array of strings"],
  [{ zones: ["europe/paris"] }, `There is "Europe/Paris"`],
  [{ keep: ["plusFortnights"] }, "matches no member or export"],
])("the options %j are refused", (options, message) => {
  expect(() => workspace.plugin.vite(options)).toThrow(message);
});
