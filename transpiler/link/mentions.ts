/** What each piece of the bundle refers to. */
import type * as ES from "estree";
import { type Bundle, classOf, lineage, type Member, type Piece, type Statement } from "./bundle.ts";
import { isKey, type Node, qualifiedName, walk } from "./syntax.ts";

export interface Mentions {
  /** Identifiers that are not property names. esbuild lets none hide a top-level name. */
  readonly variables: ES.Identifier[];
  /** Property names, and strings, since any string may be one. */
  readonly keys: (ES.Identifier | ES.SimpleLiteral)[];
  /** `TheClass.name`, where it is certain which static member that is. Its parts are not in the lists above. */
  readonly statics: { readonly node: ES.MemberExpression; readonly member: Member }[];
  /** Classes that it constructs as a JavaScript caller would. */
  readonly constructs: Statement[];
  usesThis: boolean;
  usesSuper: boolean;
  usesPrivate: boolean;
}

export type MentionsOf = (piece: Piece) => Mentions;

export function nameOf(key: ES.Identifier | ES.SimpleLiteral): string {
  return key.type === "Identifier" ? key.name : (key.value as string);
}

/** Both halves of an accessor, or the one member, that `type[name]` finds. */
export function staticsNamed(bundle: Bundle, type: Statement, name: string): Member[] {
  for (const { members } of lineage(bundle, type)) {
    const found = members.filter(({ kind, isStatic, key }) => isStatic && key?.name === name && kind !== "table");
    if (found.length > 0) return found;
  }
  return [];
}

function read(bundle: Bundle, piece: Piece, gone: ReadonlySet<Node>): Mentions {
  const flags = { usesThis: false, usesSuper: false, usesPrivate: false };
  const mentions: Mentions = { variables: [], keys: [], statics: [], constructs: [], ...flags };
  const visit = (node: Node, parent: Node): boolean => {
    if (gone.has(node)) return false;
    if (node.type === "Identifier") (isKey(node, parent) ? mentions.keys : mentions.variables).push(node);
    else if (node.type === "Literal" && typeof node.value === "string") mentions.keys.push(node as ES.SimpleLiteral);
    else if (node.type === "ThisExpression") mentions.usesThis = true;
    else if (node.type === "Super") mentions.usesSuper = true;
    else if (node.type === "PrivateIdentifier") mentions.usesPrivate = true;
    else if (node.type === "NewExpression" && node.callee.type === "Identifier") {
      const type = bundle.declarations.get(node.callee.name);
      if (type && (node.arguments[0] as ES.Identifier | undefined)?.name !== "BLANK") mentions.constructs.push(type);
    }
    const [owner, name] = qualifiedName(node) ?? [];
    const type = bundle.declarations.get(owner!);
    const found = type ? staticsNamed(bundle, type, name!) : [];
    for (const member of found) mentions.statics.push({ node: node as ES.MemberExpression, member });
    return found.length === 0;
  };

  let root: Node | null | undefined = piece.node;
  if (piece.kind === "statement" && piece.name) root = classOf(piece) ? classOf(piece)!.superClass : piece.value;
  else if ("key" in piece && piece.key) root = piece.value;
  if (root) walk(root, visit);
  return mentions;
}

/** `gone` are nodes that an earlier pass has taken away. */
export function readMentions(bundle: Bundle, gone: ReadonlySet<Node>): MentionsOf {
  const known = new Map<Node, Mentions>();
  return (piece) => {
    // A method and the function that it becomes have the same mentions.
    const node = (piece.kind === "method" && piece.key && piece.value) || piece.node;
    if (!known.has(node)) known.set(node, read(bundle, piece, gone));
    return known.get(node)!;
  };
}

/** A class with all that it extends or implements. */
export function supertypes(bundle: Bundle, mentionsOf: MentionsOf, type: Statement): Set<Statement> {
  const all = new Set([type]);
  for (const each of all) {
    const interfaces = each.members.filter(({ key }) => key?.name === "$interfaces");
    for (const { name } of interfaces.flatMap((field) => mentionsOf(field).variables))
      all.add(bundle.declarations.get(name)!);
    for (const parent of lineage(bundle, each)) all.add(parent);
  }
  return all;
}
