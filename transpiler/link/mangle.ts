/**
 * Shortens the internal names of members, which a minifier must leave alone. Two names that no object has together may
 * share a short one, which makes like classes read alike and compress well.
 */
import { type Bundle, isInternal, type Piece, replace, type Statement } from "./bundle.ts";
import type { NameRules } from "./interop/index.ts";
import { type MentionsOf, nameOf, supertypes } from "./mentions.ts";
import { type Node, startOf } from "./syntax.ts";

const LETTERS = "etnrisaoulcdhpfmgyvbwxkjqzETNRISAOULCDHPFMGYVBWXKJQZ0123456789";

/** The `$` keeps them apart from the members of a user's subclass. */
function nthName(index: number): string {
  const letter = LETTERS[index % LETTERS.length];
  return index < LETTERS.length ? `$${letter}` : nthName(Math.floor(index / LETTERS.length) - 1) + letter;
}

function entry<K, V>(map: Map<K, Set<V>>, key: K): Set<V> {
  return map.get(key) ?? map.set(key, new Set()).get(key)!;
}

/** Renames the uses in `pieces`, and gives the new name for any name. */
export function mangle(
  bundle: Bundle,
  mentionsOf: MentionsOf,
  pieces: readonly Piece[],
  rules: NameRules,
): (name: string) => string {
  const places = new Map<string, Set<Node>>([["$api", new Set()]]);
  const declared = new Map<Statement, Set<string>>();
  const variables = new Set<string>();
  const lookedUp = new Set<string>();
  for (const piece of pieces) {
    const { keys, statics } = mentionsOf(piece);
    const own = entry(declared, piece.kind === "statement" ? piece : piece.owner);
    if ("key" in piece && piece.key) {
      own.add(piece.kind === "table" ? "$api" : piece.key.name);
      entry(places, piece.key.name).add(piece.key);
    }
    for (const key of keys) {
      // A table names the abstract methods, which a subclass written in JavaScript is given.
      const isTableRow = piece.kind === "table" && key.type === "Literal";
      if (isTableRow || bundle.code.endsWith("this.", startOf(key))) own.add(nameOf(key));
      else if (key.type === "Literal") lookedUp.add(nameOf(key));
      entry(places, nameOf(key)).add(key);
    }
    for (const { node, member } of statics) {
      if (!bundle.hoisted.has(member)) entry(places, member.key!.name).add(node.property);
    }
    for (const { name } of mentionsOf(piece).variables) variables.add(name);
  }

  // For each name, the classes whose instances or statics have it.
  const holders = new Map<string, Set<Statement>>();
  const types = [...declared.keys()];
  for (const type of types) {
    for (const each of supertypes(bundle, mentionsOf, type)) {
      for (const name of declared.get(each) ?? []) entry(holders, name).add(type);
    }
  }
  // A key of a plain object may be data, and in `{ name }` it is a variable too.
  const chosen = [...places.keys()].filter(
    (name) => isInternal(name) && !rules.isKept(name) && holders.has(name) && !variables.has(name),
  );
  chosen.sort((a, b) => places.get(b)!.size - places.get(a)!.size);
  const taken = new Map<Statement, Set<number>>();
  const shortNames = new Map<string, string>();
  for (const name of chosen) {
    // The runtime may ask any value for a name that starts with `$`, or that it has as a string.
    const isAskedOfAny = /^\$(?!new[A-Z])/.test(name) || lookedUp.has(name) || rules.alone.has(name);
    const rivals = (isAskedOfAny ? types : [...holders.get(name)!]).map((type) => entry(taken, type));
    let index = 0;
    while (rivals.some((indexes) => indexes.has(index))) index++;
    for (const indexes of rivals) indexes.add(index);
    const short = nthName(index);
    shortNames.set(name, short);
    for (const node of places.get(name)!) replace(bundle, node, node.type === "Literal" ? `"${short}"` : short, name);
  }
  return (name) => shortNames.get(name) ?? name;
}
