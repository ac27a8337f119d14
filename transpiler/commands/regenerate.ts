/** Rebuild the library and the package from the pin. */
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { check, regenerate } from "../build/regeneration.ts";
import { steps } from "../link/steps.ts";
import { runCommand } from "../support/errors.ts";
import { projectRoot, userPath } from "../support/project.ts";

const USAGE = `Usage: npm run regenerate -- [options]

  --check          Compare with generated/manifest.json, and change nothing
  --joda V         Take release V instead of the pinned one
  --from PATH      Take a checkout or an archive, with its tests if it has them
  --no-fast-paths  Leave out the overrides that only add speed
  --skip A,B       Leave out build steps: ${steps.map(({ name }) => name).join(", ")}
  --no-cache       Reuse no result of an earlier run; the sources still come from the cache
  --keep-manifest  Leave the manifest as it is`;

// In so short a run, inlining costs the optimiser more time than it saves.
setFlagsFromString("--no-turbo-inlining");

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      check: { type: "boolean" },
      joda: { type: "string" },
      from: { type: "string" },
      "no-fast-paths": { type: "boolean" },
      skip: { type: "string" },
      "no-cache": { type: "boolean" },
      "keep-manifest": { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  await (values.check ? check : regenerate)({
    root: projectRoot,
    steps,
    version: values.joda,
    from: values.from === undefined ? undefined : userPath(values.from),
    skip: values.skip?.split(","),
    noFastPaths: values["no-fast-paths"],
    noCache: values["no-cache"],
    keepManifest: values["keep-manifest"],
  });
});
