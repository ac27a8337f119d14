/** Move the pin, if every gate passes. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { report } from "../support/progress.ts";
import { projectRoot, userPath } from "../support/project.ts";
import { movePin, SUMMARY } from "../track/move-pin.ts";

const USAGE = `Usage: npm run upgrade -- [VERSION | --from PATH]

Moves the pin to the newest release, or to the given one, if it regenerates and passes the suite.
Prints a Markdown summary, and on success also writes it to ${SUMMARY}.
The exit code is 0 when the pin has moved or is already there, and 1 on failure, which changes nothing.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { from: { type: "string" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new UserError(`Give one version, not ${positionals.length}.\n${USAGE}`);
  const from = values.from === undefined ? undefined : userPath(values.from);
  const { outcome, text } = await movePin(projectRoot, { version: positionals[0], from });
  process.stdout.write(text);
  if (outcome === "failed") throw new UserError("\nThe upgrade failed. The lock and the output are as they were.");
  if (outcome === "moved") report(`\nThe pin has moved. The summary is also in ${SUMMARY}.`);
});
