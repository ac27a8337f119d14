import { NAMED_ZONES } from "../../../overrides/jdk/java/text/english-zone-data.ts";
import { recordedGroupOf } from "../../../overrides/jdk/java/text/english-zone-names.ts";
import {
  CARRY_DIGITS,
  DAY,
  digitText,
  FINAL_DIGITS,
  HALF_HOUR,
  localMillis,
  type Moment,
  NAME_END,
  numericNameKey,
  type PackedZones,
  SECTION_END,
} from "../../../overrides/joda/zones/packed-format.ts";
import { unpackZone, ZoneFiles } from "../../../overrides/joda/zones/unpack.ts";
import { readTransitionFile, readZoneInfoMap, type Transition, type TransitionFile } from "./zone-file.ts";

/** Packs the zone compiler's output, given by path, and checks that every file unpacks to the same bytes. */
export function packZones(compiled: ReadonlyMap<string, Uint8Array>): PackedZones {
  const targets = readZoneInfoMap(compiled.get("ZoneInfoMap")!);
  const ids = [...targets.keys()];
  const texts = ids.map((id) => (compiled.has(id) ? packZone(compiled.get(id)!) : ""));
  const files = ids.map((id, index) => {
    const target = ids.indexOf(targets.get(id)!);
    if (target !== index) return natural(1 + 2 * target) + texts[index];
    const equal = texts.indexOf(texts[index]);
    return equal < index ? natural(2 + 2 * equal) : natural(0) + texts[index];
  });
  const namedIds = NAMED_ZONES.flatMap((group) => group.split(" "))
    .filter((id) => !targets.has(id))
    .sort();
  const nameGroups = naturals([...ids, ...namedIds].map((id) => recordedGroupOf(id) + 1));
  const packed = { ids: packIds(ids), namedIds: packIds(namedIds), nameGroups, files: files.join(" ") };

  const unpacked = new ZoneFiles(packed);
  for (const [name, bytes] of compiled) {
    if (!sameBytes(unpacked.read(name), bytes)) throw new Error(`The zone file ${name} does not survive packing`);
  }
  return packed;
}

/** A file that the model of transitions cannot express, such as one whose offset has a fraction of a second, is kept as bytes. */
export function packZone(bytes: Uint8Array): string {
  const file = readTransitionFile(bytes);
  if (
    file?.transitions.length &&
    file.names.every((name) => /^[-+%?/\w]+$/.test(name)) &&
    fitsModel(file.transitions)
  ) {
    const text = packTransitions(file) + SECTION_END + naturals([file.kind, ...file.rest]);
    if (sameBytes(unpackZone(text), bytes)) return text;
  }
  return naturals([...bytes]);
}

function fitsModel(transitions: Transition[]): boolean {
  return transitions.every(
    ({ millis, wall, standard }, i) =>
      wall % 1000 === 0 &&
      standard % 1000 === 0 &&
      (i === 0 || Math.abs(millis) < 1e14) &&
      (i < 2 || momentOf(transitions, i).month >= momentOf(transitions, i - 1).month),
  );
}

/**
 * An odd code stands for a run of transitions that each repeat the last but one, a year later. An even code names the
 * new state, by how recently it was used or as 0 and in full, and is followed by the moment.
 */
function packTransitions({ transitions, names }: TransitionFile): string {
  const states = transitions.map(
    ({ wall, standard, name }) =>
      millis(wall) + millis(wall - standard) + (names[name] === numericNameKey(wall) ? "" : names[name]) + NAME_END,
  );
  const recent = [states[0]];
  const moments: Moment[] = [];
  let text = states[0];
  let repeats = 0;
  const endRun = (): void => {
    if (repeats) text += natural(2 * repeats - 1);
    repeats = 0;
  };
  for (let i = 1; i < transitions.length; i++) {
    const age = recent.indexOf(states[i], 1);
    if (age > 0) recent.splice(age, 1);
    recent.unshift(states[i]);
    if (age === 1 && i > 2 && recursAt(transitions, i, moments[i - 2], 1)) {
      moments[i] = { ...moments[i - 2], month: moments[i - 2].month + 12 };
      repeats++;
      continue;
    }
    endRun();
    const { month, day, time } = (moments[i] = longestLasting(transitions, i));
    text += age > 0 ? natural(2 * age) : natural(0) + states[i];
    text += (i > 1 ? natural(month - moments[i - 1].month) : integer(month)) + natural(day) + millis(time);
  }
  endRun();
  return text;
}

function momentOf(transitions: Transition[], index: number): Moment {
  const local = new Date(transitions[index].millis + transitions[index - 1].wall);
  const month = (local.getUTCFullYear() - 1900) * 12 + local.getUTCMonth();
  return { month, day: local.getUTCDate(), time: ((local.getTime() % DAY) + DAY) % DAY };
}

function recursAt(transitions: Transition[], index: number, moment: Moment, years: number): boolean {
  const expected = localMillis({ ...moment, month: moment.month + 12 * years });
  return (
    index < transitions.length &&
    transitions[index].millis + transitions[index - 1].wall === expected &&
    momentOf(transitions, index).month === moment.month + 12 * years
  );
}

/** Of the ways to name a transition's day, the one that also fits it in the most following years. */
function longestLasting(transitions: Transition[], index: number): Moment {
  const exact = momentOf(transitions, index);
  const weekday = new Date(localMillis(exact)).getUTCDay() + 1;
  const candidates = [exact];
  for (let day = Math.max(1, exact.day - 6); day <= exact.day; day++) {
    candidates.push({ ...exact, day: day + 32 * weekday });
  }
  const years = candidates.map((moment) => {
    let count = 1;
    while (recursAt(transitions, index + 2 * count, moment, count)) count++;
    return count;
  });
  return candidates[years.indexOf(Math.max(...years))];
}

function packIds(ids: readonly string[]): string {
  return ids.map((id, i) => withoutPrefix(id, ids[i - 1] ?? "")).join(" ");
}

function withoutPrefix(id: string, previous: string): string {
  let shared = 0;
  while (shared < id.length && id[shared] === previous[shared]) shared++;
  return natural(shared) + id.slice(shared);
}

function natural(value: number): string {
  if (value < FINAL_DIGITS) return digitText(value);
  return digitText(FINAL_DIGITS + (value % CARRY_DIGITS)) + natural(Math.floor(value / CARRY_DIGITS));
}

function naturals(values: number[]): string {
  return values.map(natural).join("");
}

function integer(value: number): string {
  return natural(value < 0 ? -2 * value - 1 : 2 * value);
}

function millis(value: number): string {
  if (value >= 0 && value <= DAY && value % HALF_HOUR === 0) return natural(value / HALF_HOUR);
  if (value % 1000 !== 0) return natural(51) + natural(value);
  return natural(value < 0 ? 50 : 49) + natural(Math.abs(value) / 1000);
}

function sameBytes(actual: number[] | null, expected: Uint8Array): boolean {
  return actual?.length === expected.length && actual.every((byte, i) => byte === expected[i]);
}
