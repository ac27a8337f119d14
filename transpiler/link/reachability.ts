/** Which pieces a set of imports can reach. A bundler cannot tell this for the members of a class. */
import { type Bundle, isInternal, isJavaOnly, type Member, type Piece, type Statement } from "./bundle.ts";
import { type MentionsOf, nameOf, staticsNamed, supertypes } from "./mentions.ts";

/** Who needs a member although no code of the library names it. */
export type Audience =
  /** Whatever has the class. */
  | "all"
  /** An application that can get hold of an instance. */
  | "holders"
  /** An application that imports the class, or a subclass. */
  | "importers"
  | "none";

export interface Graph {
  readonly audienceOf: (member: Member) => Audience;
  /** What a piece cannot do without, apart from the members that it names on objects of unknown class. */
  readonly needs: (piece: Piece) => readonly Piece[];
  /** The members, in any class, that a piece names. */
  readonly names: (piece: Piece) => readonly Member[];
}

/** The method that picks a constructor for a JavaScript caller. */
export const isChooser = ({ key, isStatic }: Member): boolean => !isStatic && /^\$new[A-Z]/.test(key?.name ?? "");

function memoized<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

export function graphOf(bundle: Bundle, mentionsOf: MentionsOf): Graph {
  const tablesOf = memoized(({ members }: Statement) => members.filter(({ kind }) => kind === "table"));
  const allTablesOf = memoized((type: Statement) => [...supertypes(bundle, mentionsOf, type)].flatMap(tablesOf));
  const isInterface = memoized(({ members }: Statement) => members.some(({ key }) => key?.name === "$brand"));

  const audienceOf = memoized((member: Member): Audience => {
    const { kind, key, owner, isStatic } = member;
    if (!key || key.name === "constructor") return "all";
    if (isJavaOnly(bundle, member)) return "none";
    if (kind === "table") return member.section === "methods" && !isInterface(owner) ? "holders" : "importers";
    if (isInternal(key.name)) return isChooser(member) ? "importers" : "none";
    return isStatic ? "importers" : bundle.translated.has(owner) ? "holders" : "all";
  });

  const byName = new Map<string, Member[]>();
  for (const member of bundle.statements.flatMap(({ members }) => members)) {
    const { kind, key, owner, isStatic } = member;
    if (!key || kind === "table" || isChooser(member) || isJavaOnly(bundle, member)) continue;
    // Generated code calls a static method through its class, but reads a field as `A.$init()._b`.
    if (isStatic && kind !== "field" && bundle.translated.has(owner) && !key.name.startsWith("$")) continue;
    (byName.get(key.name) ?? byName.set(key.name, []).get(key.name)!).push(member);
  }

  const needs = memoized((piece: Piece): Piece[] => {
    const hoisted = piece.kind === "method" && bundle.hoisted.get(piece);
    if (hoisted) return [hoisted];
    const { variables, statics, constructs, keys } = mentionsOf(piece);
    const needed: Piece[] = variables.flatMap(({ name }) => bundle.declarations.get(name) ?? []);
    for (const { node, member } of statics) {
      const body = bundle.hoisted.get(member);
      needed.push(...(body ? [body] : [member, bundle.declarations.get((node.object as { name: string }).name)!]));
    }
    for (const { members } of constructs)
      needed.push(...members.filter((m) => isChooser(m) || m.section === "constructors"));
    if (piece.kind === "method" && variables.some(({ name }) => name.startsWith("dispatch"))) {
      const section = piece.isStatic ? "statics" : "methods";
      const row = allTablesOf(piece.owner).find(
        (each) => each.key!.name === piece.key?.name && each.section === section,
      );
      if (row) needed.push(row);
    }
    if (piece.kind !== "table") return needed;
    if (piece.section === "statics")
      needed.push(...keys.flatMap((key) => staticsNamed(bundle, piece.owner, nameOf(key))));
    // A caller may pass a plain object for an interface, which is then adapted by the interface's tables.
    const interfaces = variables.flatMap(({ name }) => bundle.declarations.get(name) ?? []).filter(isInterface);
    if (!isInterface(piece.owner) || piece.section === "results")
      needed.push(...[...new Set(interfaces)].flatMap(allTablesOf));
    return needed;
  });

  const names = memoized((piece: Piece): Member[] => {
    if (piece.kind === "method" && bundle.hoisted.has(piece)) return [];
    // An interface's rows only say what to adapt.
    if (piece.kind === "table" && (piece.section === "statics" || isInterface(piece.owner))) return [];
    const { keys } = mentionsOf(piece);
    return [...new Set(keys.map(nameOf))].flatMap((name) => byName.get(name) ?? []);
  });
  return { audienceOf, needs, names };
}

/** A member lives once its class does and it is `wanted`, or live code names it. */
export function reach(graph: Graph, roots: readonly Piece[], wanted: (member: Member) => boolean): Set<Piece> {
  const live = new Set(roots);
  const named = new Set<Member>();
  for (const piece of live) {
    for (const needed of graph.needs(piece)) live.add(needed);
    if (piece.kind === "statement") {
      for (const member of piece.members) {
        if (graph.audienceOf(member) === "all" || named.has(member) || wanted(member)) live.add(member);
      }
    }
    for (const member of graph.names(piece)) (live.has(member.owner) ? live : named).add(member);
  }
  return live;
}
