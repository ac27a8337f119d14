import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readManifest } from "../../transpiler/build/manifest.ts";
import { check, regenerate } from "../../transpiler/build/regeneration.ts";
import { recover } from "../../transpiler/build/staging.ts";
import { currentLibrary, currentSuite } from "../../transpiler/obtain/index.ts";
import { remove } from "../../transpiler/support/files.ts";
import { checkout, CLOCK, clock, machine, pinOf, snapshot, writeTree } from "./fixtures.ts";
import { command, withProject } from "./project.ts";

const dist = (text = "2.0") => ({ name: "dist", run: ({ write }) => write("dist/index.js", text) });
const OUTPUT = "generated/src/org/joda/time/Clock.ts";

async function regenerated() {
  const m = machine();
  m.withMaven(checkout("2.0"), checkout("3.0", { [CLOCK]: clock("public void third() {}") }));
  await withProject(m);
  const options = { root: m.root, steps: [dist()] };
  await regenerate(options);
  return { ...m, options, read: (path) => readFileSync(join(m.root, path), "utf8") };
}

test("writes formatted output and its manifest, showing progress", async () => {
  const m = await regenerated();
  expect(m.read(OUTPUT)).toMatch(/Tells the time[^]*\n {2}now\(\): long \{\n {4}return 1;\n {2}\}/);
  const { library, files } = readManifest(m.root);
  expect(library).toEqual(pinOf(checkout("2.0"), "library"));
  expect(Object.keys(files)).toEqual(["dist/index.js", "generated/src/index.ts", OUTPUT]);
  expect(snapshot(m.root)).toMatchObject(files);
  expect(m.progress.join("\n")).toMatch(
    /^Obtaining[^]*^Compiling[^]*^Formatting[^]*^Building dist[^]*holds Joda-Time 2.0/m,
  );
});

test("--joda and --from change the output, but neither the lock nor the manifest", async () => {
  const m = await regenerated();
  const committed = () => [m.read("upstream/lock.json"), m.read("generated/manifest.json")];
  const before = committed();
  await regenerate({ ...m.options, version: "3.0" });
  expect(m.read(OUTPUT)).toContain("third()");
  expect((await currentLibrary(m.root)).version).toBe("3.0");

  const own = checkout("4.0-SNAPSHOT", { [CLOCK]: clock("public void fourth() {}") });
  await regenerate({ ...m.options, from: writeTree(join(m.home, "checkout"), own) });
  expect(m.read(OUTPUT)).toContain("fourth()");
  expect(await currentSuite(m.root)).toMatchObject(pinOf(own, "suite"));
  expect(committed()).toEqual(before);
});

describe("--check", () => {
  test("passes in another folder, time zone and locale, with no client", async () => {
    const m = await regenerated();
    const elsewhere = join(m.home, "ändere Mappe");
    cpSync(m.root, elsewhere, { recursive: true, verbatimSymlinks: true });
    m.uninstallAll();
    const before = snapshot(elsewhere);
    const env = { TZ: "Asia/Kathmandu", LC_ALL: "tr_TR.UTF-8" };
    expect(await command(elsewhere, "regenerate", ["--check"], { env })).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("All 3 files equal"),
    });
    expect(snapshot(elsewhere)).toEqual(before);
  });

  test("names the files that regenerate otherwise, and those edited in place", async () => {
    const m = await regenerated();
    const extra = { name: "extra", run: ({ write }) => write("dist/extra.js", "") };
    await expect(check({ ...m.options, steps: [dist("other"), extra] })).rejects.toThrow(
      "differs from generated/manifest.json:\n  new     dist/extra.js\n  changed dist/index.js\n",
    );
    appendFileSync(join(m.root, OUTPUT), "// edited\n");
    remove(join(m.root, "dist/index.js"));
    await expect(check(m.options)).rejects.toThrow(`\n  missing dist/index.js\n  changed ${OUTPUT}\n`);
  });
});

describe("nothing changes", () => {
  test("when the Java, a step or a flag is at fault", async () => {
    const m = await regenerated();
    const before = snapshot(m.root);
    const from = writeTree(join(m.home, "checkout"), checkout("4.0", { [CLOCK]: clock("int broken = ;") }));
    await expect(regenerate({ ...m.options, from })).rejects.toThrow(/^org\/joda\/time\/Clock.java:5:\d+: /);
    const broken = { name: "broken", run: ({ write }) => write("generated/broken.ts", "class {") };
    await expect(regenerate({ ...m.options, steps: [dist("other"), broken] })).rejects.toThrow(
      "is not valid TypeScript",
    );
    await expect(regenerate({ ...m.options, skip: ["dust"] })).rejects.toThrow('no step "dust"');
    expect(snapshot(m.root)).toEqual(before);
  });

  test("on an interrupt", async () => {
    const m = await regenerated();
    const before = snapshot(m.root);
    const { code } = await command(m.root, "regenerate", ["--joda", "3.0"], {
      env: { STEP: "hang" },
      signal: "SIGINT",
    });
    expect(code).toBe(130);
    expect(snapshot(m.root)).toEqual(before);
  });

  test.each([0, 1, 2, 3, 4])("when a swap was killed after %i of its moves, once that is cleared up", (count) => {
    const { root } = machine();
    writeTree(root, { "dist/a": "old", "generated/b": "old" });
    const before = snapshot(root);
    const staging = `.staging-${spawnSync(process.execPath, ["--version"]).pid}-x`;
    writeTree(join(root, staging), {
      "dist/a": "new",
      "generated/c": "new",
      "swap.json": '["dist","generated"]',
      "previous/.keep": "",
    });
    const moves = ["dist", "generated"].flatMap((path) => [
      [path, `${staging}/previous/${path}`],
      [`${staging}/${path}`, path],
    ]);
    for (const [from, to] of moves.slice(0, count)) renameSync(join(root, from), join(root, to));
    recover(root);
    expect(snapshot(root)).toEqual(before);
  });
});
