/** Shortens the internal names of members, which a minifier must leave alone. */
import { type Bundle, isInternal, liveUnits, type Member, nameOf } from "./bundle.ts";
import { endOf, type Node, startOf } from "./syntax.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The `$` keeps them apart from the members of a user's subclass. */
function nthName(index: number): string {
  const letter = LETTERS[index % LETTERS.length];
  return index < LETTERS.length ? `$${letter}` : nthName(Math.floor(index / LETTERS.length) - 1) + letter;
}

/** Gives the new name for any name. */
export function mangle(bundle: Bundle, hoisted: ReadonlySet<Member>): (name: string) => string {
  const { text } = bundle;
  const members = new Set<string>();
  const variables = new Set<string>();
  const places = new Map<string, Node[]>();
  const note = (name: string, node: Node): void => {
    if (isInternal(name)) (places.get(name) ?? places.set(name, []).get(name)!).push(node);
  };
  for (const unit of liveUnits(bundle)) {
    if ("owner" in unit && unit.key) {
      members.add(unit.key.name);
      if (!hoisted.has(unit)) note(unit.key.name, unit.key);
    }
    for (const key of unit.keys) {
      if (text.original.endsWith("this.", startOf(key))) members.add(nameOf(key));
      note(nameOf(key), key);
    }
    for (const { node, member } of unit.statics) if (!hoisted.has(member)) note(member.key!.name, node.property);
    for (const { name } of unit.variables) variables.add(name);
  }

  // A key of a plain object may be data, and in `{ name }` it is a variable too.
  const chosen = [...places].filter(([name]) => members.has(name) && !variables.has(name));
  const shortNames = new Map(chosen.map(([name], index) => [name, nthName(index)]));
  const edits = chosen.flatMap(([name, nodes]) => nodes.map((node) => ({ node, short: shortNames.get(name)! })));
  // MagicString looks for each place from the last one.
  for (const { node, short } of edits.sort((a, b) => startOf(a.node) - startOf(b.node))) {
    const isString = node.type === "Literal";
    text.update(startOf(node), endOf(node), isString ? `"${short}"` : short, { storeName: !isString });
  }
  return (name) => shortNames.get(name) ?? name;
}
