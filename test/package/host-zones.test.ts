import { DateTimeZone } from "joda-time-ts";
import { describe, expect, test } from "vitest";
import { runModule } from "./run.ts";

const END = Date.UTC(2026, 0, 1);

/** Each change of offset in a range, as the instant and the new offset. Joda's data also has changes of name. */
function changes(zone, start, end) {
  const found = [[start, zone.getOffset(start)]];
  // A zone without transitions gives the instant back.
  for (let at = start, next; (next = zone.nextTransition(at)) > at && next < end; at = next) {
    if (zone.getOffset(next) !== found.at(-1)[1]) found.push([next, zone.getOffset(next)]);
  }
  return found;
}

/** Calls a function with `joda-time-ts/core`, which this process has overruled by importing the embedded zones. */
function inCore(work, ...args) {
  const source = `import * as core from "joda-time-ts/core"; const changes = ${changes};
    console.log(JSON.stringify((${work})(core, ...${JSON.stringify(args)})));`;
  return JSON.parse(runModule(source));
}

/** Asks Intl another way than the package does: by the wall clock. */
function offsetByIntl(timeZone, instant) {
  const clock = new Date(instant).toLocaleString("sv", { timeZone });
  return Date.parse(`${clock.replace(" ", "T")}Z`) - Math.floor(instant / 1000) * 1000;
}

test("from 1970 on, core's offsets are the embedded ones, except where the host's data says otherwise", () => {
  const embeddedIds = new Set(DateTimeZone.getAvailableIDs());
  const onHost = inCore(
    ({ DateTimeZone: Zone }, end) => [...Zone.getAvailableIDs()].map((id) => [id, changes(Zone.forID(id), 0, end)]),
    END,
  ).filter(([id]) => embeddedIds.has(id));

  const differing = onHost.filter(([id, found]) => {
    const embedded = changes(DateTimeZone.forID(id), 0, END);
    if (`${found}` === `${embedded}`) return false;
    for (const instant of [...found, ...embedded].flatMap(([at]) => (at > 0 ? [at - 1, at] : at))) {
      expect(found.findLast(([at]) => at <= instant)[1], `${id} at ${instant}`).toBe(offsetByIntl(id, instant));
    }
    return true;
  });
  expect(onHost.length).toBeGreaterThan(400);
  expect(differing.length, differing.map(([id]) => id).join()).toBeLessThan(onHost.length / 10);
});

describe("core agrees with the embedded data", () => {
  const agree = (work, ...args) => expect(inCore(work, ...args)).toEqual(work({ DateTimeZone }, ...args));
  const IDS = ["America/New_York", "Europe/Berlin", "Australia/Lord_Howe", "Asia/Tokyo", "Etc/GMT+5"];

  test("on local times in and around gaps and overlaps", () => {
    agree(({ DateTimeZone: Zone }, ids) => {
      return ids.flatMap((id) => {
        const zone = Zone.forID(id);
        return changes(zone, 1.5e12, 1.6e12).flatMap(([at, offset]) =>
          [-1440, -61, -60, -31, -1, 0, 29, 30, 59, 60, 1440].map((n) =>
            zone.getOffsetFromLocal(at + offset + n * 60_000),
          ),
        );
      });
    }, IDS);
  });

  test("on standard offsets and on which zones are fixed", () => {
    agree(({ DateTimeZone: Zone }, ids) => {
      const zones = ids.map((id) => Zone.forID(id));
      return zones.map((zone) => [zone.isFixed(), zone.getStandardOffset(1.58e12), zone.getStandardOffset(1.595e12)]);
    }, IDS);
  });

  test("on transitions far in the future, and at the ends of time", () => {
    agree(({ DateTimeZone: Zone }, ids) => {
      const instants = [1.6e12, 5e12, 3e15, 2n ** 60n, -(2n ** 63n)];
      return ids.flatMap((id) => {
        const zone = Zone.forID(id);
        return instants.map((at) => `${zone.getOffset(at)} ${zone.nextTransition(at)} ${zone.previousTransition(at)}`);
      });
    }, IDS);
  });
});
