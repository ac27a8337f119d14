import type { Ref } from "./chain.ts";
import type { Trace } from "./port.ts";

const START = Date.UTC(1800, 0);
const END = Date.UTC(2101, 0);
const ZONE = "org.joda.time.DateTimeZone";

export function listZones(trace: Trace): void {
  trace.add({ kind: "static", target: ZONE, name: "getAvailableIDs", args: [] });
}

/** Asks about both sides of every transition, and gives their number. One that the port lacks shows as a wrong next one. */
export function walkZone(trace: Trace, id: string): number {
  const zone: Ref = { ref: trace.steps.length };
  trace.add({ kind: "static", target: ZONE, name: "forID", args: [id] });
  const ask = (name: string, ...args: number[]): unknown => {
    trace.add({ kind: "method", target: zone, name, args });
    return trace.values.at(-1);
  };
  ask("getID");
  ask("isFixed");
  for (let instant = START, transitions = 0; ; transitions++) {
    const offsets = new Set([ask("getOffset", instant - 1), ask("getOffset", instant)] as number[]);
    ask("getStandardOffset", instant);
    ask("getNameKey", instant);
    // The edges of the gap or overlap.
    for (const offset of offsets) for (const step of [-1, 0]) ask("getOffsetFromLocal", instant + offset + step);
    ask("previousTransition", instant);
    const next = ask("nextTransition", instant);
    if (typeof next !== "number" || next <= instant || next >= END) return transitions;
    instant = next;
  }
}
