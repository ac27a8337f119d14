/** Translate Java of your own. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { COMMAND, userPath } from "../translate/home.ts";
import { transpile } from "../translate/transpile.ts";

const USAGE = `Usage: ${COMMAND} DIR... --out DIR [--core] [--check | --run Main [-- ARGUMENT...]]

  DIR         A folder of Java sources, or one file
  --out DIR   Where the TypeScript goes; other files there are left alone
  --core      Import Joda from joda-time-ts/core, which has the host's zones
  --check     Write nothing, and fail if the output is stale
  --run Main  Run this class's main method, and exit with its status`;

await runCommand(async () => {
  const words = process.argv.slice(2);
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const programArguments = words.slice(end + 1);
  const { values, positionals } = parseArgs({
    args: words.slice(0, end),
    allowPositionals: true,
    options: {
      out: { type: "string" },
      core: { type: "boolean" },
      check: { type: "boolean" },
      run: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length === 0) throw new UserError(`Expected a folder of Java sources.\n\n${USAGE}`);
  if (!values.out) throw new UserError(`--out is missing.\n\n${USAGE}`);
  if (programArguments.length > 0 && values.run === undefined) throw new UserError("Arguments after -- need --run.");
  if (values.check && values.run !== undefined)
    throw new UserError("--check writes nothing, so it cannot go with --run.");

  const inputs = positionals.map((path) => userPath(path));
  process.exitCode = await transpile({ ...values, inputs, out: userPath(values.out), programArguments });
});
