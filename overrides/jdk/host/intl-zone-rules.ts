// Intl answers one question, the offset at an instant. Transitions are found by sampling it and bisecting.

const HOUR = 3_600_000;
const YEAR = 31_556_952_000;
/** About three days: less than the shortest time for which any zone has left an offset and come back to it. */
const STEP = 2 ** 28;
/** Time is scanned, and remembered, in blocks of about 200 days. */
const BLOCK = 2 ** 34;
/** No zone has a transition before 1800. */
const HISTORY_START = -170 * YEAR;
/** From 2100 on every zone follows a yearly rule or none, so it repeats with the calendar, every 400 years. */
export const CYCLE_START = 4_102_444_800_000;
export const CYCLE = 12_622_780_800_000;

/** `offsets[i]` is in force until `changes[i]`, and the last one until the block ends. */
interface Block {
  changes: number[];
  offsets: number[];
}

export class IntlZoneRules {
  readonly id: string;
  readonly #formats = new Map<string, Intl.DateTimeFormat>();
  readonly #blocks = new Map<number, Block>();

  constructor(id: string) {
    this.id = id;
  }

  offsetAt(millis: number): number {
    const instant = fold(millis);
    const { changes, offsets } = this.#block(Math.floor(instant / BLOCK));
    let index = 0;
    while (index < changes.length && instant >= changes[index]) index++;
    return offsets[index];
  }

  /** Intl's name for the instant tells daylight time where it has one; elsewhere a short rise of the clock does. */
  standardOffsetAt(millis: number): number {
    const offset = this.offsetAt(millis);
    const name = this.nameAt(millis, "en-US", "long");
    const namedDaylight = /Daylight|Summer|Irish/.test(name);
    if (!namedDaylight && !name.startsWith("GMT")) return offset;
    const start = this.lastChange(millis);
    const end = this.nextChange(millis);
    const before = start === null ? offset : this.offsetAt(start - 1);
    const after = end === null ? offset : this.offsetAt(end);
    if (before < offset && after < offset && (namedDaylight || end! - start! < YEAR)) return Math.max(before, after);
    return namedDaylight ? offset - HOUR : offset;
  }

  /** The first change of offset after the instant. */
  nextChange(millis: number): number | null {
    const instant = fold(millis);
    const limit = Math.max(instant, CYCLE_START) + YEAR;
    for (let index = Math.floor(instant / BLOCK); index * BLOCK < limit; index++) {
      for (const change of this.#block(index).changes) {
        if (change > instant) return change + cyclesIn(millis);
      }
    }
    return null;
  }

  /** The last change of offset at or before the instant. */
  lastChange(millis: number): number | null {
    const instant = fold(millis);
    for (let index = Math.floor(instant / BLOCK); (index + 1) * BLOCK > HISTORY_START; index--) {
      const { changes } = this.#block(index);
      for (let i = changes.length; i--;) {
        if (changes[i] <= instant) return changes[i] + (instant - changes[i] < YEAR ? cyclesIn(millis) : 0);
      }
      // A year of the cycle without a change means that all of it has none.
      if (index * BLOCK > CYCLE_START && index * BLOCK < instant - YEAR) index = Math.ceil(CYCLE_START / BLOCK);
    }
    return null;
  }

  nameAt(millis: number, locale: string, timeZoneName: "long" | "short" | "longOffset"): string {
    const key = locale + timeZoneName;
    let format = this.#formats.get(key);
    if (!format) {
      format = new Intl.DateTimeFormat(locale, { timeZone: this.id, timeZoneName, second: "numeric" });
      this.#formats.set(key, format);
    }
    return format.format(fold(millis)).replace(/^[^A-Z]+/, "");
  }

  #sample(millis: number): number {
    const text = this.nameAt(millis, "en-US", "longOffset");
    const match = /^GMT(?:([-+\u2212])(\d+):(\d+)(?::(\d+))?)?$/.exec(text);
    if (!match) throw new RangeError(`Intl gave "${text}" as the offset of the zone '${this.id}'`);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
    return ((sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds)) | 0;
  }

  #block(index: number): Block {
    let block = this.#blocks.get(index);
    if (!block) this.#blocks.set(index, (block = this.#scan(index * BLOCK)));
    return block;
  }

  #scan(start: number): Block {
    let known = start - 1;
    let offset = this.#sample(known);
    const block: Block = { changes: [], offsets: [offset] };
    for (let probe = known + STEP; probe < start + BLOCK; probe += STEP) {
      while (this.#sample(probe) !== offset) {
        let changed = probe;
        while (changed - known > 1) {
          const middle = Math.floor((known + changed) / 2);
          if (this.#sample(middle) === offset) known = middle;
          else changed = middle;
        }
        block.changes.push((known = changed));
        block.offsets.push((offset = this.#sample(changed)));
      }
      known = probe;
    }
    return block;
  }
}

/** The whole cycles that `fold` takes off. It stops a year into the first, where the last change is a regular one. */
function cyclesIn(millis: number): number {
  return Math.max(0, Math.floor((millis - CYCLE_START - YEAR) / CYCLE)) * CYCLE;
}

/** An instant with the same offset that Intl can take, in a range small enough to remember. */
function fold(millis: number): number {
  return Math.max(HISTORY_START, millis - cyclesIn(millis));
}

/** Intl also takes offsets, any letter case and Java's old three-letter ids. The tz database has none of these. */
const NOT_A_ZONE_ID = /^[^A-Z]|:|\/[a-z]|[A-Z]{5}|^(?![CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT|UTC)\w{3}$|^SystemV/;

const rulesById = /* @__PURE__ */ new Map<string, IntlZoneRules>();

/** The rules of a zone, or null when the host does not know it. */
export function intlZoneRules(id: string): IntlZoneRules | null {
  let rules = rulesById.get(id);
  if (rules) return rules;
  if (NOT_A_ZONE_ID.test(id)) return null;
  if (!globalThis.Intl) throw new Error(`The zone ${id} cannot be read without Intl`);
  let resolved: string;
  try {
    resolved = new Intl.DateTimeFormat("en-US", { timeZone: id }).resolvedOptions().timeZone;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  if (resolved !== id && resolved.toLowerCase() === id.toLowerCase()) return null;
  rulesById.set(id, (rules = new IntlZoneRules(id)));
  return rules;
}

let listedIds: readonly string[] | undefined;

export function intlZoneIds(): string[] {
  return [...(listedIds ??= listIds())];
}

function listIds(): string[] {
  const ids = new Set(["UTC", ...Intl.supportedValuesOf("timeZone")]);
  for (let hours = -14; hours <= 12; hours++) ids.add(`Etc/GMT${hours > 0 ? "+" : ""}${hours || ""}`);
  return [...ids].sort();
}

/** The host's zone, or its present offset as `GMT+hh:mm` when it has no name, as with `TZ=XYZ-3` or without Intl. */
export function hostZoneId(): string {
  if (globalThis.Intl) {
    const id: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (id && intlZoneRules(id)) return id;
  } else if (new Date(2025, 0).getTimezoneOffset() !== new Date(2025, 6).getTimezoneOffset()) {
    throw new Error(
      "The host's zone has daylight time, and cannot be read without Intl. Call DateTimeZone.setDefault.",
    );
  }
  const minutes = -new Date().getTimezoneOffset();
  return `GMT${minutes < 0 ? "-" : "+"}${new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)}`;
}
