/** Writes the figures that depend on the pin into the README and the docs, between marks like `<!--joda-->` and `<!--/-->`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../audit/differential/report.ts";
import { isOf, readSuiteRecord, SUITE_RECORD } from "../audit/suite/jvm/record.ts";
import { FAILING_ONLY_HERE, remainingTests } from "../audit/suite/remaining.ts";
import { type Lock, readLock } from "../obtain/lock.ts";
import { UserError } from "../support/errors.ts";
import { listFiles, readText, writeFile } from "../support/files.ts";

export const DIFFERENTIAL_RECORD = "upstream/differential.json";
const PACKAGE_REPORT = "reports/upstream-package.json";
const MARK = /<!--([a-z][a-z.-]*)-->(.*?)<!--\/-->/g;

/** A figure without a value is not known here, and stays as it is written. */
type Figures = Record<string, string | number | undefined>;

function readJson<T>(root: string, path: string): T | undefined {
  return existsSync(join(root, path)) ? JSON.parse(readText(join(root, path))) : undefined;
}

function suiteFigures(root: string, lock: Lock): Figures {
  const record = existsSync(join(root, SUITE_RECORD)) ? readSuiteRecord(join(root, SUITE_RECORD)) : undefined;
  const causes = record && remainingTests(record);
  const listed = record?.names.filter((name) => causes!.has(name)).length;
  type Run = { library: string; suite: string; tests: { status: string }[] };
  const run = readJson<Run>(root, PACKAGE_REPORT);
  const isRunOfPin = run?.library === lock.library.version && run.suite === lock.suite.version;
  const isSound = isRunOfPin && run.tests.every(({ status }) => status !== "failed");
  // Counts of another pin must not pass for this one's.
  const counted = (count?: number): string | number | undefined =>
    record && !isOf(record, lock) ? "(not counted)" : count;
  return {
    "suite.tests": counted(record?.names.length),
    "suite.passing": counted(record && record.names.length - listed!),
    "suite.failing-on-jvm": counted(record && listed! - FAILING_ONLY_HERE.size),
    "suite.failing-here": FAILING_ONLY_HERE.size,
    "suite.passing-on-package": isSound ? run.tests.filter(({ status }) => status === "passed").length : undefined,
  };
}

function differentialFigures(run: (Report & { tzdb?: string }) | undefined): Figures {
  return {
    "differential.joda": run?.version,
    "differential.tzdb": run?.tzdb,
    "differential.java": run?.java,
    "differential.seed": run && String(run.seed),
    "differential.calls": run?.calls,
    "differential.chains": run?.chains,
    "differential.throwing": run?.throwing,
    "differential.members": run?.members.total,
    "differential.members-called": run?.members.called,
    "differential.share": run && `${((100 * run.members.called) / run.members.total).toFixed(1)}%`,
    "differential.zones": run?.zones.zones,
    "differential.transitions": run?.zones.transitions,
    "differential.zone-calls": run?.zones.calls,
    "differential.abandoned": run?.abandoned,
    "differential.ambiguous": run?.ambiguous,
    "differential.meant": run?.documented?.reduce((sum, { count }) => sum + count, 0),
    "differential.disagreements": run?.disagreements.length,
  };
}

export function figuresOf(root: string): Figures {
  const lock = readLock(root);
  const { library, suite, zones } = lock;
  const source = zones?.version ? `from Joda-Time ${zones.version}` : "from IANA's sources";
  return {
    joda: library.version,
    suite: suite.version,
    zones: zones ? `tz ${zones.tzdb}, ${source}` : "the library's own",
    ...suiteFigures(root, lock),
    ...differentialFigures(readJson(root, DIFFERENTIAL_RECORD)),
  };
}

/** The new text of each page in which a figure is stale. */
export function stalePages(root: string, figures: Figures = figuresOf(root)): Map<string, string> {
  const pages = ["README.md", ...listFiles(join(root, "docs")).map((name) => `docs/${name}`)];
  return new Map(
    pages
      .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
      .flatMap((page) => {
        const text = readText(join(root, page));
        const fresh = text.replace(MARK, (_, name: string, old: string) => {
          if (!Object.hasOwn(figures, name))
            throw new UserError(`${page} asks for the figure "${name}", which does not exist.`);
          return `<!--${name}-->${(figures[name] ?? old).toLocaleString("en")}<!--/-->`;
        });
        return fresh === text ? [] : [[page, fresh] as const];
      }),
  );
}

/** Gives the pages that changed. */
export function writeFigures(root: string): string[] {
  const pages = stalePages(root);
  for (const [page, text] of pages) writeFile(join(root, page), text);
  return [...pages.keys()];
}
