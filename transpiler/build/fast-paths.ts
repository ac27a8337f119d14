/** Says which fast paths were left out of a build, and why. */
import { parseAll } from "../compiler/parse/index.ts";
import { obtain } from "../obtain/index.ts";
import type { LeftOut } from "../obtain/lock.ts";
import { type Declarations, declarationsOf } from "../patch/bypass/declarations.ts";
import type { FastPathReview } from "../patch/bypass/index.ts";
import { diffOf } from "../patch/java-diff.ts";
import { treatmentBy } from "../patch/match.ts";
import { isExpected } from "../support/errors.ts";
import { report } from "../support/progress.ts";
import { javaSources, overridesFor, standInsOf } from "./library.ts";

export const HOW_TO_ACCEPT =
  "The translated code runs in their place, so results are exact and only speed is lost. Make each agree with the " +
  "change, if it does not already. Then `npm run accept` takes them all, or `npm run accept -- NAME` one, and " +
  "`npm run regenerate` puts them back.";

const MOST_SHOWN = 20;

/** Only the diffs need them, so the build goes on without. */
async function reviewedDeclarations(root: string, { record, declarations }: FastPathReview): Promise<Declarations> {
  try {
    const library = await obtain(root, "library", record.library);
    const parsed = new Map(Array.from(declarations.values(), ({ owner: { unit } }) => [unit.file.text, unit]));
    const units = javaSources(library).flatMap((source) => parsed.get(source.text) ?? parseAll([source], []));
    return declarationsOf(units, standInsOf(root), treatmentBy(overridesFor(root, library.version)));
  } catch (error) {
    if (!isExpected(error)) throw error;
    report(`The diffs lack the Java of ${record.library.version}: ${error.message}`);
    return new Map();
  }
}

export async function leftOutOf(root: string, review: FastPathReview | undefined): Promise<LeftOut[]> {
  if (!review?.doubts.length) return [];
  const before = await reviewedDeclarations(root, review);
  return review.doubts.map(({ tie, changes }) => ({
    name: tie.title,
    changes: Array.from(changes.keys(), (member) => ({
      member,
      diff: diffOf(before.get(member)?.java, review.declarations.get(member)?.java),
    })),
  }));
}

/** Each changed member once, with the fast paths that it keeps out. */
export function byMember(leftOut: readonly LeftOut[]): { member: string; diff: string; paths: string[] }[] {
  const changes = new Map(leftOut.flatMap((path) => path.changes).map((change) => [change.member, change]));
  return Array.from(changes.values(), (change) => ({
    ...change,
    paths: leftOut
      .filter((path) => path.changes.some(({ member }) => member === change.member))
      .map(({ name }) => name),
  }));
}

export function describeLeftOut(leftOut: readonly LeftOut[]): string {
  const changes = byMember(leftOut);
  return [
    `\nFast paths left out (${leftOut.length}), because Java that they bypass has changed:`,
    ...leftOut.map(({ name }) => `  ${name}`),
    ...changes.slice(0, MOST_SHOWN).map(({ member, diff }) => `\n${member}\n${diff}`),
    ...(changes.length > MOST_SHOWN ? [`\n\`npm run accept -- --list\` shows all ${changes.length} changes.`] : []),
    `\n${HOW_TO_ACCEPT}\n`,
  ].join("\n");
}
