import { HashSet } from "../../jdk/java/util/HashSet.ts";
import {
  HALF_HOUR,
  localMillis,
  type Moment,
  NumberReader,
  numericNameKey,
  type PackedZones,
  SECTION_END,
  unpackIds,
} from "./packed-format.ts";

interface State {
  wall: number;
  standard: number;
  name: string;
}

interface Transition {
  moment?: Moment;
  state: State;
}

/** Each zone's row in the table of English names, or -1. */
export function nameGroupsIn({ ids, namedIds, nameGroups }: PackedZones): Map<string, number> {
  const reader = new NumberReader(nameGroups);
  return new Map(unpackIds(`${ids} ${namedIds}`).map((id) => [id, reader.natural() - 1]));
}

/** Gives back, byte for byte, the files that the zone compiler wrote. A zone is unpacked only when it is asked for. */
export class ZoneFiles {
  readonly #ids: string[];
  readonly #files: string[];
  readonly #leftOut: Set<string>;

  constructor(packed: PackedZones) {
    this.#ids = unpackIds(packed.ids);
    this.#files = packed.files.split(" ");
    this.#leftOut = new Set(this.#ids.filter((_, index) => this.#files[index] === ""));
  }

  /** The bytes of `ZoneInfoMap` or of a zone's file, from 0 to 255. */
  read(name: string): number[] | null {
    return name === "ZoneInfoMap" ? this.#zoneInfoMap() : this.#zoneFile(this.#ids.indexOf(name));
  }

  /** Whether the bundler plugin's option `zones` took the zone's file away. */
  isLeftOut(id: string): boolean {
    return this.#leftOut.has(id);
  }

  /** The id that a link leads to, or else the id itself. */
  targetOf(id: string): string {
    const reference = new NumberReader(this.#files[this.#ids.indexOf(id)] ?? "").natural();
    return reference % 2 ? this.#ids[(reference - 1) / 2] : id;
  }

  #zoneFile(index: number): number[] | null {
    if (index < 0) return null;
    const reader = new NumberReader(this.#files[index]);
    const reference = reader.natural();
    if (reference && reference % 2 === 0) return this.#zoneFile(reference / 2 - 1);
    return reader.done ? null : unpackZone(reader.rest);
  }

  #zoneInfoMap(): number[] {
    const poolIndexes: number[] = [];
    const pool: number[] = [];
    const mappings: number[] = [];
    let poolSize = 0;
    const refer = (index: number): void => {
      if (poolIndexes[index] === undefined) {
        poolIndexes[index] = poolSize++;
        writeText(pool, this.#ids[index]);
      }
      writeInteger(mappings, poolIndexes[index], 2);
    };
    writeInteger(mappings, this.#ids.length, 2);
    this.#files.forEach((file, index) => {
      const reference = new NumberReader(file).natural();
      refer(index);
      refer(reference % 2 ? (reference - 1) / 2 : index);
    });
    return [poolSize >> 8, poolSize & 255].concat(pool, mappings);
  }
}

/** The text is `transitions!bytes`, or the bytes alone for a file without transitions. */
export function unpackZone(text: string): number[] {
  const sections = text.split(SECTION_END);
  const bytes: number[] = [];
  const rest = new NumberReader(sections.pop()!);
  if (sections.length) {
    bytes.push(rest.natural());
    writeTransitions(bytes, readTransitions(new NumberReader(sections[0])));
  }
  while (!rest.done) bytes.push(rest.natural());
  return bytes;
}

/** The first transition is at Long.MIN_VALUE, and has no moment. */
function readTransitions(reader: NumberReader): Transition[] {
  const readState = (): State => {
    const wall = reader.millis();
    return { wall, standard: wall - reader.millis(), name: reader.name() || numericNameKey(wall) };
  };
  // The states seen so far, with the latest first.
  const states = [readState()];
  const transitions: Transition[] = [{ state: states[0] }];
  const add = (moment: Moment, state: State): void => {
    states.unshift(state);
    transitions.push({ moment, state });
  };
  while (!reader.done) {
    const code = reader.natural();
    if (code % 2) {
      for (let repeats = (code + 1) / 2; repeats--;) {
        const lastYear = transitions.at(-2)!.moment!;
        add({ ...lastYear, month: lastYear.month + 12 }, states.splice(1, 1)[0]);
      }
    } else {
      const state = code ? states.splice(code / 2, 1)[0] : readState();
      const last = transitions.at(-1)!.moment;
      const month = last ? last.month + reader.natural() : reader.integer();
      add({ month, day: reader.natural(), time: reader.millis() }, state);
    }
  }
  return transitions;
}

function writeTransitions(bytes: number[], transitions: Transition[]): void {
  // Joda numbers the names in the order of a HashSet.
  const pool = new HashSet<string>();
  for (const { state } of transitions) pool.add(state.name);
  const names = [...pool];
  writeInteger(bytes, names.length, 2);
  for (const name of names) writeText(bytes, name);
  writeInteger(bytes, transitions.length, 4);
  transitions.forEach(({ moment, state }, i) => {
    if (moment) writeMillis(bytes, localMillis(moment) - transitions[i - 1].state.wall);
    else bytes.push(0xff, 0x80, 0, 0, 0, 0, 0, 0, 0);
    writeMillis(bytes, state.wall);
    writeMillis(bytes, state.standard);
    bytes.push(names.indexOf(state.name));
  });
}

/** Big-endian two's complement. */
function writeInteger(bytes: number[], value: number, size: number): void {
  while (size--) bytes.push(Math.floor(value / 256 ** size) & 255);
}

function writeText(bytes: number[], text: string): void {
  writeInteger(bytes, text.length, 2);
  for (let i = 0; i < text.length; i++) bytes.push(text.charCodeAt(i));
}

/** The top two bits give the unit: half hours in one byte, minutes in four, seconds in five, or else nine. */
function writeMillis(bytes: number[], millis: number): void {
  if (millis % 1000) {
    bytes.push(millis < 0 ? 0xff : 0xc0);
    return writeInteger(bytes, millis, 8);
  }
  const start = bytes.length;
  const form =
    millis % HALF_HOUR === 0 && millis >= -32 * HALF_HOUR && millis < 32 * HALF_HOUR ? 0 : millis % 60_000 ? 2 : 1;
  writeInteger(bytes, millis / [HALF_HOUR, 60_000, 1000][form], [1, 4, 5][form]);
  bytes[start] = (bytes[start] & 63) | (form << 6);
}
