/** Runs a bundle until a test fails, and prints that test. Arguments: the suite, its bundle, a time limit, classes (none: all). */
import { runInNewContext } from "node:vm";
import type { SuiteTest } from "../jdk/launch.ts";
import { prepareSuite } from "../load.ts";
import { fullName } from "../names.ts";
import { remainingTests } from "../remaining.ts";
import { SUPPLEMENT } from "../supplement/files.ts";

const [suite, bundle, limit, ...classes] = process.argv.slice(2);
const start = await prepareSuite(bundle, suite === "supplement" ? SUPPLEMENT : undefined);
const remaining = remainingTests();

/** Only a script's time limit can stop an endless loop. */
function limited<T>(work: () => T): T {
  return runInNewContext("work()", { work }, { timeout: Number(limit) });
}

let current = "building the suite";
try {
  for (const test of limited<SuiteTest[]>(start)) {
    current = fullName(test);
    if (!remaining.has(current) && (classes.length === 0 || classes.includes(test.className)))
      limited(() => test.run());
  }
  console.log("passed");
} catch (error) {
  console.log(`failed ${current} (${(error as Error).name})`);
}
