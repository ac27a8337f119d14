/**
 * Types a call's arguments. A lambda has no type until its overload is chosen, and a generic call may need to know
 * its target, so those wait, and are completed in the order in which their inputs become known.
 */
import type * as Syntax from "../parse/syntax.ts";
import { beginCall } from "./calls.ts";
import { coerce, resultsOf } from "./conversions.ts";
import { beginCreation } from "./creation.ts";
import { resolveExpression } from "./expressions.ts";
import { functionShape, functionsIn, learnParameters } from "./function-fit.ts";
import { Inference } from "./inference.ts";
import { isFunctionSyntax, resolveFunction } from "./lambdas.ts";
import { type Invocation, type Match, matchShape, requireOverload } from "./overloads.ts";
import type { Scope } from "./scope.ts";
import type { MethodSymbol, Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { arrayOf, erasureKey, mentions, readable } from "./types.ts";

/** A call or creation whose type arguments wait for its target. */
export interface Pending {
  readonly kind: "pending";
  /** The result's type as far as it is known. */
  readonly type: Type;
  readonly call: OpenCall;
  readonly build: (choice: Choice) => Expression;
}

export type Argument = Expression | Pending | { kind: "deferred"; syntax: Syntax.Expression };

export interface Choice {
  readonly method: MethodSymbol;
  readonly args: Expression[];
  readonly resultType: Type;
}

export function pending(call: OpenCall, build: Pending["build"]): Pending {
  return { kind: "pending", type: call.provisionalType, call, build };
}

export function finish(expression: Expression | Pending, expected?: Type): Expression {
  return expression.kind === "pending" ? expression.build(expression.call.finish(expected)) : expression;
}

export function resolveArguments(invocation: Invocation, args: readonly Syntax.Expression[]): Argument[] {
  const { scope, candidates } = invocation;
  return args.map((syntax, i) => {
    if (functionsIn(syntax).length > 0) return { kind: "deferred", syntax };
    if (syntax.kind === "call" || syntax.kind === "new") {
      const begun = syntax.kind === "call" ? beginCall(scope, syntax) : beginCreation(scope, syntax);
      return begun.kind === "pending" && begun.call.isGeneric ? begun : finish(begun);
    }
    if (syntax.kind !== "conditional" && syntax.kind !== "switchExpression") return resolveExpression(scope, syntax);
    // Where only one overload has the right arity, its parameter is the target of every branch.
    const possible = candidates.filter((method) => method.isVarargs || method.parameters.length === args.length);
    const sole = possible.length === 1 ? matchShape(invocation, possible[0], args.length, false) : undefined;
    const isKnown = sole && !mentions(sole.formals[i], sole.variables);
    return resolveExpression(scope, syntax, isKnown ? sole.formals[i] : undefined);
  });
}

/** What the arguments say before any lambda's body is read. */
export function inferFromArguments(scope: Scope, match: Match, args: readonly Argument[]): Inference {
  const inference = new Inference(scope.program, match.variables);
  args.forEach((arg, i) => {
    if (arg.kind === "deferred" || arg.kind === "pending") return;
    for (const { type } of resultsOf(arg)) inference.fromValue(match.formals[i], type);
  });
  return inference;
}

/** A call whose overload is chosen, and whose type arguments are still being inferred. */
export class OpenCall {
  private readonly invocation: Invocation;
  private readonly match: Match;
  private readonly inference: Inference;
  private readonly args: Argument[];
  /** The indexes of the arguments that are not expressions yet. */
  private waiting: number[];

  constructor(invocation: Invocation, given: readonly Argument[]) {
    this.invocation = invocation;
    this.match = requireOverload(invocation, given);
    this.inference = inferFromArguments(invocation.scope, this.match, given);
    this.args = [...given];
    this.waiting = [...given.keys()].filter((i) => given[i].kind === "deferred" || given[i].kind === "pending");
    // The caller's own overload depends on a result that is a bare variable, so that cannot wait.
    if (this.isResultUnknown) this.completeReady();
  }

  /** The result's type before the target is known. Calls among the arguments count as they stand. */
  get provisionalType(): Type {
    const { formals, variables, result } = this.match;
    if (!this.isResultUnknown) return readable(this.inference.complete(result));
    const trial = new Inference(this.invocation.scope.program, variables);
    this.args.forEach((arg, i) => arg.kind === "pending" && trial.fromValue(formals[i], arg.type));
    return trial.complete(result);
  }

  /** Whether a target can change the result's type. */
  get isGeneric(): boolean {
    return mentions(this.match.result, this.match.variables);
  }

  /** Whether the result has a type argument with nothing but the target to go by. */
  get needsTarget(): boolean {
    const { result, formals } = this.match;
    const suppliers = this.waiting.filter((i) => this.isReady(i));
    return this.inference.unbound.some(
      (variable) => mentions(result, [variable]) && !suppliers.some((i) => mentions(formals[i], [variable])),
    );
  }

  /** Whether the result can be whatever the target wants, within its bound. */
  get takesAnyType(): boolean {
    return this.isResultUnknown && erasureKey(this.provisionalType) === erasureKey(this.match.result);
  }

  private get isResultUnknown(): boolean {
    return this.match.result.kind === "variable" && this.inference.unbound.includes(this.match.result);
  }

  finish(expected?: Type): Choice {
    const { inference, args } = this;
    const { scope, at } = this.invocation;
    const { method, formals, gathered, result } = this.match;
    if (expected) inference.fromTarget(result, expected);
    for (this.completeReady(); this.waiting.length > 0; this.completeReady()) {
      for (const i of this.waiting) {
        const arg = args[i];
        if (arg.kind === "deferred") learnParameters(scope, arg.syntax, formals[i], inference);
      }
      this.complete(this.nextReady() ?? this.waiting.find((i) => args[i].kind === "pending") ?? this.waiting[0]);
    }
    const converted = args.map((arg, i) => coerce(scope.program, arg as Expression, formals[i], at));
    if (gathered) {
      const elements = converted.splice(method.parameters.length - 1);
      converted.push({ kind: "arrayLiteral", type: arrayOf(inference.complete(gathered)), elements });
    }
    return { method, args: converted, resultType: readable(inference.result(result, expected !== undefined)) };
  }

  private isReady(i: number): boolean {
    const [arg, formal, { unbound }] = [this.args[i], this.match.formals[i], this.inference];
    if (!mentions(formal, unbound)) return true;
    if (arg.kind === "pending") return !arg.call.needsTarget;
    const shape = functionShape(this.invocation.scope.program, formal);
    if (!shape) return false;
    // `TreeMap::new` for an `M extends Map<K, V>` takes its type arguments from that bound.
    const { result } = shape;
    const bounds = result.kind === "variable" ? result.bounds.filter((bound) => !mentions(bound, [result])) : [];
    return ![...shape.parameters, ...bounds].some((type) => mentions(type, unbound));
  }

  /** Calls go before lambdas, which settle their parameters' types for good. */
  private nextReady(): number | undefined {
    const { waiting, args } = this;
    const call = waiting.find((i) => {
      const arg = args[i];
      return arg.kind === "pending" && !arg.call.needsTarget;
    });
    return call ?? waiting.find((i) => args[i].kind === "deferred" && this.isReady(i));
  }

  private completeReady(): void {
    for (let i = this.nextReady(); i !== undefined; i = this.nextReady()) this.complete(i);
  }

  private complete(i: number): void {
    const { inference, args } = this;
    const [arg, formal, { scope }] = [args[i], this.match.formals[i], this.invocation];
    this.waiting = this.waiting.filter((each) => each !== i);
    if (arg.kind === "pending") {
      const value = (args[i] = finish(arg, inference.targetFor(formal)));
      inference.fromValue(formal, value.type);
    } else if (arg.kind === "deferred") {
      const target = formal.kind === "variable" ? inference.settle(formal) : formal;
      args[i] = isFunctionSyntax(arg.syntax)
        ? resolveFunction(scope, arg.syntax, target, inference)
        : resolveExpression(scope, arg.syntax, inference.settle(target));
    }
  }
}
