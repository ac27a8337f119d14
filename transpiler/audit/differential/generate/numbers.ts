/** Numbers that suit a parameter, going by its name. */
import type { Random } from "./random.ts";
import { DAY, HOUR, type Scene } from "./scene.ts";

const INT_EDGES = [0n, 2n ** 15n, 2n ** 16n, 2n ** 30n, 2n ** 31n, 292278993n, 292275054n];
const LONG_EDGES = [
  0n,
  2n ** 31n,
  2n ** 32n,
  2n ** 53n,
  2n ** 62n,
  2n ** 63n,
  2n ** 63n,
  8640000000000000n,
  2n ** 31n * 1000n,
];

function nearEdge(random: Random, edges: readonly bigint[], bits: number): bigint {
  const step = random.weighted([4, () => BigInt(random.between(-2, 2))], [1, () => random.anyWidth(bits / 2 + 5)]);
  return BigInt.asIntN(bits, random.pick(edges) * random.pick([1n, -1n]) + step);
}

function wildInt(random: Random): number {
  return Number(random.chance(0.5) ? nearEdge(random, INT_EDGES, 32) : random.anyWidth(32));
}

function wildLong(random: Random): bigint {
  return random.chance(0.6) ? nearEdge(random, LONG_EDGES, 64) : random.anyWidth(64);
}

function amount(random: Random): number {
  const limit = random.pick([1, 1, 3, 12, 12, 31, 70, 400, 5000]);
  return random.between(random.chance(0.6) ? 0 : -limit, limit);
}

function span(random: Random): number {
  const unit = random.pick([1, 1000, 60_000, HOUR / 2, HOUR, HOUR, DAY, DAY, 7 * DAY, 365 * DAY]);
  return unit * random.between(-3, 3) * random.pick([1, 1, 1, 10]) + random.pick([0, 0, 0, 1, -1]);
}

export function instantOf(random: Random, scene: Scene): number {
  return random.weighted(
    [2, () => scene.instant],
    [6, () => scene.instant + span(random)],
    [2, () => scene.instant + Number(random.anyWidth(44))],
  );
}

export function offsetOf(random: Random): number {
  return random.weighted([3, () => (random.between(-24, 28) * HOUR) / 2], [1, () => random.between(1 - DAY, DAY - 1)]);
}

/** The range of each parameter that has one and, for a field of a date, how to read it from the scene's local time. */
const RANGES: readonly (readonly [RegExp, number, number, ((local: Date) => number)?])[] = [
  [/^(year|weekyear|yearOfEra|defaultYear|pivot|pivotYear)$/, -50, 2200, (local) => local.getUTCFullYear()],
  [/^month(OfYear)?$/, 1, 12, (local) => local.getUTCMonth() + 1],
  [/^dayOfMonth$/, 1, 31, (local) => local.getUTCDate()],
  [/^hour(OfDay)?$/, 0, 23, (local) => local.getUTCHours()],
  [/^minute(OfHour)?$/, 0, 59, (local) => local.getUTCMinutes()],
  [/^second(OfMinute)?$/, 0, 59, (local) => local.getUTCSeconds()],
  [/^millisOfSecond$/, 0, 999, (local) => local.getUTCMilliseconds()],
  [/^millisOfDay$/, 0, DAY - 1, (local) => ((local.getTime() % DAY) + DAY) % DAY],
  [/^secondOfDay$/, 0, 86_399],
  [/^minuteOfDay$/, 0, 1439],
  [/^dayOfYear$/, 1, 366],
  [/^(dayOfWeek|minDaysInFirstWeek)$/, 1, 7],
  [/^weekOfWeekyear$/, 1, 53],
  [/^(yearOfCentury|centuryOfEra)$/, 0, 99],
  [/^era$/, 0, 1],
  [/^hoursOffset$/, -23, 23],
  [/^minutesOffset$/, -59, 59],
  [/^(index|fieldIndex)$/, 0, 2],
  [/^position$/, 0, 1, () => 0],
  [/^(divisor|maxFields)$/, 2, 10],
  [/^(minFields|minDigits)$/, 1, 3],
  [/^(maxDigits|numDigits|size|stopAt)$/, 1, 20],
  [/^(fromYear|toYear)$/, 1950, 2050],
];

/** These ask for that much memory or time. */
const SIZES = /Digits$|^size$|^(from|to)Year$/;

export function intFor(random: Random, scene: Scene, name: string): number {
  const isWild = random.chance(scene.wildness);
  if (isWild && !SIZES.test(name) && random.chance(0.6)) return wildInt(random);
  const range = RANGES.find(([names]) => names.test(name));
  if (range) {
    const [, low, high, read] = range;
    if (isWild) return random.pick([low - 1, high + 1, low, high]);
    return read && random.chance(0.8) ? read(new Date(scene.instant + scene.offset)) : random.between(low, high);
  }
  if (name === "saveMillis") return random.pick([0, 0, HOUR, HOUR / 2, -HOUR]);
  if (/Offset$|^standardMillis$/.test(name)) return random.chance(0.5) ? scene.offset : offsetOf(random);
  if (/^(value|fieldValue|newValue)$/.test(name) && random.chance(0.7))
    return random.between(0, random.pick([2, 12, 31, 60]));
  return amount(random);
}

export function longFor(random: Random, scene: Scene, name: string): bigint {
  if (random.chance(scene.wildness)) return wildLong(random);
  if (name === "instantLocal") return BigInt(instantOf(random, scene) + scene.offset);
  if (/instant|epochMilli|cutover|^(new|fixed|first)?millis$/i.test(name)) return BigInt(instantOf(random, scene));
  if (/duration|millis/i.test(name)) return random.chance(0.7) ? BigInt(span(random)) : random.anyWidth(42);
  return random.chance(0.85) ? BigInt(amount(random)) : random.anyWidth(36);
}

export function doubleFor(random: Random, scene: Scene): number {
  return random.chance(scene.wildness)
    ? Number(wildLong(random)) / 1024 + 0.5
    : 2_440_587.5 + instantOf(random, scene) / DAY;
}
