/** Classes of Joda's own suite, each as an application that the plugin links. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { convertSuite } from "../../transpiler/audit/suite/load.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { build } from "./builds.ts";
import { Workspace } from "./project.ts";

const CLASSES = process.env.CLASSES?.split(",") ?? [
  "TestDays",
  "TestLocalDate_Basics",
  "TestDateTimeZoneCutover",
  "TestPeriod_Constructors",
  "TestMutableInterval_Updates",
  "TestYearMonth_Properties",
  "chrono.TestGJChronology",
  "format.TestDateTimeFormat",
  "format.TestISODateTimeFormatParsing",
  "format.TestPeriodFormat",
];
const SUPPORT = join(projectRoot, "transpiler/audit/suite/jdk");

const workspace = new Workspace();
let folder;
beforeAll(async () => void (folder = await convertSuite("package")));
afterAll(() => workspace.remove());

/** The converted tests lie in the project, and must get the copy of the package that the plugin came with. */
const useInstalled = {
  name: "use-installed",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^joda-time-ts|overrides\// }, ({ path, kind, resolveDir }) =>
      resolveDir === workspace.folder
        ? undefined
        : resolve(path.startsWith("joda") ? path : "joda-time-ts/java", { kind, resolveDir: workspace.folder }),
    );
  },
};

async function verdictsOf(name, plugins) {
  const main = `
    export * as tests from ${JSON.stringify(join(folder, `org/joda/time/${name.replace(".", "/")}.ts`))};
    export { launch } from ${JSON.stringify(join(SUPPORT, "launch.ts"))};`;
  const config = { format: "iife", globalName: "app", plugins: [...plugins, useInstalled] };
  const [script] = (await build(workspace, "esbuild", { sources: { "main.js": main }, config })).scripts;
  const { launch, tests } = new Function(`${script}; return app;`)();
  const launched = launch({
    rootClass: `org.joda.time.${name}`,
    classTable: JSON.parse(readFileSync(join(folder, "classes.json"), "utf8")),
    modules: [tests],
    setUp: () => {},
    files: [],
  });
  const verdicts = launched.map((each) => {
    try {
      each.run();
      return `${each.name} passes`;
    } catch (error) {
      // Such as a test that needs internals, which fails on both sides.
      return `${each.name} ${error.name}`;
    }
  });
  return { verdicts, size: script.length };
}

test.each(CLASSES)("%s gives the same verdicts as on the whole library", async (name) => {
  const [linked, whole] = [await verdictsOf(name, [workspace.plugin.esbuild()]), await verdictsOf(name, [])];
  expect(linked.verdicts).toEqual(whole.verdicts);
  expect(linked.verdicts.filter((each) => each.endsWith(" passes")).length).toBeGreaterThan(
    0.8 * whole.verdicts.length,
  );
  expect(linked.size).toBeLessThan(0.9 * whole.size);
});
