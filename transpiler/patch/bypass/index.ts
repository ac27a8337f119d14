/** Leaves out each fast path that may hide a change in the Java that it bypasses. */
import type { CompilationUnit } from "../../compiler/parse/syntax.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { treatmentBy } from "../match.ts";
import type { Override } from "../read.ts";
import { type Declarations, declarationsOf } from "./declarations.ts";
import { mentionsIn } from "./mentions.ts";
import type { FastPathRecord } from "./record.ts";
import { type Doubt, doubtsOf, withoutDoubted } from "./review.ts";
import { type Tie, tiesOf, titleOf } from "./ties.ts";

export interface FastPathReview {
  readonly record: FastPathRecord;
  readonly compiled: readonly ClassSymbol[];
  readonly declarations: Declarations;
  readonly ties: readonly Tie[];
  readonly doubts: readonly Doubt[];
  /** The overrides of all kinds that stay in. */
  readonly kept: readonly Override[];
}

export function reviewFastPaths(
  root: string,
  record: FastPathRecord,
  overrides: readonly Override[],
  standIns: readonly CompilationUnit[],
  compiled: readonly ClassSymbol[],
): FastPathReview {
  const declarations = declarationsOf([...new Set(compiled.map(({ unit }) => unit))], standIns, treatmentBy(overrides));
  const mentionsOf = mentionsIn(root, overrides);
  const ties = tiesOf(mentionsOf, overrides, declarations, compiled);
  const doubts = doubtsOf(ties, declarations, record);
  return { record, compiled, declarations, ties, doubts, kept: withoutDoubted(overrides, doubts, mentionsOf) };
}

/** To accept a fast path is to add to its `@hash`, without an edit of its file. */
export function withAcceptedHashes(overrides: readonly Override[], { accepted }: FastPathRecord): Override[] {
  return overrides.map((override) => {
    const title = titleOf(override);
    const more = override.kind === "fastPath" && override.hashes.length > 0 ? accepted[title]?.[title] : undefined;
    return more ? { ...override, hashes: [...override.hashes, ...more] } : override;
  });
}
