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

export interface Plan {
  /** Exports that every application is taken to reach, though not to import. It certainly reaches the first. */
  readonly common: readonly string[];
  /** A method that comes only with one of `exports`, and otherwise throws `message`. */
  readonly optional: {
    readonly owner: string;
    readonly name: string;
    readonly exports: readonly string[];
    readonly message: string;
  };
}

export interface Layout {
  readonly live: ReadonlySet<Piece>;
  /** What the common exports reach. */
  readonly base: ReadonlySet<Piece>;
  /** What every application has. */
  readonly certain: ReadonlySet<Piece>;
  readonly parts: readonly Part[];
  /** For a member in a part, the message of the error that stands in for it. */
  readonly refusals: ReadonlyMap<Member, string>;
}

export function split(bundle: Bundle, mentionsOf: MentionsOf, exposure: Exposure, plan: Plan): Layout {
  const graph = graphOf(bundle, mentionsOf);
  const { audienceOf } = graph;
  const effects = bundle.statements.filter(({ name }) => !name);
  // The first wins: a hand-written subclass may go by the Java name of the class that it extends.
  const byJavaName = new Map([...bundle.translated].reverse().map((type) => [javaNameOf(type), type]));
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
    const held = new Set([...exposure(javaNameOf(type) ?? "")].map((name) => byJavaName.get(name)));
    return (member) => audienceOf(member) === "holders" && held.has(member.owner);
  };

  const shown = new Set([...bundle.exports.values()].flatMap(shownBy));
  const live = reach(graph, [...effects, ...bundle.exports.values()], (member) => {
    const audience = audienceOf(member);
    return audience === "holders" || (audience === "importers" && shown.has(member.owner));
  });

  const staysInClass = (member: Member): boolean =>
    live.has(member) && (member.kind === "field" || mentionsOf(member).usesPrivate);
  const optional = byJavaName.get(plan.optional.owner)?.members.find(({ key }) => key?.name === plan.optional.name);
  const roots = plan.common.map((name) => bundle.exports.get(name)!);
  const isHeldWith = roots.map(heldWith);
  const reachedFrom = (from: readonly Statement[]): ReadonlySet<Piece> =>
    reach(
      { ...graph, names: (piece) => graph.names(piece).filter((member) => member !== optional) },
      [...effects, ...from],
      (member) => staysInClass(member) || isHeldWith.some((isHeld) => isHeld(member)),
    );
  const base = reachedFrom(roots);
  const movable = [...base]
    .flatMap((piece) => (piece.kind === "statement" ? piece.members : []))
    .filter((member) => live.has(member) && !base.has(member));

  // Any other class is kept whole. So what two exports need together is no more than what each needs.
  const users = new Map(movable.map((member): [Piece, string[]] => [member, []]));
  for (const [name, exported] of bundle.exports) {
    const isHeld = heldWith(exported);
    const imported = new Set(classOf(exported) ? shownBy(exported) : []);
    const isImported = (member: Member): boolean => audienceOf(member) === "importers" && imported.has(member.owner);
    const reached = new Set<Piece>([exported, ...movable.filter((member) => isHeld(member) || isImported(member))]);
    if (optional && plan.optional.exports.includes(name)) reached.add(optional);
    for (const piece of reached) {
      if (base.has(piece)) continue;
      users.get(piece)?.push(name);
      for (const needed of graph.needs(piece)) reached.add(needed);
      for (const member of graph.names(piece)) if (users.has(member) && member !== optional) reached.add(member);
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
  const refusals = new Map(optional && [[optional, plan.optional.message]]);
  return { live, base, certain: reachedFrom(roots.slice(0, 1)), parts: [...parts.values()], refusals };
}
