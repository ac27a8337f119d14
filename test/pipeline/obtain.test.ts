import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { toSourceEntries } from "../../transpiler/obtain/apt.ts";
import { currentLibrary, currentSuite, referenceJar, select } from "../../transpiler/obtain/index.ts";
import { newestRelease } from "../../transpiler/obtain/routes.ts";
import { writeFile } from "../../transpiler/support/files.ts";
import { checkout, CLOCK, clock, jarsOf, machine, pinOf, tarGz, TEST, under, writeTree, zip } from "./fixtures.ts";

const pinned = checkout("2.0");

describe("the pin", () => {
  test("comes from mvn, its wording bundles from the plain jar", async () => {
    const m = machine();
    m.withMaven(pinned);
    expect([...(await currentLibrary(m.root)).files.keys()]).toEqual([
      "LICENSE.txt",
      "NOTICE.txt",
      "org/joda/time/Clock.java",
      "org/joda/time/format/messages.properties",
      "org/joda/time/tz/src/europe",
    ]);
    expect(m.calls()).toEqual(["mvn joda-time:joda-time:2.0:jar:sources", "mvn joda-time:joda-time:2.0:jar"]);
  });

  test("needs no client once the cache is warm", async () => {
    const m = machine();
    m.withMaven(pinned);
    m.withApt(checkout("1.0"));
    const everything = async () => [
      await currentLibrary(m.root),
      await currentSuite(m.root),
      await referenceJar(undefined, m.root),
    ];
    await everything();
    m.uninstallAll();
    expect(await everything()).toMatchObject([
      pinOf(pinned, "library"),
      pinOf(checkout("1.0"), "suite"),
      expect.stringMatching(/2\.0\.jar$/),
    ]);
  });

  test("with a wrong hash is refused and not cached", async () => {
    const m = machine();
    const forged = checkout("2.0", { [CLOCK]: clock("int other;") });
    m.withMaven(forged);
    await expect(currentLibrary(m.root)).rejects.toThrow(
      `pinned: ${pinOf(pinned, "library").hash}\n  actual: ${pinOf(forged, "library").hash}, as downloaded`,
    );
    expect(m.cached()).toEqual([]);
  });

  test("is verified on each use of the cache", async () => {
    const m = machine();
    m.withMaven(pinned);
    const { directory } = await currentLibrary(m.root);
    appendFileSync(join(directory, "org/joda/time/Clock.java"), "// edited");
    await expect(currentLibrary(m.root)).rejects.toThrow(`Delete ${directory} to obtain it again`);
  });

  test("names the clients when none is installed", async () => {
    const m = machine();
    await expect(currentLibrary(m.root)).rejects.toThrow("needs mvn or git on the PATH");
    await expect(currentSuite(m.root)).rejects.toThrow("needs apt-get or git on the PATH");
  });
});

describe("routes", () => {
  test("git alone gives both parts, with the same hashes, whatever the line ends", async () => {
    const m = machine();
    m.withGit(checkout("1.0"), checkout("2.0", { [CLOCK]: clock().replaceAll("\n", "\r\n") }));
    expect(await currentLibrary(m.root)).toMatchObject(pinOf(pinned, "library"));
    expect(await currentSuite(m.root)).toMatchObject(pinOf(checkout("1.0"), "suite"));
  });

  test("git is no second try after a refusal", async () => {
    const m = machine();
    m.withGit(checkout("1.0"), pinned);
    m.withMaven(pinned);
    m.withApt(checkout("1.0"));
    m.refuse("2.0:jar:sources");
    m.refuse("apt");
    await expect(currentLibrary(m.root)).rejects.toThrow(/mvn could not obtain the sources of Joda-Time 2.0:\n.*403/);
    await expect(currentSuite(m.root)).rejects.toThrow(/apt-get update failed:\n.*403/);
    expect(m.cached()).toEqual([]);
  });

  test("JODA_ROUTE asks for git, which brings the release's own suite", async () => {
    const m = machine();
    m.withMaven(checkout("3.0"));
    m.withGit(checkout("3.0"));
    vi.stubEnv("JODA_ROUTE", "git");
    expect((await select(m.root, { version: "3.0" })).suite).toEqual({
      ...pinOf(checkout("3.0"), "suite"),
      route: "git",
    });
    expect(m.calls()).toEqual([]);
    vi.stubEnv("JODA_ROUTE", "ftp");
    await expect(select(m.root, { version: "4.0" })).rejects.toThrow("it can be maven, apt or git");
  });

  test("one download from apt gives the packaged release and its suite", async () => {
    const m = machine();
    m.withMaven();
    m.withApt(checkout("1.0"));
    expect((await select(m.root, { version: "1.0" })).library).toMatchObject(pinOf(checkout("1.0"), "library"));
    await currentSuite(m.root);
    expect(m.calls()).toEqual(["apt-get update", "apt-get source"]);
    expect(readFileSync(join(m.home, "apt-entries"), "utf8")).toBe("deb-src file:/mirror stable main\n");
    expect(toSourceEntries("a.sources", "Types: deb\nSuites: stable\n")).toBe("Types: deb-src\nSuites: stable\n");
  });

  test("apt says which release it holds instead", async () => {
    const m = machine();
    m.withApt(checkout("1.5"));
    await expect(currentSuite(m.root)).rejects.toThrow(/holds 1\.5\.\n.*JODA_ROUTE=git/);
  });

  test("an unknown version is named", async () => {
    const m = machine();
    m.withGit(pinned);
    await expect(select(m.root, { version: "9.9" })).rejects.toThrow("has no tag v9.9");
    m.withMaven();
    await expect(select(m.root, { version: "9.9" })).rejects.toThrow("does not offer the sources of Joda-Time 9.9");
  });

  test.each(["", "latest", "../2.0", "--help", "2.0:pom"])("the version %j reaches no client", async (version) => {
    const m = machine();
    m.withMaven();
    await expect(select(m.root, { version })).rejects.toThrow("is not a version of Joda-Time");
    expect(m.calls()).toEqual([]);
  });

  test("a download that is another release, or no archive, is refused", async () => {
    const m = machine();
    m.withMaven(checkout("3.0"));
    m.replaceArtifact("3.0:jar:sources", jarsOf(pinned).sources);
    await expect(select(m.root, { version: "3.0" })).rejects.toThrow("delivered for 3.0 is Joda-Time 2.0");
    m.replaceArtifact("3.0:jar:sources", "<html>Sign in</html>");
    await expect(select(m.root, { version: "3.0" })).rejects.toThrow("is not a jar, zip, tar.gz or tar.xz archive");
    expect(m.cached()).toEqual([]);
  });

  test("the newest release is found by number, among tags or by mvn", async () => {
    const m = machine();
    await expect(newestRelease()).rejects.toThrow("needs the route of mvn or git");
    m.withGit(checkout("2.10"), checkout("2.9"), checkout("3.0-RC1"));
    expect(await newestRelease()).toBe("2.10");
    m.withMaven(checkout("2.11"));
    expect(await newestRelease()).toBe("2.11");
  });
});

