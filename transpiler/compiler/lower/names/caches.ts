/**
 * Hides a class's caches, so that a JavaScript caller's deep equality and deep freezing pass them by. A cache is a
 * private transient field of a class that does not write its own serial form: Java itself says it is no part of the
 * value. One that changes after construction becomes `#private`. Any other is only not enumerable, which V8 reads much
 * faster where one method serves many classes.
 */
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.ts";
import type { Member } from "../../resolve/tree.ts";
import { ancestorsOf } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { isStandIn, memoize } from "../pass.ts";

function isCache({ access, isStatic, owner, syntax }: FieldSymbol): boolean {
  const isTransient = access === "private" && !isStatic && !!syntax?.modifiers.includes("transient");
  return isTransient && !owner.methods.some(({ name }) => name === "writeObject" || name === "writeExternal");
}

const isCloneable = (symbol: ClassSymbol): boolean =>
  [...ancestorsOf(symbol)].some(({ binaryName }) => binaryName === "java.lang.Cloneable");

const unlisted = new WeakSet<FieldSymbol>();

export const isUnlisted = (field: FieldSymbol): boolean => unlisted.has(field);

/** The fields that a class's code may assign once an object is complete. */
function assignedLater(members: readonly Member[]): Set<FieldSymbol> {
  const isEntry = (member: Member): boolean =>
    member.kind === "method" && member.symbol.kind === "method" && member.symbol.access !== "private";
  const byMethod = new Map<MethodSymbol, Member>(
    members.flatMap((each) => (each.kind === "method" ? [[each.symbol, each]] : [])),
  );
  const reached = new Set(members.filter(isEntry));
  const assigned = new Set<FieldSymbol>();
  for (const member of reached) {
    rewriteMember(member, (node) => {
      if (node.kind === "call" && byMethod.has(node.method)) reached.add(byMethod.get(node.method)!);
      if ("target" in node && node.target?.kind === "field") assigned.add(node.target.field);
    });
  }
  return assigned;
}

export function hideCaches(program: Program): void {
  const changingIn = memoize(assignedLater);
  const bodies = [...program.bodies.values()].filter(({ symbol }) => symbol.sourceSet.hasFace);
  const caches = new Set(bodies.flatMap(({ symbol }) => symbol.fields.filter(isCache)));
  for (const { symbol, members } of bodies) {
    // `clone` copies only ordinary properties.
    if (isCloneable(symbol))
      for (const { fields } of ancestorsOf(symbol)) fields.forEach((field) => caches.delete(field));
    // A nested class is hoisted out of the body in which alone the name would be known.
    for (const member of members) {
      rewriteMember(member, (node) => {
        if (node.kind === "field" && node.field.owner !== symbol) caches.delete(node.field);
      });
    }
  }
  for (const field of caches) {
    const isFixed = field.type.kind === "primitive" || (field.type.kind === "class" && !isStandIn(field.type.symbol));
    if (isFixed && !changingIn(program.bodies.get(field.owner)!.members).has(field)) unlisted.add(field);
    else field.targetName = `#${field.name}`;
  }
}
