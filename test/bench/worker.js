// Times one library's jobs. Plain JavaScript, so that no loader stands between Node and the library.
// Usage: worker.js LIBRARY INPUTS [after-bigint]. It answers the requests of process.ts's Worker, a line each.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const [library, inputFile, afterBigint] = process.argv.slice(2);

const [header, ...lines] = readFileSync(inputFile, "utf8")
  .split("\n")
  .map((line) => line.split("\t"));
// Through JSON, so that numbers and strings have the compact forms that an application's data would have.
const rows = JSON.parse(
  JSON.stringify(lines.map((cells) => Object.fromEntries(cells.map((c, i) => [header[i], isNaN(c) ? c : Number(c)])))),
);

function checksum(results) {
  let hash = 0;
  for (const character of results.join("\n")) hash = (hash * 31 + character.charCodeAt(0)) | 0;
  return hash;
}

/** A job is `prepare` (untimed), `run` (timed) and `read` (untimed: the result as every library must give it). */
function load(name, { prepare = (row) => row, run, read = (result) => result }) {
  const inputs = rows.map((row, i) => prepare(row, i, rows));
  // Each job gets a loop of its own, or the call of `run` could not be inlined. Reading a character makes the engine
  // join a string that it has left in pieces.
  const pass = new Function(
    "run",
    "inputs",
    "sink",
    `for (let i = 0; i < inputs.length; i++) { // ${name}
      const result = run(inputs[i]);
      sink.value = typeof result === "string" ? result.charCodeAt(0) : result;
    }`,
  );
  const sink = { value: null };
  const sample = (millis) => {
    const start = performance.now();
    let passes = 0;
    do {
      pass(run, inputs, sink);
      passes++;
    } while (performance.now() - start < millis);
    return ((performance.now() - start) * 1e6) / passes / inputs.length;
  };
  return { sample, checksum: checksum(inputs.map((input) => read(run(input)))) };
}

const { jobs, useExtremeValues } = await import(`./libraries/${library}.js`);
let job;
for await (const line of createInterface({ input: process.stdin })) {
  const [request, argument] = line.split(" ");
  if (request === "load") {
    if (afterBigint) useExtremeValues();
    job = jobs[argument] && load(argument, jobs[argument]);
  }
  console.log(JSON.stringify(request === "load" ? (job?.checksum ?? null) : job.sample(Number(argument))));
}
