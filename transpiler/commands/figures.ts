/** Write the figures of the pin into the README and the docs. */
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";
import { figuresOf, stalePages, writeFigures } from "../track/figures.ts";

const USAGE = `Usage: npm run figures -- [--check | --list]

Rewrites what stands between <!--NAME--> and <!--/--> in the README and the docs, from the records in upstream/.

  --check  Name the pages with a stale figure, and change nothing
  --list   Show each figure's name and value`;

await runCommand(async () => {
  const { values } = parseArgs({
    options: { check: { type: "boolean" }, list: { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  if (values.list)
    return Object.entries(figuresOf(projectRoot)).forEach(([name, value]) => console.log(name, value ?? "-"));
  const pages = values.check ? [...stalePages(projectRoot).keys()] : writeFigures(projectRoot);
  if (pages.length === 0) return console.log("Every figure is current.");
  if (values.check) throw new UserError(`Figures are stale in ${pages.join(", ")}: run \`npm run figures\`.`);
  console.log(`Rewrote ${pages.join(", ")}.`);
});
