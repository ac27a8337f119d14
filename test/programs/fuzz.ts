/** Compares random programs on the JVM and transpiled. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../../transpiler/support/errors.ts";
import { compareSeeds } from "./random/compare.ts";
import { METHODS_PER_PROGRAM } from "./random/program.ts";

const BATCH = 20;

await runCommand(async () => {
  const { values } = parseArgs({
    options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "20" } },
  });
  if (!/^\d{1,9}$/.test(values.seed) || !/^[1-9]\d{0,8}$/.test(values.count)) {
    throw new UserError("--seed takes a whole number, and --count one above zero.");
  }
  const [first, count] = [Number(values.seed), Number(values.count)];
  let disagreements = 0;
  for (let done = 0; done < count; done += BATCH) {
    const seeds = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) => first + done + i);
    const found = await compareSeeds(seeds);
    for (const report of found) console.log(`${report}\n`);
    disagreements += found.length;
  }
  console.log(`${count} programs, ${count * METHODS_PER_PROGRAM} methods, ${disagreements} disagreements`);
  if (disagreements > 0) process.exitCode = 1;
});
