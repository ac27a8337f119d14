/** Rewrites the uses of top-level names. */
import type * as ES from "estree";
import { type Bundle, type Piece, replace, type Statement } from "./bundle.ts";
import type { MentionsOf } from "./mentions.ts";
import { endOf, type Node, startOf } from "./syntax.ts";

function isAssigned(code: string, node: Node): boolean {
  const after = /^(\+\+|--| ([-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?= )/.test(code.slice(endOf(node), endOf(node) + 7));
  return after || code.endsWith("++", startOf(node)) || code.endsWith("--", startOf(node));
}

/** Calls go to the hoisted functions, and a class has one name inside and outside. Gives the variables that change. */
export function rewriteReferences(bundle: Bundle, mentionsOf: MentionsOf, pieces: readonly Piece[]): Set<Statement> {
  const assigned = new Set<Statement>();
  for (const { variables, statics } of new Set(pieces.map(mentionsOf))) {
    const uses = new Set(variables);
    for (const { node, member } of statics) {
      const hoisted = bundle.hoisted.get(member);
      if (hoisted) replace(bundle, node, hoisted.name);
      else uses.add(node.object as ES.Identifier);
    }
    for (const id of uses) {
      const declaration = bundle.declarations.get(id.name);
      if (!declaration) continue;
      if (id.name !== declaration.name) replace(bundle, id, declaration.name!);
      if (isAssigned(bundle.code, id)) assigned.add(declaration);
    }
  }
  return assigned;
}
