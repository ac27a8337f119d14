/** From everything that was gathered to the facts. It reads no file and runs nothing. */
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { type AppliedOverride, writtenMembers } from "../../patch/match.ts";
import { alignFile, type LineCoverage } from "./align.ts";
import { checkApi, type Exports } from "./api.ts";
import { type Facts, totalCoverage } from "./facts.ts";
import { findGaps } from "./gaps.ts";
import type { JarListing } from "./jar.ts";
import type { Sources } from "./page/class-page.ts";

export interface Evidence extends Pick<Facts, "upstream" | "differential"> {
  /** By the path of a module in generated/src. */
  readonly coverage: Readonly<Record<string, LineCoverage | undefined>>;
  /** What went wrong while it was gathered. */
  readonly gaps: readonly string[];
}

export interface Subject extends Pick<Facts, "library" | "suite" | "manifestHash"> {
  readonly classes: readonly ClassSymbol[];
  readonly overrides: readonly AppliedOverride[];
  /** By path, without the extension. */
  readonly sources: ReadonlyMap<string, Sources>;
  readonly exports: Exports;
  readonly jar: JarListing;
  /** How the output differs from what the manifest records. */
  readonly gaps: readonly string[];
}

export function audit(subject: Subject, evidence: Evidence): Facts {
  const { library, suite, manifestHash, classes, overrides, jar } = subject;
  const files = [...subject.sources].map(([path, { typescript }]) =>
    alignFile(
      classes.filter(({ unit }) => unit.file.path === `${path}.java`),
      typescript,
      overrides,
      evidence.coverage[`${path}.ts`] ?? { executed: [], missed: [] },
    ),
  );
  const rows = files.flatMap((file) => file.classes).flatMap((owner) => owner.rows);
  const findings: Omit<Facts, "gaps"> = {
    format: 1,
    library,
    suite,
    jar: { hash: jar.hash, java: jar.java },
    manifestHash,
    api: checkApi(jar.members, classes, files, subject.exports),
    members: {
      total: classes.flatMap(writtenMembers).length,
      replacedOrRemoved: overrides.filter(({ kind }) => kind === "replace" || kind === "remove").length,
    },
    upstream: evidence.upstream,
    differential: evidence.differential,
    coverage: totalCoverage(files),
    supportCoverage: totalCoverage(rows.filter(({ role }) => role === "support")),
    files,
  };
  return { ...findings, gaps: [...subject.gaps, ...evidence.gaps, ...findGaps(findings)] };
}
