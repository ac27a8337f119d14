/** Resolves lambdas, and method references as the lambdas that they abbreviate. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { type Callee, calleeOn, completeCall, resolveCallee } from "./calls.ts";
import { checkErasure, unchecked } from "./conversions.ts";
import { completeCreation, constructorInvocation } from "./creation.ts";
import { resolveExpression } from "./expressions.ts";
import { Inference } from "./inference.ts";
import { allMethods, erasedSignature, methodsNamed, overriddenIn, typeAt } from "./members.ts";
import { findOverload } from "./overloads.ts";
import type { Program } from "./program.ts";
import { type ReturnTarget, type Scope, declareLocal, innerScope, newLocal } from "./scope.ts";
import { resolveBlock, returnValue } from "./statements.ts";
import type { ClassType, LocalSymbol, MethodSymbol, Type } from "./symbols.ts";
import type { Block, Expression } from "./tree.ts";
import { resolveType } from "./type-names.ts";
import { VOID, classType, describe, isRaw, isSubtype, mentions, ownType, writable } from "./types.ts";
import { resolveQualifier } from "./variables.ts";

export type FunctionSyntax = Syntax.Expression & { kind: "lambda" | "methodReference" };
type ReferenceSyntax = Syntax.Expression & { kind: "methodReference" };

export const isFunctionSyntax = (syntax: Syntax.Expression): syntax is FunctionSyntax =>
  syntax.kind === "lambda" || syntax.kind === "methodReference";

interface FunctionShape {
  readonly type: ClassType;
  readonly method: MethodSymbol;
  readonly parameters: Type[];
  readonly result: Type;
}

/** The one abstract method of a functional interface, with the target's type arguments filled in. */
export function functionShape(program: Program, target: Type): FunctionShape | undefined {
  if (target.kind !== "class" || target.symbol.form !== "interface") return undefined;
  const isObjectMethod = (method: MethodSymbol): boolean =>
    methodsNamed(program.object.symbol, method.name).some((own) => erasedSignature(own) === erasedSignature(method));
  const methods = allMethods(target.symbol).filter((method) => method.isAbstract && !isObjectMethod(method));
  if (methods.length !== 1) return undefined;
  const [method] = methods;
  const type = classType(target.symbol, target.args.map(writable));
  const parameters = method.parameters.map((parameter) => typeAt(type, method, parameter.type));
  return { type, method, parameters, result: typeAt(type, method, method.returnType) };
}

function returnsValue(syntax: unknown): boolean {
  if (typeof syntax !== "object" || syntax === null) return false;
  const { kind, value } = syntax as { kind?: string; value?: unknown };
  if (kind === "return") return value !== undefined;
  return kind !== "lambda" && kind !== "class" && Object.values(syntax).some(returnsValue);
}

const STATEMENT_EXPRESSIONS = new Set(["call", "new", "assign", "step"]);

/** Whether the shape alone allows the lambda or reference to be a `target`. */
export function fitsFunction(scope: Scope, syntax: FunctionSyntax, target: Type): boolean {
  const shape = functionShape(scope.program, target);
  if (!shape || syntax.kind === "methodReference") return shape !== undefined;
  if (shape.parameters.length !== syntax.parameters.length) return false;
  const { body } = syntax;
  if (body.kind !== "block") return shape.result !== VOID || STATEMENT_EXPRESSIONS.has(body.kind);
  if (returnsValue(body)) return shape.result !== VOID;
  const mayNeverEnd = ["throw", "while", "for", "do"].includes(body.statements.at(-1)?.kind ?? "");
  return shape.result === VOID || mayNeverEnd;
}

function expressionBody(scope: Scope, value: Expression, syntax: FunctionSyntax): Block {
  if (scope.returns!.type === VOID)
    return { kind: "block", statements: [{ kind: "expression", expression: unchecked(value) }] };
  return { kind: "block", statements: [{ kind: "return", value: returnValue(scope, value, syntax.at) }] };
}

const read = (symbol: LocalSymbol): Expression => ({ kind: "local", type: symbol.type, symbol });

