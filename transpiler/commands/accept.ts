/** Put back fast paths that a change in Joda-Time has left out. */
import { parseArgs } from "node:util";
import { byMember } from "../build/fast-paths.ts";
import { readOrigin } from "../obtain/lock.ts";
import { FAST_PATH_RECORD } from "../patch/bypass/record.ts";
import { runCommand } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";
import { accept } from "../track/accept.ts";

const USAGE = `Usage: npm run accept -- [NAME... | --list]

Records in ${FAST_PATH_RECORD} that the fast paths agree with the Java that generated/ was made from.
Without a NAME, such as DateTimeFormatter.parseMillis, takes all that are left out.

  --list  Show each change and the fast paths that it keeps out, and record nothing`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { list: { type: "boolean" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const indented = (titles: readonly string[]): string => titles.map((title) => `\n  ${title}`).join("");
  if (values.list) {
    const changes = byMember(readOrigin(projectRoot).leftOut);
    const texts = changes.map(({ member, diff, paths }) => `${member}\n${diff}\nkeeps out:${indented(paths)}`);
    return console.log(texts.join("\n\n") || "No fast path is left out.");
  }
  const titles = await accept(projectRoot, positionals);
  if (titles.length === 0) return console.log("Recorded. No fast path comes back by it.");
  console.log(`Accepted. \`npm run regenerate\` puts back:${indented(titles)}`);
});
