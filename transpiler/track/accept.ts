/** Records that fast paths agree with the Java that generated/ was made from. */
import { reviewLibrary } from "../build/library.ts";
import { currentLibrary } from "../obtain/index.ts";
import { readLock } from "../obtain/lock.ts";
import type { FastPathReview } from "../patch/bypass/index.ts";
import { type Accepted, GONE, recordOf, writeFastPathRecord } from "../patch/bypass/record.ts";
import { type Doubt, doubtsOf } from "../patch/bypass/review.ts";
import { UserError } from "../support/errors.ts";

function withAccepted(accepted: Accepted, doubts: readonly Doubt[]): Accepted {
  const entries = doubts.map(({ tie: { title }, changes }) => {
    const added = Array.from(changes, ([member, hash]) => [
      member,
      [...new Set([...(accepted[title]?.[member] ?? []), hash])],
    ]);
    return [title, { ...accepted[title], ...Object.fromEntries(added) }];
  });
  return { ...accepted, ...Object.fromEntries(entries) };
}

/** A name is a title, or its end after a dot, with or without the parameters. */
function chosen({ doubts }: FastPathReview, names: readonly string[]): readonly Doubt[] {
  const answersTo = (name: string, { tie: { title } }: Doubt): boolean =>
    [title, title.replace(/\(.*/, "")].some((text) => `.${text}`.endsWith(`.${name.replaceAll(" ", "")}`));
  const unknown = names.find((name) => !doubts.some((doubt) => answersTo(name, doubt)));
  if (unknown !== undefined) {
    const titles = doubts.map(({ tie }) => `\n  ${tie.title}`).join("") || " none";
    throw new UserError(`No fast path named ${unknown} is left out. Left out:${titles}`);
  }
  return doubts.filter((doubt) => names.length === 0 || names.some((name) => answersTo(name, doubt)));
}

/** Without names, all. Gives the titles of the fast paths that the next regeneration puts back. */
export async function accept(root: string, names: readonly string[]): Promise<string[]> {
  const library = await currentLibrary(root);
  const review = reviewLibrary(library, root);
  const { record, declarations, ties, doubts } = review;
  const accepted = chosen(review, names);
  const lost = accepted.find(({ tie, changes }) => changes.get(tie.title) === GONE)?.tie;
  if (lost) {
    throw new UserError(
      `${lost.path.file}:${lost.path.line}: ${lost.title} is gone. Delete the fast path, or state its @releases.`,
    );
  }
  // Only the pin becomes the new base, so that it keeps its fast paths after a checkout has been tried.
  const isNewBase = accepted.length === doubts.length && library.hash === readLock(root).library.hash;
  const base = isNewBase ? recordOf(library, declarations, {}) : record;
  const next = {
    ...base,
    accepted: withAccepted(base.accepted, isNewBase ? doubtsOf(ties, declarations, base) : accepted),
  };
  writeFastPathRecord(root, next);
  const remaining = doubtsOf(ties, declarations, next).map(({ tie }) => tie);
  return doubts.filter(({ tie }) => !remaining.includes(tie)).map(({ tie }) => tie.title);
}
