/** Resolves statements. A refused statement is recorded and skipped, so that one run reports them all. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { enterLocalClass, resolveClassBodies } from "./classes.ts";
import { breaksOut, completesNormally } from "./completion.ts";
import { coerce, commonSupertype, resultsOf, unchecked } from "./conversions.ts";
import { resolveConstructorCall } from "./creation.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { declare, declareLoopVariable } from "./locals.ts";
import { hasPatterns, introduce, knowing } from "./patterns.ts";
import { type Scope, declareLocal, innerScope } from "./scope.ts";
import { resolveSwitch, resolveYield, returning } from "./switches.ts";
import type { Type } from "./symbols.ts";
import type { Block, CatchClause, Expression, NodeOf, Statement } from "./tree.ts";
import { resolveClassType } from "./type-names.ts";
import { BOOLEAN, VOID, asSuper, describe } from "./types.ts";

const nothing = (): Statement => ({ kind: "group", statements: [] });

export function resolveBlock(parent: Scope, syntax: Syntax.Block): Block {
  const scope = innerScope(parent);
  const statements = syntax.statements.map((statement) => resolveStatement(scope, statement));
  return { kind: "block", statements, closingComments: syntax.closingComments };
}

export function resolveStatement(scope: Scope, syntax: Syntax.Statement): Statement {
  const statement = scope.program.attempt(scope.owner, () => resolveUnguarded(scope, syntax)) ?? nothing();
  statement.comments = syntax.comments;
  return statement;
}

/** A refused condition must not hide faults in the statements under it. */
function resolveCondition(scope: Scope, syntax: Syntax.Expression): Expression {
  const resolved = scope.program.attempt(scope.owner, () => resolveAs(scope, syntax, BOOLEAN));
  return resolved ?? { kind: "literal", type: BOOLEAN, value: false };
}

export function returnValue({ program, returns }: Scope, value: Expression, at: Position): Statement {
  if (!returns || returns.type === VOID) throw new Refusal(at, "no value can be returned here");
  returns.found?.push(...resultsOf(value).map(({ type }) => type));
  return returning(coerce(program, value, returns.type, at));
}

/** The scope of a loop's, switch's or label's body. It shares its names with the one around it. */
function jumpScope(scope: Scope, isLoop: boolean, label?: string): Scope {
  return { ...scope, jumps: { label, isLoop, outer: scope.jumps } };
}

function labelsLoop(syntax: Syntax.Statement): boolean {
  return syntax.kind === "labeled" ? labelsLoop(syntax.body) : ["while", "do", "for", "forEach"].includes(syntax.kind);
}

function checkJump(scope: Scope, { kind, label, at }: Syntax.Statement & { kind: "break" | "continue" }): void {
  for (let target = scope.jumps; target; target = target.outer) {
    if (target.label === label && (kind === "break" || target.isLoop)) return;
  }
  const wanted = kind === "continue" ? "loop" : label ? "statement" : "loop or switch";
  throw new Refusal(at, `${kind} is not inside a ${wanted}${label ? ` labelled ${label}` : ""}`);
}

function resolveUnguarded(scope: Scope, syntax: Syntax.Statement): Statement {
  switch (syntax.kind) {
    case "block":
      return resolveBlock(scope, syntax);
    case "empty":
      return nothing();
    case "locals":
      return {
        kind: "group",
        statements: syntax.declarators.map((declarator) => declare(scope, declarator, syntax.isFinal)),
      };
    case "localClass":
      resolveClassBodies(enterLocalClass(scope, syntax.declaration));
      return nothing();
    case "expression":
      return { kind: "expression", expression: unchecked(resolveExpression(scope, syntax.expression)) };
    case "constructorCall":
      return { kind: "expression", expression: resolveConstructorCall(scope, syntax) };
    case "if":
      return resolveIf(scope, syntax);
    case "while":
    case "do":
    case "for": {
      const loop = resolveLoop(jumpScope(innerScope(scope), true), syntax);
      if (hasPatterns(syntax.condition, false) && !breaksOut(loop.body)) introduce(scope, syntax.condition, false);
      return loop;
    }
    case "forEach":
      return resolveForEach(jumpScope(innerScope(scope), true), syntax);
    case "labeled": {
      const body = resolveStatement(jumpScope(scope, labelsLoop(syntax), syntax.label), syntax.body);
      return { kind: "labeled", label: syntax.label, body };
    }
    case "break":
    case "continue":
      checkJump(scope, syntax);
      return { kind: syntax.kind, label: syntax.label };
    case "return": {
      if (!syntax.value) {
        if (scope.returns?.type === VOID) return { kind: "return" };
        throw new Refusal(syntax.at, scope.returns ? "this return needs a value" : "return is not inside a method");
      }
      const value = resolveExpression(scope, syntax.value, scope.returns?.expected ?? scope.returns?.type);
      return returnValue(scope, value, syntax.value.at);
    }
    case "yield":
      return resolveYield(scope, syntax);
    case "throw":
      return { kind: "throw", value: resolveAs(scope, syntax.value, scope.program.require("java.lang.Throwable")) };
    case "switch":
      return resolveSwitch(jumpScope(innerScope(scope), false), syntax);
    case "try":
      return resolveTry(scope, syntax);
    case "synchronized":
      return {
        kind: "synchronized",
        lock: resolveExpression(scope, syntax.lock),
        body: resolveBlock(scope, syntax.body),
      };
    case "assert":
      // The JVM runs with assertions off unless it is told otherwise.
      resolveCondition(scope, syntax.condition);
      return nothing();
  }
}

