/** Write the API reference. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeReference } from "../build/reference/reference.ts";
import { runCommand } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";

const FOLDER = "reports/api";

await runCommand(async () => {
  const { values } = parseArgs({ options: { help: { type: "boolean", short: "h" } } });
  if (values.help) return console.log(`Usage: npm run docs\n\nWrites the API reference to ${FOLDER}, as Markdown.`);
  await writeReference(projectRoot, join(projectRoot, FOLDER));
  console.log(`Start at ${FOLDER}/index.md.`);
});
