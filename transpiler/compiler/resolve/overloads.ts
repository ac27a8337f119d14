/** Chooses among overloads in Java's three phases. */
import { type Position, Refusal } from "../diagnostics.ts";
import type { Argument } from "./arguments.ts";
import { isConvertible, resultsOf } from "./conversions.ts";
import { fitsFunction, isMoreSpecificFunction, survivesTrial } from "./function-fit.ts";
import { freshVariables } from "./inference.ts";
import { memberKey } from "./member-key.ts";
import { typeAt } from "./members.ts";
import type { Scope } from "./scope.ts";
import type { ArrayType, MethodSymbol, Type, TypeVariable } from "./symbols.ts";
import { OBJECT, asSuper, describe, erase, erasureKey, isClass, isSubtype, mentions } from "./types.ts";
import { type Bindings, readable, substitute, writable } from "./types.ts";

export interface Invocation {
  readonly scope: Scope;
  readonly at: Position;
  /** The receiver's type, or the class being constructed. */
  readonly site: Type;
  readonly candidates: readonly MethodSymbol[];
  readonly typeArgs?: readonly Type[];
  /** The class's own type parameters, for `new Box<>(...)`. */
  readonly diamond?: readonly TypeVariable[];
}

/** A candidate's signature as this call sees it. */
export interface Match {
  readonly method: MethodSymbol;
  /** What is left to infer. */
  readonly variables: readonly TypeVariable[];
  /** One for each argument. */
  readonly formals: readonly Type[];
  /** The element type, when trailing arguments are gathered into an array. */
  readonly gathered?: Type;
  readonly result: Type;
}

function signatureAt(
  { site, typeArgs = [], diamond = [] }: Invocation,
  method: MethodSymbol,
): Pick<Match, "variables" | "result"> & { declared: Type[] } {
  const { parameters, typeParameters, returnType } = method;
  const isGiven = typeArgs.length === typeParameters.length;
  const copies = freshVariables(isGiven ? diamond : [...typeParameters, ...diamond]);
  const variables = [...copies.values()];
  const bindings: Bindings = copies;
  if (isGiven) typeParameters.forEach((each, i) => bindings.set(each, typeArgs[i]));
  const ownSite = diamond.length > 0 ? substitute(site, bindings) : site;
  // The site goes in last: its arguments may be the very type parameters that the method declares.
  for (const variable of variables)
    variable.bounds = variable.bounds.map((bound) => readable(typeAt(ownSite, method, bound)));
  return {
    variables,
    declared: parameters.map(({ type }) => writable(typeAt(ownSite, method, substitute(type, bindings)))),
    result:
      method.kind === "constructor" ? ownSite : readable(typeAt(ownSite, method, substitute(returnType, bindings))),
  };
}

export function matchShape(
  invocation: Invocation,
  method: MethodSymbol,
  count: number,
  gathers: boolean,
): Match | undefined {
  const { parameters } = method;
  if (gathers ? !method.isVarargs || count < parameters.length - 1 : count !== parameters.length) return undefined;
  const { variables, declared, result } = signatureAt(invocation, method);
  if (!gathers) return { method, variables, formals: declared, result };
  const gathered = (declared.pop() as ArrayType).element;
  const formals = Array.from({ length: count }, (_, i) => declared[i] ?? gathered);
  return { method, variables, formals, gathered, result };
}

function matchShapes(invocation: Invocation, count: number, gathers: boolean): Match[] {
  return invocation.candidates.flatMap((method) => matchShape(invocation, method, count, gathers) ?? []);
}

function accepts(scope: Scope, { variables }: Match, formal: Type, arg: Argument, loosely: boolean): boolean {
  if (arg.kind === "deferred")
    return variables.some((each) => each === formal) || fitsFunction(scope, arg.syntax, formal);
  if (arg.kind === "pending" && arg.call.takesAnyType) {
    const wanted = loosely ? scope.program.boxed(formal) : formal;
    const isInterface = (type: Type): boolean => type.kind === "class" && type.symbol.form === "interface";
    if (isSubtype(wanted, arg.type) || (isInterface(wanted) && arg.type.kind === "class")) return true;
  }
  const needed = formal.kind === "variable" && variables.includes(formal) ? formal.bounds : [formal];
  const given = arg.kind === "pending" ? [arg] : resultsOf(arg);
  return given.every((value) => needed.every((type) => isConvertible(scope.program, value.type, type, loosely)));
}

