/** What the passes share. */
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol } from "../resolve/symbols.ts";
import type { ClassBody, Member } from "../resolve/tree.ts";
import { type Rewriter, rewriteMember } from "../resolve/walk.ts";
import { scopeOf } from "../resolve/scope.ts";

export type Pass = (program: Program) => void;

export const programOf = (symbol: ClassSymbol): Program => scopeOf(symbol).program;

export const isStandIn = (symbol: ClassSymbol): boolean => symbol.sourceSet.role === "standIn";

export function forEachClass(lowerClass: (body: ClassBody, program: Program) => void): Pass {
  return (program) => {
    for (const body of program.bodies.values()) program.attempt(body.symbol, () => lowerClass(body, program));
  };
}

export function forEachMember(lowerMember: (member: Member, owner: ClassSymbol, program: Program) => void): Pass {
  return forEachClass(({ symbol, members }, program) => {
    for (const member of members) program.attempt(symbol, () => lowerMember(member, symbol, program));
  });
}

/** A pass that rewrites each node after its children. */
export function forEachNode(leave: (node: Parameters<Rewriter>[0], owner: ClassSymbol) => ReturnType<Rewriter>): Pass {
  return forEachMember((member, owner) => rewriteMember(member, (node) => leave(node, owner)));
}

/** Remembers a function of one symbol. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
