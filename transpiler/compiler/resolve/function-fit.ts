/** Whether a lambda or method reference can be of a type, and which of two types suits it better. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { type Argument, inferFromArguments } from "./arguments.ts";
import { calleeOn, resolveCallee } from "./calls.ts";
import type { Inference } from "./inference.ts";
import { type FunctionSyntax, isFunctionSyntax, referencedType, resolveFunction } from "./lambdas.ts";
import { allMethods, erasedSignature, methodsNamed, typeAt } from "./members.ts";
import type { Match } from "./overloads.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";
import type { ClassType, MethodSymbol, Type } from "./symbols.ts";
import { resolveType } from "./type-names.ts";
import { VOID, isRaw, isSubtype, mentions, writable } from "./types.ts";

export interface FunctionShape {
  readonly type: ClassType;
  readonly method: MethodSymbol;
  readonly parameters: Type[];
  readonly result: Type;
}

/** The one abstract method of a functional interface, with the target's type arguments filled in. */
export function functionShape(program: Program, target: Type): FunctionShape | undefined {
  if (target.kind !== "class" || target.symbol.form !== "interface") return undefined;
  // Only the public methods of Object are left out, and `clone` is protected.
  const isObjectMethod = (method: MethodSymbol): boolean =>
    methodsNamed(program.object.symbol, method.name).some(
      (own) => own.name !== "clone" && erasedSignature(own) === erasedSignature(method),
    );
  const methods = allMethods(target.symbol).filter((method) => method.isAbstract && !isObjectMethod(method));
  if (methods.length !== 1) return undefined;
  const [method] = methods;
  const type: ClassType = { ...target, args: target.args.map(writable) };
  const parameters = method.parameters.map((parameter) => typeAt(type, method, parameter.type));
  return { type, method, parameters, result: typeAt(type, method, method.returnType) };
}

function yieldedIn(syntax: unknown): Syntax.Expression[] {
  if (typeof syntax !== "object" || syntax === null) return [];
  const { kind, value } = syntax as { kind?: string; value: Syntax.Expression };
  if (kind === "yield") return [value];
  return kind === "switchExpression" ? [] : Object.values(syntax).flatMap(yieldedIn);
}

/** The expression if it is a function, or those among the results of a conditional or a switch. */
export function functionsIn(syntax: Syntax.Expression): FunctionSyntax[] {
  if (syntax.kind === "conditional") return [...functionsIn(syntax.whenTrue), ...functionsIn(syntax.whenFalse)];
  if (syntax.kind === "switchExpression") return yieldedIn(syntax.cases).flatMap(functionsIn);
  return isFunctionSyntax(syntax) ? [syntax] : [];
}

function returnsValue(syntax: unknown): boolean {
  if (typeof syntax !== "object" || syntax === null) return false;
  const { kind, value } = syntax as { kind?: string; value?: unknown };
  if (kind === "return") return value !== undefined;
  return kind !== "lambda" && kind !== "class" && Object.values(syntax).some(returnsValue);
}

/** Errs toward true: it only keeps a target in the running. */
function mayNeverEnd(statement: Syntax.Statement | undefined): boolean {
  switch (statement?.kind) {
    case "block":
      return mayNeverEnd(statement.statements.at(-1));
    case "if":
      return mayNeverEnd(statement.whenTrue) && mayNeverEnd(statement.whenFalse);
    case "try":
      return mayNeverEnd(statement.body) || mayNeverEnd(statement.finalizer);
    case "labeled":
    case "synchronized":
      return mayNeverEnd(statement.body);
    case "switch":
      return mayNeverEnd(statement.cases.at(-1)?.statements.at(-1));
    case "while":
    case "do":
    case "for":
      return !statement.condition || statement.condition.kind === "literal";
    default:
      return statement?.kind === "throw";
  }
}

const STATEMENT_EXPRESSIONS = new Set(["call", "new", "assign", "step"]);

/** Whether the form alone allows the expression's lambdas and references to be a `target`. */
export function fitsFunction(scope: Scope, expression: Syntax.Expression, target: Type): boolean {
  const shape = functionShape(scope.program, target);
  if (!shape) return false;
  return functionsIn(expression).every((syntax) => {
    if (syntax.kind === "methodReference") return true;
    if (shape.parameters.length !== syntax.parameters.length) return false;
    const { body } = syntax;
    if (body.kind !== "block") return shape.result !== VOID || STATEMENT_EXPRESSIONS.has(body.kind);
    return returnsValue(body) ? shape.result !== VOID : shape.result === VOID || mayNeverEnd(body);
  });
}

