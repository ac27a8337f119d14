import { SUBJECT } from "./jobs.ts";
import { measureIn } from "./process.ts";
import { figure, type Verdict } from "./report.ts";

const node = <T>(...args: string[]) => measureIn<T>(process.execPath, args);

export function checkStartUp(quick: boolean): Verdict[] {
  const runs = Array.from({ length: quick ? 3 : 15 }, () =>
    [SUBJECT, "js-joda"].map((library) => node<number>("probes/start-up.js", library)),
  );
  const [ours, theirs] = [0, 1].map((library) => Math.min(...runs.map((run) => run[library])));
  const text = `Import and first zoned print: ${figure(ours)} ms (at most js-joda's ${figure(theirs)} ms)`;
  return [{ text, holds: ours <= theirs }];
}

export function checkMemory(quick: boolean): Verdict[] {
  const operations = quick ? 2_000_000 : 10_000_000;
  const [early, late] = node<number[]>("--expose-gc", "probes/memory.js", String(operations)).map((n) => n / 1e6);
  const text =
    `Heap: ${figure(early, 1)} MB after ${figure(operations / 5)} operations, ` +
    `${figure(late, 1)} MB after ${figure(operations)} (at most 2 MB more)`;
  return [{ text, holds: late - early <= 2 }];
}

export function checkParsing(): Verdict[] {
  const results = node<{ name: string; junk: boolean; millis: [number, number] }[]>("probes/parsing.js");
  // Below a tenth of a millisecond the clock says little.
  const growth = results.map(({ name, millis }) => ({ name, value: millis[1] / Math.max(millis[0], 0.1) }));
  const junk = results.filter((result) => result.junk).map(({ name, millis }) => ({ name, value: millis[1] }));
  const [steepest, slowest] = [growth, junk].map((list) => list.reduce((a, b) => (b.value > a.value ? b : a)));
  return [
    {
      text: `Ten times the text takes up to ${figure(steepest.value, 1)} times as long, for ${steepest.name} (at most 20)`,
      holds: steepest.value <= 20,
    },
    {
      text: `A megabyte of junk is refused within ${figure(slowest.value, 1)} ms, by ${slowest.name} (at most 1,000)`,
      // Joda looks for each of the sixteen English period words at every position.
      holds: slowest.value <= 1000,
    },
  ];
}