describe("--from", () => {
  const next = checkout("3.0-SNAPSHOT", { [TEST]: "class Renamed {}" });

  test.each([
    ["folder", undefined],
    ["zip", zip(under("joda-time-3.0", next))],
    ["tar.gz", tarGz(under(".", next))],
  ])("a %s gives the library and its own tests", async (name, archive) => {
    const m = machine();
    const from = join(m.home, `a ${name}`);
    if (archive) writeFile(from, archive);
    else writeTree(from, next);
    expect(await select(m.root, { from })).toMatchObject({
      library: pinOf(next, "library"),
      suite: pinOf(next, "suite"),
    });
  });

  test("a sources jar keeps the pinned suite", async () => {
    const m = machine();
    m.withMaven(checkout("3.0"));
    const from = join(m.home, "sources.jar");
    writeFile(from, jarsOf(checkout("3.0")).sources);
    expect((await select(m.root, { from })).suite).toEqual(pinOf(checkout("1.0"), "suite"));
  });

  test("an edited checkout never stands in for its release", async () => {
    const m = machine();
    await select(m.root, { from: writeTree(join(m.home, "edited"), checkout("3.0", { [CLOCK]: clock("") })) });
    m.withMaven(checkout("3.0"));
    expect((await select(m.root, { version: "3.0" })).library).toMatchObject(pinOf(checkout("3.0"), "library"));
  });

  test("what is no checkout is refused", async () => {
    const m = machine();
    await expect(select(m.root, { from: join(m.home, "nowhere") })).rejects.toThrow("nowhere does not exist");
    await expect(select(m.root, { from: m.root })).rejects.toThrow("it lacks Java sources, zone sources, LICENSE.txt");
    await expect(select(m.root, { from: m.root, version: "2.0" })).rejects.toThrow("not both");
  });

  test.each([
    [
      "zip with ..",
      zip({ ...next, "org/../../escaped.java": "" }),
      "the entry org/../../escaped.java leaves its folder",
    ],
    ["zip with backslashes", zip({ ...next, "..\\escaped": "" }), "leaves its folder"],
    ["zip with a drive", zip({ ...next, "C:/escaped": "" }), "leaves its folder"],
    ["tar with ..", tarGz({ ...next, "../escaped": "" }), "the entry ../escaped leaves its folder"],
    ["tar with an absolute name", tarGz({ ...next, "/escaped": "" }), "leaves its folder"],
    [
      "tar with a link out",
      tarGz(next, { "src/link": "../../out" }),
      "is a link to ../../out, which leaves its folder",
    ],
    ["cut tar.gz", tarGz(next).subarray(0, 300), "Cannot unpack"],
    ["cut zip", zip(next).subarray(0, 300), "Cannot unpack"],
    ["file of no bytes", "", "is not a jar, zip"],
  ])("a %s is refused", async (_, archive, message) => {
    const m = machine();
    const from = join(m.home, "archive");
    writeFile(from, archive);
    await expect(select(m.root, { from })).rejects.toThrow(message);
    expect(m.cached()).toEqual([]);
  });
});
