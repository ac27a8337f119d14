/** How the Java of two releases differs: in its API, and in the members that we override. */
import { CompileError, type Diagnostic } from "../compiler/diagnostics.ts";
import { javaSources } from "../build/library.ts";
import type { Release } from "../obtain/index.ts";
import { diffOf } from "../patch/java-diff.ts";
import { hashJava } from "../patch/member-hash.ts";
import type { Override } from "../patch/read.ts";
import { isInRange } from "../patch/tags.ts";
import { type Entry, type Outline, outlineOf, titleOf } from "./outline.ts";

export interface MovedOverride {
  readonly override: Override;
  /** Absent when the member is gone. */
  readonly hash?: string;
  /** Whether the overrides already provide for the new release. */
  readonly isAccepted: boolean;
  readonly diff: string;
}

export interface JavaChanges {
  readonly added: readonly Entry[];
  readonly removed: readonly Entry[];
  readonly changed: readonly { readonly before: Entry; readonly after: Entry }[];
  /** Members of the API with the same signature and other code. */
  readonly rewritten: readonly Entry[];
  readonly moved: readonly MovedOverride[];
}

/** Only files that differ are parsed. */
function outlinesOf(before: Release, after: Release): Outline[] {
  const sources = [before, after].map((release) => javaSources(release));
  const diagnostics: Diagnostic[] = [];
  const outlines = sources.map((own, i) => {
    const others = new Map(sources[1 - i].map(({ path, text }) => [path, text]));
    const differing = own.filter(({ path, text }) => others.get(path) !== text);
    return outlineOf(differing, diagnostics);
  });
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  return outlines;
}

/** The members of a class that is itself new go without saying. */
function apiOnlyIn(own: Outline, other: Outline): Entry[] {
  const isShared = (title: string): boolean => other.get(title)?.isApi === true;
  return [...own.values()].filter(
    (entry) => entry.isApi && !isShared(titleOf(entry)) && (entry.key === undefined || isShared(entry.className)),
  );
}

export function javaChanges(before: Release, after: Release, overrides: readonly Override[]): JavaChanges {
  const [old, current] = outlinesOf(before, after);
  const pairs = [...current].flatMap(([title, entry]) => {
    const earlier = old.get(title);
    return entry.isApi && earlier?.isApi ? [{ before: earlier, after: entry }] : [];
  });
  const hashOf = (entry?: Entry): string | undefined => entry?.java && hashJava(entry.java);

  const moved = overrides.flatMap((override): MovedOverride[] => {
    const applies = [before, after].map(({ version }) => isInRange(version, override.releases));
    if (override.kind === "add" || override.kind === "fastPath" || !applies.includes(true)) return [];
    const [was, is] = [old, current].map((outline) => outline.get(`${override.className}.${override.name}`));
    const hash = hashOf(is);
    if (hash === hashOf(was)) return [];
    const isAccepted = !applies[1] || (hash !== undefined && override.hashes.includes(hash));
    return [{ override, hash, isAccepted, diff: diffOf(was?.java, is?.java) }];
  });

  return {
    added: apiOnlyIn(current, old),
    removed: apiOnlyIn(old, current),
    changed: pairs.filter((pair) => pair.before.signature !== pair.after.signature),
    rewritten: pairs
      .filter((pair) => pair.before.signature === pair.after.signature && hashOf(pair.before) !== hashOf(pair.after))
      .map((pair) => pair.after),
    moved,
  };
}
