// The packed form of Joda's compiled zone files. It is text, and says the same thing in the same characters in every
// zone, because what counts is its size after gzip. docs/zones.md describes it.

/** The ids of `ZoneInfoMap` in its order, and for each the packed file or the id that it links to. */
export interface PackedZones {
  /** Space-separated. Each starts with a number: how much of the id before it is kept. */
  ids: string;
  /** Space-separated. Each starts with a number: 0, 1 + twice the index of its link's target, or 2 + twice that of an equal file. Empty for a zone that the bundler plugin left out. */
  files: string;
  /** As `ids`: the zones that have English names and are not among those. */
  namedIds: string;
  /** For each of `ids` and then of `namedIds`, its group of English names: one more than the row, or 0. */
  nameGroups: string;
}

/** The tz database's abbreviation for a time that has no letters: `+03`, `-0330`. */
export function numericNameKey(offset: number): string {
  const digits = new Date(Math.abs(offset)).toISOString().slice(11, 19).replaceAll(":", "");
  return (offset < 0 ? "-" : "+") + digits.replace(/^(..(?:..)??)(?:00)*$/, "$1");
}

export const SECTION_END = "!";
export const NAME_END = ",";
/** A digit below this ends a number; the rest carry its low part. */
export const FINAL_DIGITS = 70;
export const CARRY_DIGITS = 21;

export const DAY = 86_400_000;
export const HALF_HOUR = 1_800_000;

/** A transition in the local time before it, in terms that stay the same from year to year. */
export interface Moment {
  /** Months since January 1900. */
  month: number;
  /** A day of the month, plus 32 times a weekday (Sunday is 1) to mean the first such weekday from that day on. */
  day: number;
  time: number;
}

export function localMillis({ month, day, time }: Moment): number {
  const start = Date.UTC(1900, month, day & 31);
  const weekday = day >> 5;
  return start + (weekday && (weekday + 6 - new Date(start).getUTCDay()) % 7) * DAY + time;
}

/** Digits are the characters from `#` to `~`, less the backslash. */
export function digitText(digit: number): string {
  return String.fromCharCode(digit + (digit < 57 ? 35 : 36));
}

export class NumberReader {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get rest(): string {
    return this.#text.slice(this.#position);
  }

  get done(): boolean {
    return this.#position >= this.#text.length;
  }

  natural(): number {
    const code = this.#text.charCodeAt(this.#position++);
    const digit = code - (code < 92 ? 35 : 36);
    return digit >= FINAL_DIGITS ? digit - FINAL_DIGITS + CARRY_DIGITS * this.natural() : digit;
  }

  name(): string {
    const start = this.#position;
    this.#position = this.#text.indexOf(NAME_END, start) + 1;
    return this.#text.slice(start, this.#position - 1);
  }

  integer(): number {
    const value = this.natural();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  }

  /** A time of day or an offset: up to 24 hours in half hours, signed seconds, or milliseconds. */
  millis(): number {
    const value = this.natural();
    return value > 48 ? [1000, -1000, 1][value - 49] * this.natural() : value * HALF_HOUR;
  }
}

export function unpackIds(packed: string): string[] {
  let id = "";
  return packed.split(" ").map((text) => {
    const reader = new NumberReader(text);
    return (id = id.slice(0, reader.natural()) + reader.rest);
  });
}
