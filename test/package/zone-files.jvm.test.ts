import { expect, test } from "vitest";
import { ZONES } from "../../generated/src/zones.ts";
import { ZoneFiles } from "../../overrides/joda/zones/unpack.ts";
import { readArchive } from "../../transpiler/obtain/archive.ts";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { readZoneInfoMap } from "../../transpiler/build/zones/zone-file.ts";

const FOLDER = "org/joda/time/tz/data/";

test("the embedded zone files are those of the release's jar, byte for byte", async () => {
  const inJar = [...readArchive(await referenceJar())]
    .filter(([path]) => path.startsWith(FOLDER))
    .map(([path, bytes]) => [path.slice(FOLDER.length), Buffer.from(bytes).toString("hex")]);

  const files = new ZoneFiles(ZONES);
  const ids = readZoneInfoMap(Uint8Array.from(files.read("ZoneInfoMap"))).keys();
  const embedded = ["ZoneInfoMap", ...ids].flatMap((name) => {
    const bytes = files.read(name);
    return bytes ? [[name, Buffer.from(bytes).toString("hex")]] : [];
  });

  expect(inJar.length).toBeGreaterThan(300);
  expect(Object.fromEntries(embedded)).toEqual(Object.fromEntries(inJar));
});
