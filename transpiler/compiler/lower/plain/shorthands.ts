/** What each plain form stands for. The compiler records it here, and a linker may put the direct form back. */
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, Constant } from "../../resolve/symbols.ts";
import type { Member } from "../../resolve/tree.ts";
import { memoize } from "../pass.ts";

export type Expansion =
  | { readonly kind: "constant"; readonly value: Constant }
  /** An accessor of the field `stored`. */
  | { readonly kind: "static"; readonly stored: string; readonly initializes: boolean }
  /** `new X(BLANK).body(…)`. A constructor that does nothing has no body. */
  | { readonly kind: "creation"; readonly takesBlank: boolean; readonly body?: string };

/** By `nameKey` for a static member, and by `arityKey` for `new`. */
export type Expansions = Map<string, Expansion>;

export interface Shorthands {
  /** Forms that mean one thing, whoever wrote them. */
  readonly anywhere: Expansions;
  /** By `memberKey`. Hand-written code means something else by these: a JavaScript caller's checks. */
  readonly inMembers: Map<string, Expansions>;
  /** By `memberKey`, the accessors that only serve plain forms. */
  readonly scaffolding: Set<string>;
}

export const nameKey = (binaryName: string, name: string): string => `${binaryName}.${name}`;
export const arityKey = (binaryName: string, arity: number): string => `${binaryName}(${arity})`;
export const memberKey = (binaryName: string, name: string, isStatic: boolean): string =>
  `${binaryName}${isStatic ? "." : "#"}${name}`;

export const shorthandsOf: (program: Program) => Shorthands = memoize(() => ({
  anywhere: new Map(),
  inMembers: new Map(),
  scaffolding: new Set(),
}));

export function expansionsIn(program: Program, { binaryName }: ClassSymbol, member: Member): Expansions {
  if (member.kind === "initializer") throw new Error("An initialiser block was not lowered");
  const key =
    member.kind === "support"
      ? memberKey(binaryName, member.name, member.isStatic)
      : memberKey(binaryName, member.symbol.targetName, member.symbol.isStatic);
  const { inMembers } = shorthandsOf(program);
  return inMembers.get(key) ?? inMembers.set(key, new Map()).get(key)!;
}
