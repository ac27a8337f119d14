import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { readManifest } from "../../transpiler/build/manifest.ts";
import { currentSuite, select } from "../../transpiler/obtain/index.ts";
import { readLock, writeLock } from "../../transpiler/obtain/lock.ts";
import { hashJava } from "../../transpiler/patch/member-hash.ts";
import { movePin } from "../../transpiler/track/move-pin.ts";
import { supportedReleases, tableOf, tryReleases } from "../../transpiler/track/release-table.ts";
import { checkout, CLOCK, clock, pinOf, snapshot, writeTree, ZONES } from "./fixtures.ts";
import { command } from "./project.ts";
import { breakRelease, project } from "./scripts.ts";

const NOW = "public long now() { return 2L; }";
const next = checkout("3.0", {
  [CLOCK]: clock(`${NOW}\n  public void reset() {}`),
  [ZONES]: "Zone Test/Town 2:00 - TT\nLink Test/Town Test/City\n",
});

const patch = (hashes: string) => ({
  "overrides/joda/clock.patch.ts": `/** @patch org.joda.time.Clock */
    export class Patch {
      /** @replace now() @hash ${hashes} @reason The host has a clock. */
      now(): number { return 7; }
    }`,
});

describe("upgrade", () => {
  test("moves the pin to the newest release, and sums up what changed", async () => {
    const m = await project();
    m.withMaven(checkout("2.0"), next);
    writeTree(m.root, patch(hashJava(NOW)));
    const { outcome, text } = await movePin(m.root, {});
    expect(outcome).toBe("moved");
    expect(readLock(m.root)).toEqual({ library: pinOf(next, "library"), suite: pinOf(checkout("1.0"), "suite") });
    expect(readFileSync(join(m.root, "generated/version"), "utf8")).toBe("3.0");
    expect(readFileSync(join(m.root, "reports/upgrade.md"), "utf8")).toBe(text);
    for (const part of [
      "# Move Joda-Time from 2.0 to 3.0\n",
      "### Added (1)\n\n- `org.joda.time.Clock`: `public void reset()`\n",
      "- Zones added (1): `Test/City`\n- Zones changed (1): `Test/Town`\n",
      "provide for this.\n\n```diff\n-public long now() { return 1L; }\n+public long now() { return 2L; }\n```",
      "| `npm run test:upstream` | passed: 2 passed, 0 failed, 1 listed",
      "| `npm run test:upstream:package` | passed: 2 passed",
      "**Not every gate could run: Joda's suite on the JVM; Random calls and every zone, against the JVM.**",
    ]) {
      expect(text).toContain(part);
    }
  });

  test("takes an older release too", async () => {
    const m = await project();
    m.withMaven(checkout("1.5"), checkout("2.0"));
    await movePin(m.root, { version: "1.5" });
    expect(readLock(m.root).library.version).toBe("1.5");
  });

  test.each(["git", "--from"])("through %s moves the suite as well", async (route) => {
    const m = await project();
    m.withGit(checkout("2.0"), next);
    await movePin(m.root, route === "git" ? {} : { from: writeTree(join(m.home, "checkout"), next) });
    expect(readLock(m.root).suite).toEqual({ ...pinOf(next, "suite"), route: "git" });
    expect((await currentSuite(m.root)).version).toBe("3.0");
  });

  test.each([
    ["regenerate", "### Failed: Regeneration\n\n```\nno luck in regenerate\n```"],
    ["package", "### Failed: Joda's suite on the package\n\n```\nno luck in package"],
    ["test", "generated sources (1)\n\n- `TestClock testNow`: `expected 1`"],
    ["empty", "The suite reported no passing run"],
  ])("changes nothing after the fault %j", async (fault, message) => {
    const m = await project();
    m.withMaven(checkout("2.0"), next);
    breakRelease("3.0", fault);
    const before = snapshot(m.root);
    expect(await movePin(m.root, {})).toEqual({ outcome: "failed", text: expect.stringContaining(message) });
    expect(snapshot(m.root)).toEqual(before);
  });

  test("with a JDK, rewrites the JVM's records and the figures, or nothing if the JVM disagrees", async () => {
    const m = await project({ hasJdk: true });
    m.withMaven(checkout("2.0"), next);
    writeTree(m.root, { "README.md": "Of <!--joda-->2.0<!--/-->, <!--differential.calls-->1<!--/--> calls.\n" });
    const before = snapshot(m.root);
    breakRelease("3.0", "differential");
    expect((await movePin(m.root, {})).text).toContain("no luck in differential");
    expect(snapshot(m.root)).toEqual(before);

    breakRelease("3.0", "");
    expect((await movePin(m.root, {})).text).not.toContain("not run");
    const read = (path) => readFileSync(join(m.root, path), "utf8");
    expect(read("README.md")).toBe("Of <!--joda-->3.0<!--/-->, <!--differential.calls-->1,234<!--/--> calls.\n");
    expect(JSON.parse(read("upstream/suite.json")).of.library).toBe(pinOf(next, "library").hash);
  });

  test("tells already newest from a refusal of the newest release's sources", async () => {
    const m = await project({ hasCommands: true });
    const before = snapshot(m.root);
    m.withMaven(checkout("2.0"));
    expect(await command(m.root, "upgrade")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Already newest/),
    });
    expect(await movePin(m.root, { version: "2.0" })).toEqual({
      outcome: "unchanged",
      text: "Already pinned: Joda-Time 2.0.\n",
    });

    m.withMaven(next);
    m.withGit(next);
    m.refuse("3.0:jar:sources");
    const { code, stdout, stderr } = await command(m.root, "upgrade");
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/3\.0 is the newest release, but its sources could not be obtained[^]*403[^]*stays at 2\.0/);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(m.calls().filter((call) => call.includes(":3.0:"))).toHaveLength(1);
    expect(snapshot(m.root)).toEqual(before);
  });

  test("changes nothing when interrupted, and stops the suite", async () => {
    const m = await project({ hasCommands: true });
    m.withMaven(checkout("2.0"), next);
    breakRelease("3.0", "hang");
    const before = snapshot(m.root);
    const { code, stderr } = await command(m.root, "upgrade", [], { signal: "SIGINT" });
    expect(code).toBe(130);
    expect(snapshot(m.root)).toEqual(before);
    const pid = Number(/hanging (\d+)/.exec(stderr)![1]);
    // In a container nothing may reap an orphan, which then lingers as a zombie.
    const isZombie = () => existsSync(`/proc/${pid}`) && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    await vi.waitFor(() => isZombie() || expect(() => process.kill(pid, 0)).toThrow("ESRCH"), 10_000);
  });

  test("with the real regeneration, stops at a drifted override and goes on once its hash is accepted", async () => {
    const regenerate = "node transpiler/build/regenerate.js && node script.js regenerate";
    const m = await project({ hasCommands: true, regenerate });
    m.withMaven(checkout("2.0"), next);
    const oldHash = hashJava("public long now() { return 1L; }");
    writeTree(m.root, patch(oldHash));
    const { text } = await movePin(m.root, {});
    expect(text).toContain(`**Needs review.** If the override still holds, add \`${hashJava(NOW)}\``);
    expect(text).toMatch(/Failed: Regeneration\n\n```\nThe overrides do not fit Joda-Time 3\.0:\n/);
    expect(readLock(m.root).library.version).toBe("2.0");

    writeTree(m.root, patch(`${oldHash} ${hashJava(NOW)}`));
    expect((await movePin(m.root, {})).outcome).toBe("moved");
    expect(readManifest(m.root).library).toEqual(pinOf(next, "library"));
    expect(readFileSync(join(m.root, "dist/index.js"), "utf8")).toBe("3.0");
  });
});

describe("releases", () => {
  test("never gives a library the suite of a later release", async () => {
    const m = await project();
    m.withMaven(checkout("1.5"), checkout("2.0"));
    const packagedSuite = pinOf(checkout("1.0"), "suite");
    writeTree(m.root, { "upstream/releases.json": JSON.stringify({ format: 1, releases: [], packagedSuite }) });
    writeLock(m.root, { ...readLock(m.root), suite: { ...pinOf(checkout("2.0"), "suite"), route: "git" } });
    expect((await select(m.root, { version: "1.5" })).suite).toEqual(packagedSuite);
  });

  test("tries every release, whatever fails, and leaves the project alone", async () => {
    const m = await project();
    m.withMaven(checkout("1.9"), checkout("2.0"));
    writeTree(m.root, { "upstream/releases.json": '{ "format": 1, "releases": ["1.10", "1.9"] }' });
    breakRelease("1.9", "test");
    const before = snapshot(m.root);
    expect(
      tableOf(await tryReleases(m.root, supportedReleases(m.root)))
        .split("\n")
        .slice(2),
    ).toEqual([
      "| 1.9 | 1.0 | 1 | 1 | 1 | suite fails |",
      "| 1.10 | - | - | - | - | not obtained |",
      "| 2.0 | 1.0 | 2 | 0 | 1 | passes |",
    ]);
    expect(snapshot(m.root)).toEqual(before);
  });

  test("--oldest fails when the oldest does", async () => {
    const m = await project({ hasCommands: true });
    m.withMaven(checkout("1.9"));
    writeTree(m.root, { "upstream/releases.json": '{ "format": 1, "releases": ["1.9"] }' });
    breakRelease("1.9", "regenerate");
    expect(await command(m.root, "releases", ["--oldest"])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/---\|\n\| 1\.9 .* regeneration fails \|\n$/),
    });
  });
});
