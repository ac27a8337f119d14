import { expect, test } from "vitest";
import { ZONES } from "../../generated/src/zones.ts";
import { ZoneFiles } from "../../overrides/joda/zones/unpack.ts";
import { PROGRAMS, runInWorker } from "../../transpiler/build/zones/worker.ts";
import { bundleIn } from "../../transpiler/build/context.ts";
import { readZoneInfoMap } from "../../transpiler/build/zones/zone-file.ts";
import { readArchive } from "../../transpiler/obtain/archive.ts";
import { filesUnder } from "../../transpiler/obtain/files-under.ts";
import { currentLibrary, referenceJar } from "../../transpiler/obtain/index.ts";
import { jarOf } from "../../transpiler/obtain/reference-jar.ts";
import { ZONE_DATA, ZONE_SOURCES } from "../../transpiler/obtain/zones.ts";
import { cacheFolder, projectRoot } from "../../transpiler/support/project.ts";

const asHex = (files) =>
  Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("hex")]));
const zonesIn = (jar) => filesUnder(ZONE_DATA, readArchive(jar));

test("the embedded zone files are those that the JVM checks run on, byte for byte", async () => {
  const files = new ZoneFiles(ZONES);
  const ids = readZoneInfoMap(Uint8Array.from(files.read("ZoneInfoMap"))).keys();
  const embedded = ["ZoneInfoMap", ...ids].map((name) => [name, files.read(name)]).filter(([, bytes]) => bytes);
  expect(embedded.length).toBeGreaterThan(300);
  expect(asHex(embedded)).toEqual(asHex(zonesIn(await referenceJar())));
});

test("the translated zone compiler makes the files of the jar from the library's sources", async () => {
  const library = await currentLibrary();
  const program = await bundleIn(projectRoot, PROGRAMS.compile);
  const compiled = await runInWorker(program, filesUnder(ZONE_SOURCES, library.files), "No zones");
  expect(asHex(compiled)).toEqual(asHex(zonesIn(await jarOf(cacheFolder(projectRoot), library))));
});