/** The parameter types that a reference has if it can mean only one method; a gap is one that it leaves open. */
function referenceParameters(scope: Scope, syntax: FunctionSyntax, count: number): (Type | undefined)[] {
  if (syntax.kind === "lambda") return syntax.parameters.map(({ type }) => type && resolveType(scope, type));
  const type = referencedType(scope, syntax);
  if (type && type.kind !== "class") return syntax.name === "new" ? [] : [type];
  const { site, candidates } = !type
    ? scope.program.tentatively(() => resolveCallee(scope, syntax.target, syntax.name, syntax.at))
    : syntax.name === "new"
      ? { site: type, candidates: type.symbol.constructors }
      : calleeOn(scope, type, syntax.name, syntax.at);
  const takesReceiver = (method: MethodSymbol): boolean => !!type && method.kind === "method" && !method.isStatic;
  const fitting = candidates.filter((method) => method.parameters.length + Number(takesReceiver(method)) === count);
  const receiver = fitting.length > 0 && fitting.every(takesReceiver) ? [type] : [];
  if (fitting.length !== 1 || fitting[0].isVarargs) return receiver;
  const [method] = fitting;
  const isOpen = (declared: Type): boolean =>
    mentions(declared, method.typeParameters) ||
    (!!type && isRaw(type) && mentions(declared, type.symbol.typeParameters));
  return [
    ...receiver,
    ...method.parameters.map((each) => (isOpen(each.type) ? undefined : typeAt(site, method, each.type))),
  ];
}

/** Learns what nothing else has told from a lambda's written parameter types, or from a referenced method's. */
export function learnParameters(scope: Scope, syntax: Syntax.Expression, formal: Type, inference: Inference): void {
  const shape = functionShape(scope.program, formal);
  if (!isFunctionSyntax(syntax) || !shape?.parameters.some((type) => mentions(type, inference.unbound))) return;
  referenceParameters(scope, syntax, shape.parameters.length).forEach((type, i) => {
    if (type) inference.fromTarget(shape.parameters[i], writable(type));
  });
}

/** By function and then by candidate. Without it, nested lambdas would take exponential time. */
const trials = new WeakMap<FunctionSyntax, Map<MethodSymbol, Type[] | undefined>>();

/** Java reads a function's body to choose an overload only if its parameters' types are written or not its own. */
const decidesOverloads = (syntax: FunctionSyntax): boolean =>
  syntax.kind === "methodReference" || syntax.parameters.every(({ type }) => type);

/** The types that the function returns as this candidate's argument, or nothing if it cannot be that. */
function trial(
  scope: Scope,
  match: Match,
  args: readonly Argument[],
  i: number,
  syntax: FunctionSyntax,
): Type[] | undefined {
  const known = trials.get(syntax) ?? new Map<MethodSymbol, Type[] | undefined>();
  trials.set(syntax, known);
  if (!known.has(match.method)) {
    const { program } = scope;
    const results = program.tentatively(() => {
      const faults = program.diagnostics.length;
      const found: Type[] = [];
      try {
        const inference = inferFromArguments(scope, match, args);
        learnParameters(scope, syntax, match.formals[i], inference);
        resolveFunction(scope, syntax, match.formals[i], inference, found);
      } catch (error) {
        if (error instanceof Refusal) return undefined;
        throw error;
      }
      return program.diagnostics.length === faults ? found : undefined;
    });
    known.set(match.method, results);
  }
  return known.get(match.method);
}

export function survivesTrial(scope: Scope, match: Match, args: readonly Argument[]): boolean {
  return args.every(
    (arg, i) =>
      arg.kind !== "deferred" ||
      match.formals[i].kind === "variable" ||
      functionsIn(arg.syntax).every((syntax) => !decidesOverloads(syntax) || trial(scope, match, args, i, syntax)),
  );
}

/** Between unrelated functional interfaces, the one whose result is nearer to what argument `i` returns. */
export function isMoreSpecificFunction(
  scope: Scope,
  args: readonly Argument[],
  i: number,
  a: Match,
  b: Match,
): boolean {
  const [arg, first, second] = [
    args[i],
    functionShape(scope.program, a.formals[i]),
    functionShape(scope.program, b.formals[i]),
  ];
  if (arg.kind !== "deferred" || !first || !second || first.result === VOID) return false;
  if (second.result === VOID) return true;
  const isPrimitive = (type: Type): boolean => type.kind === "primitive";
  if (isPrimitive(first.result) === isPrimitive(second.result)) return isSubtype(first.result, second.result);
  const returned = functionsIn(arg.syntax).flatMap((syntax) => trial(scope, a, args, i, syntax) ?? []);
  return returned.length > 0 && returned.every((type) => isPrimitive(type) === isPrimitive(first.result));
}
