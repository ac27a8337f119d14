import {
  HALF_HOUR,
  localMillis,
  type Moment,
  NAME_END,
  NumberReader,
  type PackedZones,
  SECTION_END,
} from "./packed-format.ts";

interface State {
  wall: number;
  standard: number;
  name: number;
}

function unpackIds(packed: string): string[] {
  let id = "";
  return packed.split(" ").map((text) => {
    const reader = new NumberReader(text);
    return (id = id.slice(0, reader.natural()) + reader.rest);
  });
}

/** Gives the zone's row in the table of English names, or -1. */
export function nameGroupsIn({ ids, namedIds, nameGroups }: PackedZones): (id: string) => number {
  let groups: Map<string, number> | undefined;
  return (id) => {
    const reader = new NumberReader(nameGroups);
    groups ??= new Map(unpackIds(`${ids} ${namedIds}`).map((each) => [each, reader.natural() - 1]));
    return groups.get(id) ?? -1;
  };
}

/** Gives back, byte for byte, the files that the zone compiler wrote. A zone is unpacked only when it is asked for. */
export class ZoneFiles {
  readonly #ids: string[];
  readonly #files: string[];

  constructor(packed: PackedZones) {
    this.#ids = unpackIds(packed.ids);
    this.#files = packed.files.split(" ");
  }

  /** The bytes of `ZoneInfoMap` or of a zone's file, from 0 to 255. */
  read(name: string): number[] | null {
    return name === "ZoneInfoMap" ? this.#zoneInfoMap() : this.#zoneFile(this.#ids.indexOf(name));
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

/** The text is `names!transitions!bytes`, or the bytes alone for a file without transitions. */
export function unpackZone(text: string): number[] {
  const sections = text.split(SECTION_END);
  const bytes: number[] = [];
  const rest = new NumberReader(sections.pop()!);
  if (sections.length) {
    const names = sections[0].split(NAME_END);
    bytes.push(rest.natural());
    writeInteger(bytes, names.length, 2);
    for (const name of names) writeText(bytes, name);
    unpackTransitions(new NumberReader(sections[1]), bytes);
  }
  while (!rest.done) bytes.push(rest.natural());
  return bytes;
}

function unpackTransitions(reader: NumberReader, bytes: number[]): void {
  const readState = (): State => {
    const wall = reader.millis();
    return { wall, standard: wall - reader.millis(), name: reader.natural() };
  };
  const writeState = ({ wall, standard, name }: State): void => {
    writeMillis(body, wall);
    writeMillis(body, standard);
    body.push(name);
  };
  // The first transition is at Long.MIN_VALUE. The states seen so far are kept with the latest first.
  const body = [0xff, 0x80, 0, 0, 0, 0, 0, 0, 0];
  const states = [readState()];
  const moments: Moment[] = [];
  const add = (moment: Moment, state: State): void => {
    writeMillis(body, localMillis(moment) - states[0].wall);
    writeState(state);
    states.unshift(state);
    moments.push(moment);
  };
  writeState(states[0]);
  while (!reader.done) {
    const code = reader.natural();
    if (code % 2) {
      for (let repeats = (code + 1) / 2; repeats--;) {
        const lastYear = moments[moments.length - 2];
        add({ ...lastYear, month: lastYear.month + 12 }, states.splice(1, 1)[0]);
      }
    } else {
      const state = code ? states.splice(code / 2, 1)[0] : readState();
      const month = moments.length ? moments[moments.length - 1].month + reader.natural() : reader.integer();
      add({ month, day: reader.natural(), time: reader.millis() }, state);
    }
  }
  writeInteger(bytes, moments.length + 1, 4);
  bytes.push(...body);
}

/** Big-endian two's complement. */
function writeInteger(bytes: number[], value: number, size: number): void {
  while (size--) bytes.push(Math.floor(value / 256 ** size) & 255);
}

function writeText(bytes: number[], text: string): void {
  writeInteger(bytes, text.length, 2);
  for (let i = 0; i < text.length; i++) bytes.push(text.charCodeAt(i));
}

/** The top two bits give the unit: half hours in one byte, minutes in four, seconds in five. */
function writeMillis(bytes: number[], millis: number): void {
  const start = bytes.length;
  const form =
    millis % HALF_HOUR === 0 && millis >= -32 * HALF_HOUR && millis < 32 * HALF_HOUR ? 0 : millis % 60_000 ? 2 : 1;
  writeInteger(bytes, millis / [HALF_HOUR, 60_000, 1000][form], [1, 4, 5][form]);
  bytes[start] = (bytes[start] & 63) | (form << 6);
}
