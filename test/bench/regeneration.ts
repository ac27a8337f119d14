import { join } from "node:path";
import { steps } from "../../transpiler/link/steps.ts";
import { cacheFolder, projectRoot } from "../../transpiler/support/project.ts";
import { inCopyOfProject } from "../../transpiler/track/trial.ts";
import { measureIn } from "./process.ts";
import { figure, type Verdict } from "./report.ts";

/** The sources always come from the cache. The cache also keeps formatted files and compiled zones, by their input. */
const RUNS = [
  {
    what: "the library, reusing nothing",
    limit: 20,
    flags: ["--no-cache", "--skip", steps.map(({ name }) => name).join()],
  },
  { what: "the whole package, reusing nothing", limit: 45, flags: ["--no-cache"] },
  { what: "the whole package from a warm cache", limit: 20, flags: [] },
];

export function checkRegeneration(): Promise<Verdict[]> {
  process.env.JODA_CACHE = cacheFolder(projectRoot);
  return inCopyOfProject(projectRoot, async ({ copy }) => {
    const command = [join(copy, "transpiler/run.js"), "regenerate"];
    const measure = (flags: string[]): number[] =>
      measureIn(process.execPath, ["--max-semi-space-size=64", "--import=./probes/resources.js", ...command, ...flags]);
    measure([]); // Warms the cache.
    return RUNS.map(({ what, limit, flags }) => {
      const [seconds, bytes] = measure(flags);
      const text = `Regenerating ${what}: ${figure(seconds, 1)} s (at most ${limit}), ${figure(bytes / 1e9, 2)} GB (at most 2)`;
      return { text, holds: seconds <= limit && bytes <= 2e9 };
    });
  });
}
