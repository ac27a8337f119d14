/** Seed faults in the library, and see that the tests catch them. */
import { parseArgs } from "node:util";
import { type FaultResult, seedFaults } from "../audit/suite/faults/campaign.ts";
import { reportPath } from "../audit/suite/layout.ts";
import { runCommand, UserError } from "../support/errors.ts";
import { toJson, writeAtomically } from "../support/files.ts";

const DEFAULT_SEED = "1";
const USAGE = `Usage: npm run test:upstream:faults -- [options]

  --seed S    Which faults are drawn. With the default, ${DEFAULT_SEED}, an unexplained survivor is a failure.
  --count N   How many; 50 by default
  --fault ID  Seed this fault in place of a draw. May be repeated.`;

await runCommand(async () => {
  const { seed, count, fault, help } = parseArgs({
    options: {
      seed: { type: "string", default: DEFAULT_SEED },
      count: { type: "string", default: "50" },
      fault: { type: "string", multiple: true },
      help: { type: "boolean", short: "h" },
    },
  }).values;
  if (help) return console.log(USAGE);
  if (!/^[1-9]\d*$/.test(count)) throw new UserError(`--count takes a positive whole number, not "${count}".`);
  const results: FaultResult[] = [];
  for await (const result of seedFaults(fault ? { ids: fault } : { seed, count: Number(count) })) {
    const { id, place, caughtBy, explanation } = result;
    results.push(result);
    console.log(
      `${caughtBy ? "caught  " : "SURVIVED"} ${id} (${place})\n         ${caughtBy ?? explanation ?? "unexplained"}`,
    );
  }
  writeAtomically(reportPath("upstream-faults.json"), toJson({ seed, faults: results }));
  console.log(`The tests caught ${results.filter(({ caughtBy }) => caughtBy).length} of ${results.length} faults.`);
  if (seed === DEFAULT_SEED && results.some(({ caughtBy, explanation }) => !caughtBy && !explanation)) {
    throw new UserError("Catch each survivor in the supplement, or show in survivors.ts that it changes nothing.");
  }
});
