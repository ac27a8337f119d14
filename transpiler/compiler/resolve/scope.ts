import type { Refusal } from "../diagnostics.ts";
import type { Program } from "./program.ts";
import type { ClassSymbol, LocalSymbol, Type, TypeVariable } from "./symbols.ts";
import type { NodeOf } from "./tree.ts";

/** Where `return` sends its value. */
export interface ReturnTarget {
  readonly type: Type;
  /** The target of returned expressions, where it differs: a lambda's result type may still be being inferred. */
  readonly expected?: Type;
  /** In a lambda, the types that it returns. */
  readonly found?: Type[];
}

/** Where `yield` sends its value. */
export interface YieldTarget {
  readonly expected?: Type;
  /** Their values are converted once all are known. */
  readonly found: NodeOf<"return">[];
}

/** A statement that `break` or `continue` may name. */
export interface JumpTarget {
  readonly label?: string;
  readonly isLoop: boolean;
  readonly outer?: JumpTarget;
}

/** One level of names. A class's scope holds its members too. */
export interface Scope {
  readonly program: Program;
  readonly parent?: Scope;
  /** The class whose code this is. */
  readonly owner: ClassSymbol;
  readonly isClassScope: boolean;
  readonly isStatic: boolean;
  readonly returns?: ReturnTarget;
  readonly yields?: YieldTarget;
  readonly jumps?: JumpTarget;
  /** A variable whose declaration was refused stands for that refusal, so that its uses add no errors. */
  readonly locals: Map<string, LocalSymbol | Refusal>;
  readonly types: Map<string, TypeVariable | ClassSymbol>;
}

export function innerScope(
  parent: Scope,
  changes?: Partial<Pick<Scope, "isStatic" | "returns" | "yields" | "jumps">>,
): Scope {
  return { ...parent, parent, isClassScope: false, locals: new Map(), types: new Map(), ...changes };
}

const classScopes = new WeakMap<ClassSymbol, Scope>();

export function openClassScope(program: Program, owner: ClassSymbol, parent?: Scope): Scope {
  const types = new Map(owner.typeParameters.map((variable) => [variable.name, variable]));
  const scope: Scope = { program, parent, owner, isClassScope: true, isStatic: false, locals: new Map(), types };
  classScopes.set(owner, scope);
  return scope;
}

export const scopeOf = (symbol: ClassSymbol): Scope => classScopes.get(symbol)!;

export function newLocal(owner: ClassSymbol, name: string, type: Type): LocalSymbol {
  return { kind: "local", name, type, owner, targetName: name };
}

export function declareLocal(scope: Scope, name: string, type: Type): LocalSymbol {
  const symbol = newLocal(scope.owner, name, type);
  scope.locals.set(name, symbol);
  return symbol;
}
