/** Move the pin of the library or of the zones, if every gate passes. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { report } from "../support/progress.ts";
import { projectRoot, userPath } from "../support/project.ts";
import { isVersion } from "../support/versions.ts";
import { movePin } from "../track/move-pin.ts";
import { moveZones } from "../track/move-zones.ts";
import { type Result, SUMMARY } from "../track/move.ts";

const USAGE = `Usage: npm run upgrade -- [VERSION | --from PATH]
       npm run upgrade -- --zones [VERSION | PATH]

Moves the library to the newest release or to the given one, if it passes every gate. --zones moves the zones alone:
to those of a release of Joda-Time, or to IANA's sources in a folder, an archive or a tzdata.zi.
Prints a Markdown summary, and on success also writes it to ${SUMMARY}.
The exit code is 0 when the pin has moved or is already there, and 1 on failure, which changes nothing.`;

function upgrade(zones: boolean, argument?: string, from?: string): Promise<Result> {
  if (argument !== undefined && from !== undefined) throw new UserError("Give a version or --from, not both.");
  const given = from ?? (zones && !isVersion(argument) ? argument : undefined);
  const path = given === undefined ? undefined : userPath(given);
  if (!zones) return movePin(projectRoot, { version: argument, from: path });
  return moveZones(projectRoot, path === undefined ? { version: argument } : { path });
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    args: process.argv.slice(2).flatMap((arg) => (arg.startsWith("--zones=") ? ["--zones", arg.slice(8)] : arg)),
    options: { from: { type: "string" }, zones: { type: "boolean" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new UserError(`Give one version, not ${positionals.length}.\n${USAGE}`);
  const { outcome, text } = await upgrade(values.zones ?? false, positionals[0], values.from);
  process.stdout.write(text);
  if (outcome === "failed") throw new UserError("\nThe upgrade failed. The lock and the output are as they were.");
  if (outcome === "moved") report(`\nThe pin has moved. The summary is also in ${SUMMARY}.`);
});
