/** Chooses among overloads in Java's three phases, and converts the arguments for the winner. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { coerce, isConvertible } from "./conversions.ts";
import { resolveExpression } from "./expressions.ts";
import { Inference } from "./inference.ts";
import { type FunctionSyntax, fitsFunction, functionShape, isFunctionSyntax, resolveFunction } from "./lambdas.ts";
import { memberKey } from "./member-key.ts";
import { typeAt } from "./members.ts";
import type { Scope } from "./scope.ts";
import type { ArrayType, MethodSymbol, Type, TypeVariable } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { VOID, arrayOf, describe, erase, isSubtype, mentions, readable, writable } from "./types.ts";

/** A lambda or method reference has no type until its overload is chosen. */
export type Argument = Expression | { kind: "deferred"; syntax: FunctionSyntax };

export interface Invocation {
  readonly scope: Scope;
  readonly at: Position;
  /** The receiver's type, or the class being constructed. */
  readonly site: Type;
  readonly candidates: readonly MethodSymbol[];
  readonly typeArgs?: readonly Type[];
  readonly expected?: Type;
  /** The class's own type parameters, for `new Box<>(...)`. */
  readonly diamond?: readonly TypeVariable[];
}

export interface Choice {
  readonly method: MethodSymbol;
  readonly args: Expression[];
  readonly resultType: Type;
}

interface Match {
  readonly method: MethodSymbol;
  /** One for each argument. */
  readonly formals: readonly Type[];
  /** The element type, when trailing arguments are gathered into an array. */
  readonly gathered?: Type;
}

function matchShape(site: Type, method: MethodSymbol, count: number, gathers: boolean): Match | undefined {
  const { length } = method.parameters;
  if (gathers ? !method.isVarargs || count < length - 1 : count !== length) return undefined;
  const declared = method.parameters.map(({ type }) => writable(typeAt(site, method, type)));
  if (!gathers) return { method, formals: declared };
  const gathered = (declared.pop() as ArrayType).element;
  return { method, gathered, formals: Array.from({ length: count }, (_, i) => declared[i] ?? gathered) };
}

/** Where only one overload has the right arity, its parameter types are the arguments' targets. */
export function resolveArguments(invocation: Invocation, args: readonly Syntax.Expression[]): Argument[] {
  const { scope, site, candidates, diamond = [] } = invocation;
  const possible = candidates.filter((method) => method.isVarargs || method.parameters.length === args.length);
  const sole = possible.length === 1 ? matchShape(site, possible[0], args.length, false) : undefined;
  return args.map((syntax, i) => {
    if (isFunctionSyntax(syntax)) return { kind: "deferred", syntax };
    const isKnown = sole && !mentions(sole.formals[i], [...sole.method.typeParameters, ...diamond]);
    return resolveExpression(scope, syntax, isKnown ? sole.formals[i] : undefined);
  });
}

function isMoreSpecific(scope: Scope, a: Match, b: Match, args: readonly Argument[]): boolean {
  if (a.gathered && b.gathered && !isSubtype(a.gathered, b.gathered)) return false;
  return a.formals.every((formal, i) => {
    if (isSubtype(erase(formal), b.formals[i])) return true;
    // Between unrelated functional interfaces, one that takes the result beats one that drops it.
    const returnsValue = (type: Type): boolean => functionShape(scope.program, type)?.result !== VOID;
    return args[i].kind === "deferred" && returnsValue(formal) && !returnsValue(b.formals[i]);
  });
}

function describeArguments(args: readonly Argument[]): string {
  return args.map((arg) => (arg.kind === "deferred" ? "lambda" : describe(arg.type))).join(",");
}

export function findOverload(
  { scope, site, candidates, at }: Invocation,
  args: readonly Argument[],
): Match | undefined {
  for (const phase of ["strict", "loose", "varargs"]) {
    const applicable = candidates
      .flatMap((method) => matchShape(site, method, args.length, phase === "varargs") ?? [])
      .filter(({ formals }) =>
        args.every((arg, i) =>
          arg.kind === "deferred"
            ? fitsFunction(scope, arg.syntax, formals[i])
            : isConvertible(scope.program, arg.type, formals[i], phase !== "strict"),
        ),
      );
    if (applicable.length === 0) continue;
    const best = applicable.find((a) => applicable.every((b) => a === b || isMoreSpecific(scope, a, b, args)));
    if (best) return best;
    throw new Refusal(
      at,
      `ambiguous call: ${applicable.map(({ method }) => memberKey(method)).join(" and ")} all match`,
    );
  }
  return undefined;
}

export function chooseOverload(invocation: Invocation, args: readonly Argument[]): Choice {
  const { scope, at, site, candidates, typeArgs, expected, diamond = [] } = invocation;
  const match = findOverload(invocation, args);
  if (!match) {
    const [{ owner, name }] = candidates;
    const where = owner.syntax.standIn ? `the supported part of ${owner.binaryName}` : describe(site);
    throw new Refusal(
      at,
      `no ${name}(${describeArguments(args)}) in ${where}; it has ${candidates.map(memberKey).join(", ")}`,
    );
  }
  const { method, formals, gathered } = match;
  const declaredResult = method.kind === "constructor" ? site : readable(typeAt(site, method, method.returnType));
  const inference = new Inference(scope.program, [...method.typeParameters, ...diamond]);
  if (typeArgs?.length === method.typeParameters.length) {
    typeArgs.forEach((type, i) => inference.bindings.set(method.typeParameters[i], type));
  }
  args.forEach((arg, i) => arg.kind !== "deferred" && inference.fromValue(formals[i], arg.type));
  if (expected) inference.fromTarget(declaredResult, expected);
  const converted = args.map((arg, i) =>
    arg.kind === "deferred"
      ? resolveFunction(scope, arg.syntax, formals[i], inference)
      : coerce(scope.program, arg, formals[i], at),
  );
  if (gathered) {
    const elements = converted.splice(method.parameters.length - 1);
    converted.push({ kind: "arrayLiteral", type: arrayOf(inference.complete(gathered)), elements });
  }
  return { method, args: converted, resultType: readable(inference.complete(declaredResult)) };
}
