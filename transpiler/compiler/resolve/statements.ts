/** Resolves statements. A refused statement is recorded and skipped, so that one run reports them all. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { checkLabels } from "./checks.ts";
import { enterLocalClass, resolveClassBodies } from "./classes.ts";
import { coerce, commonSupertype, toPrimitive, unchecked } from "./conversions.ts";
import { resolveConstructorCall } from "./creation.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { findField } from "./members.ts";
import { type Scope, declareLocal, innerScope } from "./scope.ts";
import type { Type } from "./symbols.ts";
import type { Block, CatchClause, Declare, Expression, Statement, SwitchCase } from "./tree.ts";
import { resolveClassType, resolveType } from "./type-names.ts";
import { BOOLEAN, INT, VOID, asSuper, describe, erase, isString, isSubtype, primitiveOf } from "./types.ts";
import { canBeConstant } from "./variables.ts";

const nothing = (): Statement => ({ kind: "group", statements: [] });

export function resolveBlock(parent: Scope, syntax: Syntax.Block): Block {
  const scope = innerScope(parent);
  const statements = syntax.statements.map((statement) => resolveStatement(scope, statement));
  return { kind: "block", statements, closingComments: syntax.closingComments };
}

function resolveStatement(scope: Scope, syntax: Syntax.Statement): Statement {
  const statement = scope.program.attempt(scope.owner, () => resolveUnguarded(scope, syntax)) ?? nothing();
  statement.comments = syntax.comments;
  return statement;
}

/** A refused condition must not hide faults in the statements under it. */
function resolveCondition(scope: Scope, syntax: Syntax.Expression): Expression {
  const resolved = scope.program.attempt(scope.owner, () => resolveAs(scope, syntax, BOOLEAN));
  return resolved ?? { kind: "literal", type: BOOLEAN, value: false };
}

export function returnValue({ program, returns }: Scope, value: Expression, at: Position): Expression {
  if (!returns || returns.type === VOID) throw new Refusal(at, "no value can be returned here");
  returns.found?.push(value.type);
  return coerce(program, value, returns.type, at);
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
  const nested = (statement: Syntax.Statement): Statement => resolveStatement(scope, statement);
  const loopBody = (statement: Syntax.Statement): Statement => resolveStatement(jumpScope(scope, true), statement);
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
    case "if": {
      const condition = resolveCondition(scope, syntax.condition);
      return {
        kind: "if",
        condition,
        whenTrue: nested(syntax.whenTrue),
        whenFalse: syntax.whenFalse && nested(syntax.whenFalse),
      };
    }
    case "while":
      return { kind: "while", condition: resolveCondition(scope, syntax.condition), body: loopBody(syntax.body) };
    case "do":
      return { kind: "do", body: loopBody(syntax.body), condition: resolveCondition(scope, syntax.condition) };
    case "for":
      return resolveFor(jumpScope(innerScope(scope), true), syntax);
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
      return { kind: "return", value: returnValue(scope, value, syntax.value.at) };
    }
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

function variableType(scope: Scope, name: string, ref: Syntax.TypeRef): Type {
  try {
    if (ref.kind === "named" && ref.names.join() === "var")
      throw new Refusal(ref.at, "var is not supported: write the type");
    return resolveType(scope, ref);
  } catch (error) {
    if (error instanceof Refusal) scope.locals.set(name, error);
    throw error;
  }
}

function declare(scope: Scope, { name, type, initializer, at }: Syntax.Declarator, isFinal: boolean): Declare {
  for (let level: Scope | undefined = scope; level && !level.isClassScope; level = level.parent) {
    if (level.locals.has(name)) throw new Refusal(at, `variable ${name} is already declared`);
  }
  const symbol = declareLocal(scope, name, variableType(scope, name, type));
  const value = initializer && scope.program.attempt(scope.owner, () => resolveAs(scope, initializer, symbol.type));
  if (isFinal && canBeConstant(symbol.type)) symbol.constant = value?.constant;
  return { kind: "declare", symbol, value };
}

function resolveFor(scope: Scope, syntax: Syntax.Statement & { kind: "for" }): Statement {
  const init = syntax.init
    .map((part) => resolveStatement(scope, part))
    .flatMap((part) => (part.kind === "group" ? part.statements : part));
  const condition = syntax.condition && resolveCondition(scope, syntax.condition);
  const body = resolveStatement(scope, syntax.body);
  return {
    kind: "for",
    init,
    condition,
    body,
    update: syntax.update.map((step) => unchecked(resolveExpression(scope, step))),
  };
}

function resolveForEach(scope: Scope, syntax: Syntax.Statement & { kind: "forEach" }): Statement {
  const iterable = resolveExpression(scope, syntax.iterable);
  if (iterable.type.kind !== "array" && !asSuper(iterable.type, scope.program.require("java.lang.Iterable").symbol)) {
    throw new Refusal(syntax.iterable.at, `${describe(iterable.type)} is neither an array nor an Iterable`);
  }
  const { name, type } = syntax.variable;
  const symbol = declareLocal(scope, name, variableType(scope, name, type));
  return { kind: "forEach", symbol, iterable, body: resolveStatement(scope, syntax.body) };
}

function resolveSwitch(scope: Scope, syntax: Syntax.Statement & { kind: "switch" }): Statement {
  const value = resolveExpression(scope, syntax.selector);
  const [erased, primitive] = [erase(value.type), primitiveOf(value.type)];
  const enumeration =
    erased.kind === "class" && isSubtype(erased, scope.program.require("java.lang.Enum")) ? erased.symbol : undefined;
  if (!enumeration && !isString(erased) && !(primitive && isSubtype(primitive, INT))) {
    throw new Refusal(syntax.selector.at, `cannot switch on ${describe(value.type)}`);
  }
  const resolveLabel = (label: Syntax.Expression): Expression => {
    if (enumeration) {
      const field = label.kind === "name" ? findField(enumeration, label.name) : undefined;
      if (!field) throw new Refusal(label.at, `expected a constant of ${enumeration.name}`);
      return { kind: "field", type: field.type, field };
    }
    const resolved = resolveAs(scope, label, primitive ?? erased);
    if (resolved.constant === undefined) throw new Refusal(label.at, "a case label must be a constant");
    return resolved;
  };
  const cases = syntax.cases.map(({ label, statements, comments }): SwitchCase => ({
    kind: "case",
    comments,
    label: label && scope.program.attempt(scope.owner, () => resolveLabel(label)),
    statements: statements.map((statement) => resolveStatement(scope, statement)),
  }));
  // A refused label is missing, as `default`'s is.
  if (cases.every(({ label }, i) => label || !syntax.cases[i].label))
    checkLabels(
      cases.map(({ label }) => label),
      syntax.cases.map(({ at }) => at),
    );
  return { kind: "switch", selector: primitive ? toPrimitive(value, primitive) : value, cases };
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
