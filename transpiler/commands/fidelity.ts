/** Audit the port, and write the report. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { audit } from "../audit/report/audit.ts";
import { gatherEvidence } from "../audit/report/evidence.ts";
import { requireJdk } from "../audit/report/jar.ts";
import { writeSite } from "../audit/report/page/site.ts";
import { gatherSubject } from "../audit/report/subject.ts";
import { summaryOf } from "../audit/report/summary.ts";
import { runCommand } from "../support/errors.ts";
import { phase } from "../support/progress.ts";
import { projectRoot } from "../support/project.ts";

const FOLDER = "reports/fidelity";
const USAGE = `Usage: npm run fidelity -- [options]

Writes ${FOLDER}/index.html and fidelity.json, and fails on any unexplained gap. Needs a JDK.
It first runs the tests whose results in reports/ are missing or older than the code.

  --no-tests  Run no tests: a result that is missing or old is a gap`;

await runCommand(async () => {
  const { values } = parseArgs({
    options: { "no-tests": { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  requireJdk();
  const subject = await phase("Reading the jar, the sources and the output", () => gatherSubject(projectRoot));
  const facts = audit(subject, await gatherEvidence(projectRoot, !values["no-tests"]));
  await phase("Writing the report", () =>
    writeSite(join(projectRoot, FOLDER), facts, ({ path }) => subject.sources.get(path)!),
  );
  console.log(`${summaryOf(facts)}\nThe report is ${FOLDER}/index.html.`);
  if (facts.gaps.length > 0) process.exitCode = 1;
});