/** Whether type arguments rule out what the erasures allow. Stand-ins leave out wildcards, so theirs say too little. */
function clashes({ method, variables, formals }: Match, args: readonly Argument[]): boolean {
  if (method.owner.syntax.standIn) return false;
  return args.some((arg, i) => {
    const formal = formals[i];
    if (arg.kind === "deferred" || arg.kind === "pending" || arg.type.kind === "null") return false;
    if (formal.kind === "variable") return !variables.includes(formal) && arg.type.kind !== "variable";
    if (formal.kind !== "class") return false;
    return (asSuper(arg.type, formal.symbol)?.args ?? []).some((actual, k) => {
      const slot: Type | undefined = formal.args[k];
      if (!slot || actual.kind !== "class" || isClass(actual, OBJECT) || mentions(slot, variables)) return false;
      if (slot.kind !== "wildcard") return erasureKey(slot) !== erasureKey(actual);
      return slot.lower ? !isSubtype(slot.lower, actual) : !isSubtype(actual, slot.upper);
    });
  });
}

function isMoreSpecific(scope: Scope, a: Match, b: Match, args: readonly Argument[]): boolean {
  if (a.gathered && b.gathered && !isSubtype(a.gathered, b.gathered)) return false;
  return a.formals.every((formal, i) => {
    if (isSubtype(formal.kind === "variable" ? formal : erase(formal), b.formals[i])) return true;
    return args[i].kind === "deferred" && isMoreSpecificFunction(scope, args, i, a, b);
  });
}

function mostSpecific({ scope, at }: Invocation, applicable: Match[], args: readonly Argument[]): Match {
  if (applicable.length === 1) return applicable[0];
  const survivors = applicable.filter((match) => survivesTrial(scope, match, args));
  const rivals = survivors.length > 0 ? survivors : applicable;
  const best = rivals.filter((a) => rivals.every((b) => a === b || isMoreSpecific(scope, a, b, args)));
  // With equal erasures, a method that infers nothing is the narrower one.
  if (best.length > 0) return best.find(({ variables }) => variables.length === 0) ?? best[0];
  throw new Refusal(at, `ambiguous call: ${rivals.map(({ method }) => memberKey(method)).join(" and ")} all match`);
}

export function findOverload(invocation: Invocation, args: readonly Argument[]): Match | undefined {
  const { scope, candidates } = invocation;
  const fixed = matchShapes(invocation, args.length, false);
  let byErasure: Match[] | undefined;
  for (const phase of ["strict", "loose", "varargs"]) {
    const applicable = (phase === "varargs" ? matchShapes(invocation, args.length, true) : fixed).filter((match) =>
      args.every((arg, i) => accepts(scope, match, match.formals[i], arg, phase !== "strict")),
    );
    const exact = candidates.length > 1 ? applicable.filter((match) => !clashes(match, args)) : applicable;
    if (exact.length > 0) return mostSpecific(invocation, exact, args);
    if (applicable.length > 0) byErasure ??= applicable;
  }
  // Inference here is coarser than javac's, so a clash may be ours.
  return byErasure && mostSpecific(invocation, byErasure, args);
}

export function requireOverload(invocation: Invocation, args: readonly Argument[]): Match {
  const match = findOverload(invocation, args);
  if (match) return match;
  const { at, site, candidates } = invocation;
  const [{ owner, name }] = candidates;
  const where = owner.syntax.standIn ? `the supported part of ${owner.binaryName}` : describe(site);
  const given = args.map((arg) => (arg.kind === "deferred" ? "lambda" : describe(arg.type))).join(",");
  throw new Refusal(at, `no ${name}(${given}) in ${where}; it has ${candidates.map(memberKey).join(", ")}`);
}
