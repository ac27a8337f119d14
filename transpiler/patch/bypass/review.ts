/** Decides which fast paths a library may keep. */
import { ancestorsOf } from "../../compiler/resolve/types.ts";
import { Node } from "ts-morph";
import type { Override } from "../read.ts";
import { type Declarations, HEADER, splitTitle } from "./declarations.ts";
import { type FastPathRecord, GONE } from "./record.ts";
import type { Mentions } from "./mentions.ts";
import type { Tie } from "./ties.ts";

export interface Doubt {
  readonly tie: Tie;
  /** The new hash of each member in question, by title. */
  readonly changes: ReadonlyMap<string, string>;
}

/** A member that is gone is reached no more. It matters if a namesake that may take its place is, or the code names it. */
function goneFor({ pieces, names, title }: Tie, gone: readonly string[], declarations: Declarations): string[] {
  const bareNames = new Set(Array.from(names, (name) => name.replace(/^[_#]/, "").replace(/(?<=.)\$.*/, "")));
  const ancestry = (className: string): string[] => {
    const owner = declarations.get(`${className}.${HEADER}`)?.owner;
    return owner ? Array.from(ancestorsOf(owner), ({ binaryName }) => binaryName) : [];
  };
  return gone.filter((other) => {
    const { className, key, name } = splitTitle(other);
    if (key === HEADER) return names.has(className.replace(/.*\./, "").replaceAll("$", "_"));
    const isKin = (owner: string): boolean =>
      ancestry(owner).includes(className) || ancestry(className).includes(owner);
    return (
      other === title ||
      [...pieces].some(({ owner, member }) => {
        // An initialiser block may have filled any field of its class.
        const isAffected = name.endsWith("{}")
          ? member?.kind === "field"
          : member?.name === name || bareNames.has(name);
        return isAffected && isKin(owner.binaryName);
      })
    );
  });
}

function changesOf(tie: Tie, gone: readonly string[], declarations: Declarations, record: FastPathRecord): Doubt {
  const { path, title, pieces } = tie;
  const agreed = (member: string): (string | undefined)[] => [
    ...(member === title && path.hashes.length > 0 ? path.hashes : [record.hashes.get(member)]),
    ...(record.accepted[title]?.[member] ?? []),
  ];
  const absent = [...goneFor(tie, gone, declarations), ...(declarations.has(title) ? [] : [title])];
  const current = [...Array.from(pieces, (piece) => [piece.title, piece.hash]), ...absent.map((each) => [each, GONE])];
  // No review can make a fast path fit a member that does not exist.
  const changed = current.filter(
    ([member, hash]) => !agreed(member).includes(hash) || (member === title && hash === GONE),
  );
  return { tie, changes: new Map(changed.map(([member, hash]) => [member, hash])) };
}

/** They share state that one of them may keep up, or one calls the translated code that the other has set aside. */
function dependsOn(tie: Tie, other: Tie): boolean {
  const state = [...tie.additions].filter(({ nodes }) => Node.isPropertyDeclaration(nodes[0]));
  return state.some((addition) => other.additions.has(addition)) || (!!other.fallback && tie.names.has(other.fallback));
}

/** The fast paths that must be left out. */
export function doubtsOf(ties: readonly Tie[], declarations: Declarations, record: FastPathRecord): Doubt[] {
  const gone = [...record.hashes.keys()].filter((title) => !declarations.has(title));
  const all = ties.map((tie) => changesOf(tie, gone, declarations, record));
  const doubts = new Map(all.filter(({ changes }) => changes.size > 0).map((doubt) => [doubt.tie, doubt]));
  for (const { tie: other, changes } of doubts.values()) {
    for (const tie of ties) if (!doubts.has(tie) && dependsOn(tie, other)) doubts.set(tie, { tie, changes });
  }
  return ties.flatMap((tie) => doubts.get(tie) ?? []);
}

/** Also drops the additions that only they use, where these may name a member that is gone. */
export function withoutDoubted(
  overrides: readonly Override[],
  doubts: readonly Doubt[],
  mentionsOf: (override: Override) => Mentions,
): Override[] {
  const paths = new Set(doubts.map(({ tie }) => tie.path));
  const broken = doubts.filter(({ changes }) => [...changes.values()].includes(GONE));
  const spare = new Set(broken.flatMap(({ tie }) => [...tie.additions]));
  const kept = overrides.filter((override) => !paths.has(override) && !spare.has(override));
  const needed = new Set(spare.size > 0 ? kept.flatMap((override) => [...mentionsOf(override).additions]) : []);
  return overrides.filter((override) => kept.includes(override) || needed.has(override));
}
