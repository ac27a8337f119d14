// Times one library's jobs. Plain JavaScript, so that no loader stands between Node and the library.
// Usage: worker.js LIBRARY INPUTS [MAX]. It answers the requests of process.ts's Worker, a line each.
// With MAX, values near it go through the library before any job.
import { createInterface } from "node:readline";
import { loadJob, readRows } from "./job.js";

const [library, inputFile, max] = process.argv.slice(2);
const rows = readRows(inputFile);
const { jobs, useValuesNear } = await import(`./libraries/${library}.js`);
if (max) useValuesNear(BigInt(max));

const loaded = new Map();
for await (const line of createInterface({ input: process.stdin })) {
  const [request, name, millis] = line.split(" ");
  if (request === "load" && jobs[name]) loaded.set(name, loadJob(name, jobs[name], rows));
  const job = loaded.get(name);
  console.log(JSON.stringify(request === "load" ? (job?.checksum ?? null) : job.sample(Number(millis))));
}
