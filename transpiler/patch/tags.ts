/** The tags in the doc comments of a patch file. */
import { compareVersions, isVersion } from "../support/versions.ts";

export const KINDS = ["replace", "remove", "fastPath", "add"] as const;
export type OverrideKind = (typeof KINDS)[number];

const OWN_TAGS = new Set<string>([...KINDS, "patch", "hash", "reason", "releases", "public"]);

export interface Comment {
  /** The text of each of our tags, once for each time it stands there. */
  readonly tags: ReadonlyMap<string, readonly string[]>;
  /** The comment without our tags; empty if nothing else is in it. */
  readonly doc: string;
}

export function parseComment(comment: string): Comment {
  const text = comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, "");
  const tags = new Map<string, string[]>();
  let rest = "";
  for (const section of text.split(/(?<=^|\s)(?=@[A-Za-z]+(?:\s|$))/)) {
    const [, name, value] = /^@(\w+)([^]*)/.exec(section) ?? [];
    if (OWN_TAGS.has(name)) tags.set(name, [...(tags.get(name) ?? []), value.trim().replace(/\s+/g, " ")]);
    else rest += section;
  }
  return { tags, doc: docComment(rest.trim()) };
}

export function docComment(text: string): string {
  if (!text.includes("\n")) return text && `/** ${text} */`;
  return ["/**", ...text.split("\n").map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** Both ends are included. */
export interface ReleaseRange {
  readonly first?: string;
  readonly last?: string;
}

/** Reads `A..B`, `A..`, `..B` or `A`. */
export function parseRange(text: string): ReleaseRange | undefined {
  const ends = text.split("..");
  const given = ends.filter(Boolean);
  if (ends.length > 2 || given.length === 0 || !given.every(isVersion)) return undefined;
  if (given.length === 2 && compareVersions(given[0], given[1]) > 0) return undefined;
  return { first: ends[0] || undefined, last: ends.at(-1) || undefined };
}

export function isInRange(version: string, { first, last }: ReleaseRange): boolean {
  return (!first || compareVersions(first, version) <= 0) && (!last || compareVersions(version, last) <= 0);
}
