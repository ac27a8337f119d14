/** Write the API reference. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { referencePages } from "../build/reference/pages.ts";
import { runCommand, UserError } from "../support/errors.ts";
import { readText, remove, writeFile } from "../support/files.ts";
import { projectRoot } from "../support/project.ts";

const FOLDER = "reports/api";

await runCommand(async () => {
  const { values } = parseArgs({ options: { help: { type: "boolean", short: "h" } } });
  if (values.help) return console.log(`Usage: npm run docs\n\nWrites the API reference to ${FOLDER}, as Markdown.`);
  const declarations = join(projectRoot, "dist/api.d.cts");
  if (!existsSync(declarations)) throw new UserError("The package is not built: run npm run regenerate first.");
  const pages = referencePages(readText(declarations));
  remove(join(projectRoot, FOLDER));
  for (const [name, text] of pages) writeFile(join(projectRoot, FOLDER, name), text);
  console.log(`Wrote ${pages.size} pages. Start at ${FOLDER}/index.md.`);
});
