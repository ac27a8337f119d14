/** Write the pattern playground, one page that opens from disk. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { playgroundPage } from "../playground/build.ts";
import { runCommand } from "../support/errors.ts";
import { writeAtomically } from "../support/files.ts";
import { projectRoot, userPath } from "../support/project.ts";

const PAGE = "reports/playground/index.html";
const USAGE = `Usage: npm run playground -- [--out FILE]

Writes the page to ${PAGE}, or to FILE. It needs no server and no network.`;

await runCommand(async () => {
  const { values } = parseArgs({ options: { out: { type: "string" }, help: { type: "boolean", short: "h" } } });
  if (values.help) return console.log(USAGE);
  const path = values.out === undefined ? join(projectRoot, PAGE) : userPath(values.out);
  writeAtomically(path, await playgroundPage(projectRoot));
  console.log(`Open ${path}`);
});
