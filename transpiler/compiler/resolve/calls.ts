/** Resolves method calls. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { type Argument, type Choice, type Pending, OpenCall, pending, resolveArguments } from "./arguments.ts";
import { checkErasure } from "./conversions.ts";
import { isAccessible, methodsNamed } from "./members.ts";
import type { Invocation } from "./overloads.ts";
import type { Scope } from "./scope.ts";
import type { ClassSymbol, MethodSymbol, Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { resolveClassType, resolveType } from "./type-names.ts";
import { OBJECT, classType, erase, ownType } from "./types.ts";
import {
  afterEvaluating,
  classesOf,
  instanceOf,
  resolveQualifier,
  staticImports,
  unknownMember,
  unknownName,
} from "./variables.ts";

/** What a call is made on, before its overload is chosen. */
export interface Callee {
  readonly site: Type;
  readonly candidates: readonly MethodSymbol[];
  readonly receiver?: Expression;
  /** The class whose instance is the receiver of an unqualified call. */
  readonly implicit?: ClassSymbol;
  readonly nonVirtual?: ClassSymbol;
}

export function calleeOn(scope: Scope, site: Type, name: string, at: Position, receiver?: Expression): Callee {
  const classes = classesOf(scope, site);
  const declared = classes.flatMap((symbol) => methodsNamed(symbol, name));
  // An interface has Object's methods too, unless it declares them again.
  const ofObject = classes[0]?.form === "interface" ? methodsNamed(scope.program.object.symbol, name) : [];
  const all = [...declared, ...ofObject];
  const candidates = all.filter((method) => isAccessible(method, scope.owner));
  if (candidates.length > 0) return { site, candidates, receiver };
  if (all.length > 0) throw new Refusal(at, `${name} is ${all[0].access} in ${all[0].owner.name}`);
  throw unknownMember(scope, site, "method", name, at);
}

function unqualifiedCallee(scope: Scope, name: string, at: Position): Callee {
  const isObjectMethod = methodsNamed(scope.program.object.symbol, name).length > 0;
  for (let symbol: ClassSymbol | undefined = scope.owner; symbol; symbol = symbol.enclosing) {
    if (isObjectMethod || methodsNamed(symbol, name).length > 0) {
      return { ...calleeOn(scope, ownType(symbol), name, at), implicit: symbol };
    }
  }
  const imported = staticImports(scope, name).flatMap((symbol) => methodsNamed(symbol, name));
  const candidates = imported.filter((method) => method.isStatic && isAccessible(method, scope.owner));
  if (candidates.length === 0) throw unknownMember(scope, ownType(scope.owner), "method", name, at);
  return { site: ownType(candidates[0].owner), candidates };
}

/** `super`, `Outer.super` or `Face.super`: the current or an outer instance, seen as a supertype. */
export function resolveSuper(scope: Scope, qualifier: Syntax.TypeRef | undefined, at: Position): Expression {
  const named = qualifier ? resolveClassType(scope, qualifier).symbol : scope.owner;
  const face = scope.owner.interfaces.find((type) => type.symbol === named);
  const type = face ?? named.superclass ?? scope.program.object;
  return { ...instanceOf(scope, face ? scope.owner : named, at), type } as Expression;
}

export function resolveCallee(scope: Scope, target: Syntax.Expression | undefined, name: string, at: Position): Callee {
  if (!target) return unqualifiedCallee(scope, name, at);
  const qualifier = resolveQualifier(scope, target);
  if (qualifier.kind === "packageName") throw unknownName(scope, qualifier.names, target.at);
  if (qualifier.kind === "typeName") return calleeOn(scope, classType(qualifier.symbol), name, at);
  const callee = calleeOn(scope, qualifier.type, name, at, qualifier);
  return target.kind === "super" ? { ...callee, nonVirtual: classesOf(scope, qualifier.type)[0] } : callee;
}

export function completeCall(
  invocation: Invocation,
  callee: Callee,
  given: readonly Argument[],
  expected?: Type,
): Expression {
  return buildCall(invocation, callee, new OpenCall(invocation, given).finish(expected));
}

function buildCall({ scope, at }: Invocation, callee: Callee, { method, args, resultType }: Choice): Expression {
  if (method.isStatic) {
    const call: Expression = { kind: "call", type: resultType, method, args, at };
    return afterEvaluating(callee.receiver, checkErasure(call, method.returnType));
  }
  const receiver = callee.implicit ? instanceOf(scope, callee.implicit, at) : callee.receiver;
  if (!receiver) throw new Refusal(at, `${method.name} is not static in ${method.owner.name}`);
  const isGetClass = method.name === "getClass" && method.owner.binaryName === OBJECT && resultType.kind === "class";
  const type =
    isGetClass && resultType.args.length === 1
      ? classType(resultType.symbol, [{ kind: "wildcard", upper: erase(receiver.type) }])
      : resultType;
  return checkErasure(
    { kind: "call", type, receiver, method, args, nonVirtual: callee.nonVirtual, at },
    method.returnType,
  );
}

/** A call that the language makes on the programmer's behalf. */
export function implicitCall(
  scope: Scope,
  site: Type,
  receiver: Expression | undefined,
  name: string,
  args: Expression[] = [],
): Expression {
  const { at } = scope.owner.syntax;
  const callee = calleeOn(scope, site, name, at, receiver);
  return completeCall({ scope, at, ...callee }, callee, args);
}

export function beginCall(scope: Scope, syntax: Syntax.Expression & { kind: "call" }): Expression | Pending {
  const { target, name, at } = syntax;
  let callee: Callee;
  if (target && target.kind !== "super" && name === "clone" && syntax.args.length === 0) {
    const receiver = resolveQualifier(scope, target);
    if (!("type" in receiver)) callee = resolveCallee(scope, target, name, at);
    else if (receiver.type.kind === "array") return { kind: "arrayClone", type: receiver.type, array: receiver };
    else callee = calleeOn(scope, receiver.type, name, at, receiver);
  } else {
    callee = resolveCallee(scope, target, name, at);
  }
  const typeArgs = syntax.typeArgs.map((ref) => resolveType(scope, ref));
  const invocation: Invocation = { scope, at, site: callee.site, candidates: callee.candidates, typeArgs };
  const begun = new OpenCall(invocation, resolveArguments(invocation, syntax.args));
  return pending(begun, (choice) => buildCall(invocation, callee, choice));
}