/** A branch has a scope of its own, for the pattern variables that an `if` or a loop there may introduce. */
function resolveIf(scope: Scope, syntax: Syntax.Statement & { kind: "if" }): Statement {
  const condition = resolveCondition(scope, syntax.condition);
  const branch = (statement: Syntax.Statement, outcome: boolean): Statement =>
    resolveStatement(introduce(innerScope(scope), syntax.condition, outcome), statement);
  const whenTrue = branch(syntax.whenTrue, true);
  const whenFalse = syntax.whenFalse && branch(syntax.whenFalse, false);
  for (const outcome of [true, false].filter((each) => hasPatterns(syntax.condition, each))) {
    const [taken, other] = outcome ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    if (other && !completesNormally(other) && (!taken || completesNormally(taken)))
      introduce(scope, syntax.condition, outcome);
  }
  return { kind: "if", condition, whenTrue, whenFalse };
}

type Loop = "while" | "do" | "for";

function resolveLoop(scope: Scope, syntax: Syntax.Statement & { kind: Loop }): NodeOf<Loop> {
  const body = (condition?: Syntax.Expression): Statement =>
    resolveStatement(introduce(innerScope(scope), condition, true), syntax.body);
  if (syntax.kind === "do") return { kind: "do", body: body(), condition: resolveCondition(scope, syntax.condition) };
  if (syntax.kind !== "for")
    return { kind: "while", condition: resolveCondition(scope, syntax.condition), body: body(syntax.condition) };
  const init = syntax.init
    .map((part) => resolveStatement(scope, part))
    .flatMap((part) => (part.kind === "group" ? part.statements : part));
  return {
    kind: "for",
    init,
    condition: syntax.condition && resolveCondition(scope, syntax.condition),
    body: body(syntax.condition),
    update: syntax.update.map((step) => unchecked(resolveExpression(knowing(scope, syntax.condition, true), step))),
  };
}

function resolveForEach(scope: Scope, syntax: Syntax.Statement & { kind: "forEach" }): Statement {
  const iterable = resolveExpression(scope, syntax.iterable);
  const asIterable = asSuper(iterable.type, scope.program.require("java.lang.Iterable").symbol);
  if (iterable.type.kind !== "array" && !asIterable) {
    throw new Refusal(syntax.iterable.at, `${describe(iterable.type)} is neither an array nor an Iterable`);
  }
  const element = iterable.type.kind === "array" ? iterable.type.element : asIterable!.args.at(0);
  const symbol = declareLoopVariable(scope, syntax.variable, element ?? scope.program.object);
  return { kind: "forEach", symbol, iterable, body: resolveStatement(scope, syntax.body) };
}

function resolveCatch(scope: Scope, syntax: Syntax.CatchClause): CatchClause {
  const types = syntax.types.map((ref) => resolveClassType(scope, ref));
  const symbol = declareLocal(
    scope,
    syntax.name,
    types.reduce<Type>((a, b) => commonSupertype(scope.program, a, b), types[0]),
  );
  return { kind: "catch", types, symbol, body: resolveBlock(scope, syntax.body) };
}

function resolveTry(scope: Scope, syntax: Syntax.Statement & { kind: "try" }): Statement {
  const withResources = innerScope(scope);
  const resources = syntax.resources.map((resource) => declare(withResources, resource, true));
  const body = resolveBlock(withResources, syntax.body);
  const catches = syntax.catches.flatMap(
    (clause) => scope.program.attempt(scope.owner, () => resolveCatch(innerScope(scope), clause)) ?? [],
  );
  return {
    kind: "try",
    resources,
    body,
    catches,
    finalizer: syntax.finalizer && resolveBlock(scope, syntax.finalizer),
  };
}
