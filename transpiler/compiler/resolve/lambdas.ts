/** Resolves lambdas, and method references as the lambdas that they abbreviate. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { type Callee, calleeOn, completeCall, resolveCallee } from "./calls.ts";
import { checkErasure, coerce, unchecked } from "./conversions.ts";
import { completeCreation, constructorInvocation } from "./creation.ts";
import { resolveExpression } from "./expressions.ts";
import { fitsFunction, functionShape } from "./function-fit.ts";
import { Inference } from "./inference.ts";
import { overriddenIn } from "./members.ts";
import { findOverload } from "./overloads.ts";
import { type ReturnTarget, type Scope, declareLocal, innerScope, newLocal } from "./scope.ts";
import { resolveBlock, returnValue } from "./statements.ts";
import type { ClassType, LocalSymbol, Type } from "./symbols.ts";
import type { Block, Expression } from "./tree.ts";
import { resolveType } from "./type-names.ts";
import { INT, VOID, asSuper, classType, describe, isRaw, ownType } from "./types.ts";
import { resolveQualifier } from "./variables.ts";

export type FunctionSyntax = Syntax.Expression & { kind: "lambda" | "methodReference" };
type ReferenceSyntax = Syntax.Expression & { kind: "methodReference" };

export const isFunctionSyntax = (syntax: Syntax.Expression): syntax is FunctionSyntax =>
  syntax.kind === "lambda" || syntax.kind === "methodReference";

function expressionBody(scope: Scope, value: Expression, syntax: FunctionSyntax): Block {
  if (scope.returns!.type === VOID)
    return { kind: "block", statements: [{ kind: "expression", expression: unchecked(value) }] };
  return { kind: "block", statements: [returnValue(scope, value, syntax.at)] };
}

const read = (symbol: LocalSymbol): Expression => ({ kind: "local", type: symbol.type, symbol });

/** The type before `::`, if it is one. */
export function referencedType(scope: Scope, { type, target }: ReferenceSyntax): Type | undefined {
  if (type) return resolveType(scope, type);
  if (target?.kind !== "name" && target?.kind !== "select") return undefined;
  const qualifier = resolveQualifier(scope, target);
  return qualifier.kind === "typeName" ? classType(qualifier.symbol) : undefined;
}

function callOnType(scope: Scope, { name, at }: ReferenceSyntax, type: Type, args: Expression[]): Expression {
  const { expected } = scope.returns!;
  if (name === "new") {
    if (type.kind === "array") {
      if (args.length !== 1) throw new Refusal(at, "an array's constructor takes its length and nothing else");
      return { kind: "newArray", type, lengths: [coerce(scope.program, args[0], INT, at)] };
    }
    if (type.kind !== "class") throw new Refusal(at, `${describe(type)} has no constructor`);
    const diamond = isRaw(type) ? type.symbol.typeParameters : [];
    const invocation = constructorInvocation(scope, isRaw(type) ? ownType(type.symbol) : type, at, false);
    return completeCreation({ ...invocation, diamond }, args, expected);
  }
  if (type.kind === "array" && name === "clone" && args.length === 1)
    return { kind: "arrayClone", type, array: args[0] };
  const callee = calleeOn(scope, type, name, at);
  const statics = { scope, at, site: type, candidates: callee.candidates.filter((method) => method.isStatic) };
  if (args.length === 0 || findOverload(statics, args)) return completeCall(statics, callee, args, expected);
  const [first, ...rest] = args;
  const receiver = coerce(scope.program, first, type, at);
  // The named type picks the overloads; the receiver only supplies type arguments that the name leaves out.
  const site = (type.kind === "class" && isRaw(type) && asSuper(receiver.type, type.symbol)) || type;
  const onReceiver = calleeOn(scope, site, name, at, receiver);
  return completeCall({ scope, at, ...onReceiver }, onReceiver, rest, expected);
}

/**
 * `inference` holds the enclosing call's type variables, and learns from the function's parameters and result.
 * `found` receives the types that the function returns.
 */
export function resolveFunction(
  outer: Scope,
  syntax: FunctionSyntax,
  target: Type,
  inference: Inference = new Inference(outer.program, []),
  found: Type[] = [],
): Expression {
  const shape = functionShape(outer.program, inference.partial(target));
  if (!shape || !fitsFunction(outer, syntax, shape.type)) {
    throw new Refusal(
      syntax.at,
      `this ${syntax.kind === "lambda" ? "lambda" : "method reference"} cannot be a ${describe(target)}`,
    );
  }
  const written = syntax.kind === "lambda" ? syntax.parameters.map(({ type }) => type && resolveType(outer, type)) : [];
  written.forEach((type, i) => type && inference.fromEqual(shape.parameters[i], type));
  const types = shape.parameters.map((type, i) => written[i] ?? inference.settle(type));
  const expected = shape.result === VOID ? undefined : inference.targetFor(shape.result);
  const returns: ReturnTarget = { type: inference.partial(shape.result), expected, found };
  const scope = innerScope(outer, { returns, yields: undefined, jumps: undefined });
  let parameters: LocalSymbol[];
  let body: Block;
  let bound: { symbol: LocalSymbol; value: Expression } | undefined;
  if (syntax.kind === "lambda") {
    parameters = syntax.parameters.map(({ name }, i) => declareLocal(scope, name, types[i]));
    body =
      syntax.body.kind === "block"
        ? resolveBlock(scope, syntax.body)
        : expressionBody(scope, resolveExpression(scope, syntax.body, expected), syntax);
  } else {
    const type = referencedType(outer, syntax);
    parameters = types.map((each, i) => declareLocal(scope, `arg$${i}`, each));
    if (type) {
      body = expressionBody(scope, callOnType(scope, syntax, type, parameters.map(read)), syntax);
    } else {
      let callee: Callee = resolveCallee(outer, syntax.target, syntax.name, syntax.at);
      const value = callee.receiver!;
      if (value.kind !== "this" && value.kind !== "outerThis") {
        bound = { symbol: newLocal(outer.owner, "receiver$", value.type), value };
        callee = { ...callee, receiver: read(bound.symbol) };
      }
      body = expressionBody(
        scope,
        completeCall({ scope, at: syntax.at, ...callee }, callee, parameters.map(read), expected),
        syntax,
      );
    }
  }
  // A caller that holds the raw interface may pass anything, so Java checks the arguments on entry.
  const checks = parameters.map((symbol, i) => checkErasure(read(symbol), shape.method.parameters[i].type));
  for (const expression of checks.filter((check) => check.kind === "cast").reverse()) {
    body.statements.unshift({ kind: "expression", expression });
  }
  for (const type of found) inference.fromValue(shape.result, type);
  const type = inference.complete(shape.type) as ClassType;
  const methods = [shape.method, ...overriddenIn(type.symbol, shape.method)];
  const lambda: Expression = { kind: "lambda", type, methods, parameters, body };
  return bound ? { kind: "bind", type, ...bound, body: lambda } : lambda;
}
