import { type Port, send } from "../port.ts";
import type { Random } from "./random.ts";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** What the calls of one chain circle around, so that they meet the same gap, overlap or cutover. */
export interface Scene {
  readonly zoneId: string;
  readonly instant: number;
  /** The zone's offset just before or just after the instant. At a transition, that puts local time on its edge. */
  readonly offset: number;
  /** How often a value is an extreme or a wrong one. */
  readonly wildness: number;
}

/** Gaps at midnight, of half an hour or a whole day; negative saving; offsets with seconds. */
const AWKWARD_ZONES = [
  "America/New_York",
  "Europe/London",
  "Europe/Paris",
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "Pacific/Kiritimati",
  "Europe/Dublin",
  "Africa/Casablanca",
  "Africa/Monrovia",
  "Asia/Gaza",
  "America/St_Johns",
  "Antarctica/Troll",
];

/** The Gregorian cutovers of Rome, Britain and Russia; the first days of the eras; leap days that calendars dispute. */
const LANDMARKS = [
  "1582-10-15",
  "1752-09-14",
  "1918-02-14",
  "0001-01-01",
  "0000-01-01",
  "-000542-01-01",
  "0008-08-27",
  "0284-08-29",
  "0622-07-19",
  "1500-03-10",
  "1900-03-01",
  "1970-01-01",
  "2000-02-29",
  "2100-03-01",
  "+010000-01-01",
].map(Date.parse);

/** Where the fast paths hand over to the generated code. */
const FAR_INSTANTS = [8e15, -8e15, Date.UTC(250_000, 0), Date.UTC(-249_999, 0)];

export function sceneOf(random: Random, port: Port, zoneIds: readonly string[]): Scene {
  const zoneId = random.weighted(
    [2, () => "UTC"],
    [4, () => random.pick(AWKWARD_ZONES)],
    [4, () => random.pick(zoneIds)],
  );
  const zone = send(port.type("DateTimeZone"), "forID", zoneId);
  const inYears = (first: number, last: number): number => random.between(Date.UTC(first, 0), Date.UTC(last, 0));
  const instant = random.weighted(
    [8, () => send<number>(zone, "nextTransition", inYears(1960, 2045))],
    [2, () => send<number>(zone, "nextTransition", inYears(1800, 2500))],
    [3, () => inYears(1900, 2100)],
    [3, () => Date.UTC(random.between(1890, 2110), random.pick([0, 0, 1, 2, 2, 5, 8]), random.between(-2, 3))],
    [3, () => random.pick(LANDMARKS)],
    [2, () => inYears(-3000, 12000)],
    [1, () => random.pick(FAR_INSTANTS)],
  );
  const offset = send<number>(zone, "getOffset", instant - random.between(0, 1));
  return { zoneId, instant, offset, wildness: random.pick([0, 0, 0.03, 0.1, 0.4]) };
}
