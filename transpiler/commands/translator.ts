/** Pack the translator, for other projects to install. */
import { mkdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { runCommand } from "../support/errors.ts";
import { userPath } from "../support/project.ts";
import { packTranslator } from "../translate/pack.ts";

const USAGE = `Usage: npm run pack:translator -- [--out DIR]

  --out DIR   Where the tarball of joda-time-ts-translator goes; by default, the current folder`;

await runCommand(async () => {
  const { values } = parseArgs({
    options: { out: { type: "string", default: "." }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  const out = userPath(values.out);
  mkdirSync(out, { recursive: true });
  console.log(await packTranslator(out));
});