/** The type before `::`, if it is one. */
function referencedType(scope: Scope, { type, target }: ReferenceSyntax): Type | undefined {
  if (type) return resolveType(scope, type);
  if (target?.kind !== "name" && target?.kind !== "select") return undefined;
  const qualifier = resolveQualifier(scope, target);
  return qualifier.kind === "typeName" ? classType(qualifier.symbol) : undefined;
}

function callOnType(scope: Scope, { name, at }: ReferenceSyntax, type: Type, args: Expression[]): Expression {
  if (name === "new") {
    if (type.kind === "array") return { kind: "newArray", type, lengths: args };
    if (type.kind !== "class") throw new Refusal(at, `${describe(type)} has no constructor`);
    const diamond = isRaw(type) ? type.symbol.typeParameters : [];
    const invocation = constructorInvocation(scope, isRaw(type) ? ownType(type.symbol) : type, at, false);
    return completeCreation(
      { ...invocation, diamond, expected: scope.returns?.found ? undefined : scope.returns?.type },
      args,
    );
  }
  if (type.kind === "array" && name === "clone") return { kind: "arrayClone", type, array: args[0] };
  const callee = calleeOn(scope, type, name, at);
  const statics = { scope, at, site: type, candidates: callee.candidates.filter((method) => method.isStatic) };
  if (args.length === 0 || findOverload(statics, args)) return completeCall(statics, callee, args);
  const [receiver, ...rest] = args;
  const onReceiver = calleeOn(scope, isSubtype(receiver.type, type) ? receiver.type : type, name, at, receiver);
  return completeCall({ scope, at, ...onReceiver }, onReceiver, rest);
}

/** `inference` holds the enclosing call's type variables, and learns from the function's parameters and result. */
export function resolveFunction(
  outer: Scope,
  syntax: FunctionSyntax,
  target: Type,
  inference: Inference = new Inference(outer.program, []),
): Expression {
  const shape = functionShape(outer.program, inference.partial(target));
  if (!shape || !fitsFunction(outer, syntax, shape.type)) {
    throw new Refusal(
      syntax.at,
      `this ${syntax.kind === "lambda" ? "lambda" : "method reference"} cannot be a ${describe(target)}`,
    );
  }
  const returns: ReturnTarget = {
    type: shape.result,
    found: mentions(shape.result, inference.unbound) ? [] : undefined,
  };
  const scope = innerScope(outer, { returns });
  const declare = (name: string, index: number, written?: Type): LocalSymbol => {
    if (written) inference.fromValue(shape.parameters[index], written);
    return declareLocal(scope, name, written ?? inference.complete(shape.parameters[index]));
  };
  let parameters: LocalSymbol[];
  let body: Block;
  let bound: { symbol: LocalSymbol; value: Expression } | undefined;
  if (syntax.kind === "lambda") {
    parameters = syntax.parameters.map(({ name, type }, i) => declare(name, i, type && resolveType(outer, type)));
    const expected = returns.found || shape.result === VOID ? undefined : shape.result;
    body =
      syntax.body.kind === "block"
        ? resolveBlock(scope, syntax.body)
        : expressionBody(scope, resolveExpression(scope, syntax.body, expected), syntax);
  } else {
    const type = referencedType(outer, syntax);
    const namesReceiver = (i: number): boolean =>
      i === 0 && syntax.name !== "new" && inference.unbound.some((variable) => variable === shape.parameters[0]);
    parameters = shape.parameters.map((_, i) => declare(`arg$${i}`, i, namesReceiver(i) ? type : undefined));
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
        completeCall({ scope, at: syntax.at, ...callee }, callee, parameters.map(read)),
        syntax,
      );
    }
  }
  // A caller that holds the raw interface may pass anything, so Java checks the arguments on entry.
  const checks = parameters.map((symbol, i) => checkErasure(read(symbol), shape.method.parameters[i].type));
  for (const expression of checks.filter((check) => check.kind === "cast").reverse()) {
    body.statements.unshift({ kind: "expression", expression });
  }
  for (const type of returns.found ?? []) inference.fromValue(shape.result, type);
  const type = inference.complete(shape.type) as ClassType;
  const methods = [shape.method, ...overriddenIn(type.symbol, shape.method)];
  const lambda: Expression = { kind: "lambda", type, methods, parameters, body };
  return bound ? { kind: "bind", type, ...bound, body: lambda } : lambda;
}
