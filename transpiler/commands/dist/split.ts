/**
 * Decides what ships, and where. Joda's value types all lead to each other, so every application's bundle has those
 * classes. Their members that only some imports can reach are set apart, and attached by the exports that need them.
 */
import { type Bundle, classOf, javaNameOf, type Member, type Piece, type Statement } from "./bundle.ts";
import type { Exposure } from "./exposure.ts";
import { type MentionsOf, supertypes } from "./mentions.ts";
import { graphOf, reach } from "./reachability.ts";

/** Members of one class that the same exports need. */
export interface Part {
  readonly owner: Statement;
  readonly members: Member[];
  readonly exports: readonly string[];
}

export interface Layout {
  readonly live: ReadonlySet<Piece>;
  /** What every application has. */
  readonly base: ReadonlySet<Piece>;
  readonly parts: readonly Part[];
}

/** `common` are exports that every application is taken to reach, though not to import. */
export function split(bundle: Bundle, mentionsOf: MentionsOf, exposure: Exposure, common: readonly string[]): Layout {
  const graph = graphOf(bundle, mentionsOf);
  const { audienceOf } = graph;
  const effects = bundle.statements.filter(({ name }) => !name);
  /** With its supertypes and its public nested classes. */
  const shownBy = (type: Statement): Statement[] =>
    [...supertypes(bundle, mentionsOf, type)].flatMap((each) => [
      each,
      ...each.members
        .filter((member) => member.kind === "accessor" && audienceOf(member) === "importers")
        .flatMap((member) => mentionsOf(member).variables.flatMap(({ name }) => bundle.declarations.get(name) ?? []))
        .filter((nested) => javaNameOf(nested)?.startsWith(`${javaNameOf(each)}$`))
        .flatMap((nested) => [...supertypes(bundle, mentionsOf, nested)]),
    ]);
  const heldWith = (type: Statement): ((member: Member) => boolean) => {
    const names = exposure(javaNameOf(type) ?? "");
    const held = new Set(bundle.statements.filter((each) => names.has(javaNameOf(each)!)));
    return (member) => audienceOf(member) === "holders" && held.has(member.owner);
  };

  const shown = new Set([...bundle.exports.values()].flatMap(shownBy));
  const live = reach(graph, [...effects, ...bundle.exports.values()], (member) => {
    const audience = audienceOf(member);
    return audience === "holders" || (audience === "importers" && shown.has(member.owner));
  });

  const staysInClass = (member: Member): boolean =>
    live.has(member) && (member.kind === "field" || mentionsOf(member).usesPrivate);
  const roots = common.map((name) => bundle.exports.get(name)!);
  const isHeldWith = roots.map(heldWith);
  const base = reach(
    graph,
    [...effects, ...roots],
    (member) => staysInClass(member) || isHeldWith.some((isHeld) => isHeld(member)),
  );
  const movable = [...base]
    .flatMap((piece) => (piece.kind === "statement" ? piece.members : []))
    .filter((member) => live.has(member) && !base.has(member));

  // Any other class is kept whole. So what two exports need together is no more than what each needs.
  const users = new Map(movable.map((member): [Piece, string[]] => [member, []]));
  for (const [name, exported] of bundle.exports) {
    const isHeld = heldWith(exported);
    const imported = classOf(exported) ? shownBy(exported) : [];
    const isImported = (member: Member): boolean =>
      audienceOf(member) === "importers" && imported.includes(member.owner);
    const reached = new Set<Piece>([exported, ...movable.filter((member) => isHeld(member) || isImported(member))]);
    for (const piece of reached) {
      if (base.has(piece)) continue;
      users.get(piece)?.push(name);
      for (const needed of graph.needs(piece)) reached.add(needed);
      for (const member of graph.names(piece)) if (users.has(member)) reached.add(member);
      if (piece.kind === "statement") for (const member of piece.members) if (live.has(member)) reached.add(member);
    }
  }

  const parts = new Map<string, Part>();
  for (const member of movable) {
    const exports = users.get(member)!;
    const key = `${member.owner.name} ${exports}`;
    if (!parts.has(key)) parts.set(key, { owner: member.owner, members: [], exports });
    parts.get(key)!.members.push(member);
  }
  return { live, base, parts: [...parts.values()] };
}
