/** Regenerate and test other releases of Joda-Time. */
import { parseArgs } from "node:util";
import { RELEASES } from "../obtain/packaged.ts";
import { runCommand, UserError } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";
import { passes, supportedReleases, tableOf, tryReleases } from "../track/release-table.ts";

const USAGE = `Usage: npm run releases -- [VERSION... | --oldest]

Regenerates each release and runs the suite on it, in a copy of the project, and prints a table of the results.
Without an argument, takes the pinned release and all those in ${RELEASES}.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { oldest: { type: "boolean" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (values.oldest && positionals.length > 0) throw new UserError("Give versions or --oldest, not both.");
  const versions = positionals.length > 0 ? positionals : supportedReleases(projectRoot);
  const rows = await tryReleases(projectRoot, values.oldest ? versions.slice(0, 1) : versions);
  console.log(tableOf(rows));
  if (!rows.every(passes)) process.exitCode = 1;
});
