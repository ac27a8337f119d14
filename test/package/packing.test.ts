import fc from "fast-check";
import { expect, test } from "vitest";
import { ZONES } from "../../generated/src/zones.ts";
import { SECTION_END } from "../../overrides/joda/zones/packed-format.ts";
import { unpackZone, ZoneFiles } from "../../overrides/joda/zones/unpack.ts";
import { packZone } from "../../transpiler/build/zones/pack.ts";
import { readTransitionFile, readZoneInfoMap } from "../../transpiler/build/zones/zone-file.ts";

const files = new ZoneFiles(ZONES);
const read = (name) => Uint8Array.from(files.read(name));

test("the map holds zones and links, and only zones have files", () => {
  const map = readZoneInfoMap(read("ZoneInfoMap"));
  expect(map.get("Europe/Paris")).toBe("Europe/Paris");
  expect(map.get("Asia/Calcutta")).toBe("Asia/Kolkata");
  expect(files.read("Asia/Calcutta")).toBeNull();
  expect(files.read("Europe/Atlantis")).toBeNull();
});

test("a zone's file has its transitions", () => {
  const { names, transitions } = readTransitionFile(read("Europe/Paris"));
  const spring = transitions.find(({ millis }) => millis === Date.UTC(1990, 2, 25, 1));
  expect({ ...spring, name: names[spring.name] }).toMatchObject({ wall: 7_200_000, standard: 3_600_000, name: "CEST" });
});

test("the transitions of an ordinary zone are modelled, not stored as bytes", () => {
  const bytes = read("America/New_York");
  expect(packZone(bytes)).toContain(SECTION_END);
  expect(packZone(bytes).length).toBeLessThan(bytes.length / 4);
});

test("a zone with other transitions than any real one still survives packing", () => {
  const original = read("Europe/London");
  const { names, rest } = readTransitionFile(original);
  const start = 7 + names.reduce((size, name) => size + 2 + name.length, 0);
  // The low six bits leave the width of each number, and so the file's layout, as it is.
  const change = fc.tuple(fc.integer({ min: start, max: original.length - rest.length - 1 }), fc.nat(63));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      const bytes = original.slice();
      for (const [index, bits] of changes) bytes[index] ^= bits;
      expect(unpackZone(packZone(bytes))).toEqual([...bytes]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
