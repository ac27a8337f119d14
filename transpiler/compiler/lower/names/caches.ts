/**
 * Makes a class's caches `#private`, so that a JavaScript caller's deep equality and deep freezing pass them by. A cache
 * is a private transient field of a class that does not write its own serial form: Java itself says it is no part of
 * the value.
 */
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, FieldSymbol } from "../../resolve/symbols.ts";
import { ancestorsOf } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";

function isCache({ access, isStatic, owner, syntax }: FieldSymbol): boolean {
  const isTransient = access === "private" && !isStatic && !!syntax?.modifiers.includes("transient");
  return isTransient && !owner.methods.some(({ name }) => name === "writeObject" || name === "writeExternal");
}

const isCloneable = (symbol: ClassSymbol): boolean =>
  [...ancestorsOf(symbol)].some(({ binaryName }) => binaryName === "java.lang.Cloneable");

export function hideCaches(program: Program): void {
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
  for (const field of caches) field.targetName = `#${field.name}`;
}
