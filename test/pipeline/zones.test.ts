import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { zonesFor } from "../../transpiler/build/zones/select.ts";
import { readArchive } from "../../transpiler/obtain/archive.ts";
import { readZoneSources } from "../../transpiler/obtain/iana.ts";
import { currentLibrary, referenceJar, select } from "../../transpiler/obtain/index.ts";
import { readLock, writeLock } from "../../transpiler/obtain/lock.ts";
import { zonesFromMaven } from "../../transpiler/obtain/zones.ts";
import { remove, writeFile } from "../../transpiler/support/files.ts";
import { movePin } from "../../transpiler/track/move-pin.ts";
import { moveZones } from "../../transpiler/track/move-zones.ts";
import { bytesOf, checkout, machine, snapshot, tarGz, under, writeTree, ZONES } from "./fixtures.ts";
import { breakRelease, project } from "./scripts.ts";

const TOWN = "org/joda/time/tz/data/Town";
const pom = (version, tzdb) => `<version>${version}</version><tz.database.version>${tzdb}gtz</tz.database.version>`;
const jarWith = (version, tzdb) =>
  zipSync(
    Object.fromEntries(
      bytesOf({
        "META-INF/maven/joda-time/joda-time/pom.xml": pom(version, tzdb),
        "org/joda/time/tz/data/ZoneInfoMap": "\0\x01\0\x04Town\0\x01\0\0\0\0",
        [TOWN]: tzdb,
      }),
    ),
  );

/** The library is 2.0, its zones are those of 2.5, and the newest release is 3.0. */
async function pinned() {
  const m = await project();
  m.withMaven(checkout("2.0"), checkout("2.1"), checkout("2.5"), checkout("3.0"));
  for (const [version, tzdb] of Object.entries({ "2.5": "2001a", "3.0": "2002b" }))
    m.withZones(version, jarWith(version, tzdb));
  const cache = join(m.root, "upstream/cache");
  writeLock(m.root, { ...readLock(m.root), zones: await zonesFromMaven(cache, "2.5") });
  return { ...m, cache };
}

describe("the pin of the zones", () => {
  test("moves to the newest jar alone, and never asks for its sources", async () => {
    const m = await pinned();
    const before = readLock(m.root);
    const { text } = await moveZones(m.root, {});
    expect(text).toMatch(/^# Move the zones from tz 2001a to tz 2002b[^]*Zones changed \(1\): `Town`/);
    expect(readLock(m.root)).toEqual({ ...before, zones: { version: "3.0", tzdb: "2002b", hash: expect.any(String) } });
    expect(m.calls().join()).not.toContain("3.0:jar:sources");
    expect((await moveZones(m.root, {})).text).toBe("Already newest: the zones of tz 2002b.\n");
    expect(String(Buffer.from(readArchive(await referenceJar(undefined, m.root)).get(TOWN)))).toBe("2002b");
  });

  test("stays when a gate fails", async () => {
    const m = await pinned();
    breakRelease("2.0", "package");
    const before = snapshot(m.root);
    expect((await moveZones(m.root, { version: "3.0" })).outcome).toBe("failed");
    expect(snapshot(m.root)).toEqual(before);
  });

  test("outlasts an upgrade of the library, until that catches up", async () => {
    const m = await pinned();
    expect((await movePin(m.root, { version: "2.1" })).text).toContain("The zones stay pinned at tz 2001a");
    expect(readLock(m.root).zones.version).toBe("2.5");
    await movePin(m.root, { version: "2.5" });
    expect(readLock(m.root).zones).toBeUndefined();
  });

  test("is verified, and yields only to a checkout with other zone sources", async () => {
    const m = await pinned();
    const library = await currentLibrary(m.root);
    const tried = async (changes) => {
      const from = writeTree(join(m.home, "checkout"), checkout("2.0", changes));
      return (await zonesFor(m.root, (await select(m.root, { from })).library, false))?.tzdb;
    };
    expect([await tried({ "NOTICE.txt": "Other" }), await tried({ [ZONES]: "Zone A 1 - AAA" })]).toEqual([
      "2001a",
      undefined,
    ]);
    for (const folder of ["zones", "jar"]) remove(join(m.cache, folder));
    m.withZones("2.5", jarWith("2.5", "1999z"));
    await expect(zonesFor(m.root, library, true)).rejects.toThrow("do not have the pinned hash");
  });
});

describe("IANA's sources", () => {
  const towns = Array.from({ length: 30 }, (_, i) => `Town${i}`);
  const zones = towns.map((town, i) => `Zone ${town} 0:0${i % 9}:${10 + i} - LMT 1900\n\t1:00 - CET\n`).join("");
  const own = bytesOf({ europe: `${zones}Link Town0 Suburb\n`, backward: "Link Town0 Old\n" });
  const regions = "africa antarctica asia australasia backward etcetera northamerica southamerica".split(" ");
  const tree = { ...Object.fromEntries(regions.map((name) => [name, "# none\n"])), europe: zones, version: "2030a\n" };
  const read = (content) => {
    const path = join(machine().home, "given");
    writeFile(path, content);
    return readZoneSources(path, own);
  };

  test("read the same from a folder and from an archive", () => {
    const sources = readZoneSources(writeTree(join(machine().home, "tz"), tree), own);
    expect([sources.tzdb, sources.warning, String(sources.files.get("europe"))]).toEqual(["2030a", undefined, zones]);
    expect(read(tarGz(under("tzdb-2030a", tree)))).toEqual(sources);
  });

  test("in one file are spelled out, keep the library's ids, and warn of merged histories", () => {
    const links = [...towns.slice(1), "Suburb"].map((town) => `L Town0 ${town}\r\n`).join("");
    const { tzdb, files, warning } = read(
      `# version 2030b\nR a 1990 o - Mar 24 24 1 S\nZ Factory 0 - -00\nZ Town0 0:0:10 - LMT 1900 Ja 24 24\n1 a CE%sT\n${links}L Suburb Old`,
    );
    expect([tzdb, String(files.get("backward"))]).toEqual(["2030b", "Link Town0 Old\n"]);
    expect(String(files.get("zones"))).toMatch(
      /^Rule a 1990 o - Mar 24 24:00 1 S\nZone Town0 0:0:10 - LMT 1900 Ja 24 24:00\n\t1 a CE%sT\nLink Town0 Town1\n/,
    );
    expect(warning).toContain("lack the history before 1970 that Joda-Time keeps for 29 zones");
  });

  test.each([
    ["", "it defines no zone"],
    [readFileSync(import.meta.filename).subarray(0, 200), "is not a line of it"],
    [tarGz({ europe: zones }), "it lacks tzdata.zi, or else africa"],
  ])("that are something else are refused (%#)", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});
