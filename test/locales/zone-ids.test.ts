import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runModule } from "../package/run.ts";

const CASES = readFileSync(join(import.meta.dirname, "zone-cases.tsv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));

/** In a process of its own, since the embedded zones overrule the host's. */
function answersOf(entry) {
  const source = `import { DateTimeFormat, DateTimeZone, Locale } from "${entry}";
    const byId = DateTimeFormat.forPattern("ZZZ").withOffsetParsed();
    const zones = [...DateTimeZone.getAvailableIDs()].map((id) => [id, byId.parseDateTime(id).getZone().getID()]);
    const cases = [${CASES.map(([java]) => java.replace(/(\d)L\b/g, "$1"))}].map(String);
    console.log(JSON.stringify({ cases, zones }));`;
  return JSON.parse(runModule(source));
}

const [embedded, core] = ["joda-time-ts", "joda-time-ts/core"].map(answersOf);

test("both entry points give the JVM's answers about ids and names", () => {
  const expected = CASES.map(([, answer]) => answer);
  expect([embedded.cases, core.cases]).toEqual([expected, expected]);
});

test("core has each of Joda's ids that the host knows, and ZZZ reads it as Joda's canonical zone", () => {
  const isKnown = ([id]) => {
    try {
      return Boolean(new Intl.DateTimeFormat("en", { timeZone: id }));
    } catch {
      return false;
    }
  };
  const inCore = new Map(core.zones);
  expect(embedded.zones.length).toBeGreaterThan(590);
  expect(embedded.zones.filter(([id, zone]) => inCore.get(id) !== zone).filter(isKnown)).toEqual([]);
});
