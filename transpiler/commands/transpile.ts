/** Translate Java of your own. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { userPath } from "../support/project.ts";
import { findMain, runMain } from "../translate/main.ts";
import { writeOutput } from "../translate/output.ts";
import { readSources } from "../translate/sources.ts";
import { projectFiles, translate } from "../translate/translate.ts";

const USAGE = `Usage: npm run transpile -- DIR --out DIR [--run Main [-- ARGUMENT...]]

  DIR         A folder of Java sources, or one file
  --out DIR   Where the TypeScript goes, with a copy of the runtime; other files there are left alone
  --run Main  Run this class's main method, and exit with its status`;

await runCommand(async () => {
  const words = process.argv.slice(2);
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const programArguments = words.slice(end + 1);
  const { values, positionals } = parseArgs({
    args: words.slice(0, end),
    allowPositionals: true,
    options: { out: { type: "string" }, run: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length !== 1) {
    throw new UserError(`Expected one folder of Java sources, and got ${positionals.length}.\n\n${USAGE}`);
  }
  if (!values.out) throw new UserError(`--out is missing.\n\n${USAGE}`);
  if (programArguments.length > 0 && values.run === undefined) throw new UserError("Arguments after -- need --run.");

  const out = userPath(values.out);
  const compilation = translate(readSources(userPath(positionals[0])));
  const main = values.run === undefined ? undefined : findMain(compilation, values.run);
  await writeOutput(out, await projectFiles(compilation));
  if (main) process.exitCode = await runMain(out, main, programArguments);
  else console.error(`Wrote ${compilation.files.length} modules and the runtime to ${out}`);
});
