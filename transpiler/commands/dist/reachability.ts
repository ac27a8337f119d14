/** Drops what no use of the public API can reach. A bundler cannot do this for the members of a class. */
import { type Bundle, isInternal, type Member, nameOf, readMentions, remove, type Statement } from "./bundle.ts";
import type { Node } from "./syntax.ts";

/** The names of the exported declarations. */
export function exportedNames({ statements }: Bundle): Set<string> {
  const specifiers = statements.flatMap(({ node }) => (node.type === "ExportNamedDeclaration" ? node.specifiers : []));
  return new Set(specifiers.flatMap(({ local }) => (local.type === "Identifier" ? local.name : [])));
}

/**
 * A member of a live class lives if a user may name it, or if live code names it on anything at all. A user may name
 * any public member of an object, but statics only of the exported classes and their superclasses.
 */
export function dropUnreachable(bundle: Bundle, gone: ReadonlySet<Node>): void {
  const visible = new Set<Statement>();
  for (const name of exportedNames(bundle)) {
    for (let type = bundle.declarations.get(name); type?.value?.type === "ClassExpression";) {
      visible.add(type);
      const parent = type.value.superClass;
      type = parent?.type === "Identifier" ? bundle.declarations.get(parent.name) : undefined;
    }
  }
  const mentioned = new Set<string>();
  const waiting = new Map<string, Member[]>();
  const queue: (Statement | Member)[] = [];
  const reach = (unit: Statement | Member | undefined): void => {
    if (!unit || unit.isLive) return;
    unit.isLive = true;
    queue.push(unit);
  };
  const offer = (member: Member): void => {
    const name = member.key?.name;
    const isPublic = name && !isInternal(name) && (!member.isStatic || visible.has(member.owner));
    if (!name || isPublic || mentioned.has(name)) reach(member);
    else waiting.set(name, [...(waiting.get(name) ?? []), member]);
  };

  bundle.statements.filter(({ name }) => !name).forEach(reach);
  for (const unit of queue) {
    readMentions(bundle, unit, gone);
    if ("members" in unit) unit.members.forEach(offer);
    for (const { name } of unit.variables) reach(bundle.declarations.get(name));
    for (const { node, member } of unit.statics) {
      reach(bundle.declarations.get((node.object as { name: string }).name));
      reach(member);
    }
    for (const name of unit.keys.map(nameOf)) {
      if (!mentioned.has(name)) waiting.get(name)?.forEach(reach);
      mentioned.add(name);
    }
  }

  for (const statement of bundle.statements) {
    const dead = statement.isLive ? statement.members.filter(({ isLive }) => !isLive) : [statement];
    for (const { node } of dead) remove(bundle, node);
  }
}
