// A library's way to do a job, made ready to be timed.
import { readFileSync } from "node:fs";

export function readRows(file) {
  const [header, ...lines] = readFileSync(file, "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  const rows = lines.map((cells) => Object.fromEntries(cells.map((c, i) => [header[i], isNaN(c) ? c : Number(c)])));
  // Through JSON, so that numbers and strings have the compact forms that an application's data would have.
  return JSON.parse(JSON.stringify(rows));
}

function checksum(results) {
  let hash = 0;
  for (const character of results.join("\n")) hash = (hash * 31 + character.charCodeAt(0)) | 0;
  return hash;
}

/** A job is `prepare` (untimed), `run` (timed) and `read` (untimed: the result as every library must give it). */
export function loadJob(name, { prepare = (row) => row, run, read = (result) => result }, rows) {
  const inputs = rows.map((row, i) => prepare(row, i, rows));
  // Each job gets a loop of its own, or the call of `run` could not be inlined. Reading a character makes the engine
  // join a string that it has left in pieces.
  const loop = new Function(
    "run",
    "inputs",
    "sink",
    "start",
    "end",
    `for (let i = start; i < end; i++) { // ${name}
      const result = run(inputs[i]);
      sink.value = typeof result === "string" ? result.charCodeAt(0) : result;
    }`,
  );
  const sink = { value: null };
  let next = 0;
  let nanos = Infinity;
  const sample = (millis) => {
    // A slow job reads the clock more often, to end on time.
    const step = nanos > 2000 ? 32 : inputs.length;
    if (step > 32) next = 0;
    const start = performance.now();
    let count = 0;
    do {
      loop(run, inputs, sink, next, next + step);
      next = (next + step) % inputs.length;
      count += step;
    } while (performance.now() - start < millis);
    return (nanos = ((performance.now() - start) * 1e6) / count);
  };
  return { sample, checksum: checksum(inputs.map((input) => read(run(input)))) };
}
