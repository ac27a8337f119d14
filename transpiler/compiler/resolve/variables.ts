/** Resolves names and dotted names to variables, types and packages. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { checkErasure, coerce } from "./conversions.ts";
import { refusedMembers } from "./enter.ts";
import { resolveExpression } from "./expressions.ts";
import { findField, isAccessible, typeAt } from "./members.ts";
import { type Scope, innerScope, scopeOf } from "./scope.ts";
import type { ClassSymbol, Constant, FieldSymbol, Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { findMemberClass, findQualifiedClass, findType, unknownType } from "./type-names.ts";
import { INT, describe, isString, ownType, readable } from "./types.ts";

export type Qualifier =
  Expression | { kind: "typeName"; symbol: ClassSymbol } | { kind: "packageName"; names: string[] };

/** The instance of `target`, which is the current class or one around it. */
export function instanceOf(scope: Scope, target: ClassSymbol, at: Position): Expression {
  let isAvailable = !scope.isStatic;
  for (let symbol: ClassSymbol | undefined = scope.owner; symbol !== target; symbol = symbol.enclosing) {
    if (!symbol) throw new Refusal(at, `${target.name} is not an enclosing class`);
    isAvailable &&= symbol.isInner;
  }
  if (!isAvailable) throw new Refusal(at, `no instance of ${target.name} is available in a static context`);
  const type = ownType(target);
  return target === scope.owner ? { kind: "this", type } : { kind: "outerThis", type, target };
}

/** The classes from which `name` may be imported statically, single imports first. */
export function staticImports({ program, owner }: Scope, name: string): ClassSymbol[] {
  const imports = owner.unit.imports.filter((entry) => entry.isStatic);
  const single = imports
    .filter((entry) => !entry.onDemand && entry.names.at(-1) === name)
    .map((entry) => entry.names.slice(0, -1));
  const onDemand = imports.filter((entry) => entry.onDemand).map((entry) => entry.names);
  return [...single, ...onDemand].flatMap((names) => findQualifiedClass(program, names) ?? []);
}

/** The classes in which members of a value of this type are found. */
export function classesOf(scope: Scope, type: Type): ClassSymbol[] {
  if (type.kind === "variable") return type.bounds.flatMap((bound) => classesOf(scope, bound));
  if (type.kind === "wildcard") return classesOf(scope, type.upper);
  if (type.kind === "array") return [scope.program.object.symbol];
  return type.kind === "class" ? [type, ...(type.also ?? [])].map(({ symbol }) => symbol) : [];
}

export function unknownMember(scope: Scope, site: Type, what: string, name: string, at: Position): Refusal {
  const [symbol] = classesOf(scope, site);
  const earlier = symbol?.unit === scope.owner.unit ? refusedMembers.get(symbol)?.get(name) : undefined;
  if (earlier) return earlier;
  const where =
    symbol?.syntax.standIn && site.kind === "class" ? `the supported part of ${symbol.binaryName}` : describe(site);
  return new Refusal(at, `no ${what} ${name} in ${where}`);
}

function looksConstant(syntax: Syntax.Expression): boolean {
  switch (syntax.kind) {
    case "literal":
    case "name":
      return true;
    case "select":
      return looksConstant(syntax.target);
    case "unary":
    case "cast":
      return looksConstant(syntax.operand);
    case "binary":
      return looksConstant(syntax.left) && looksConstant(syntax.right);
    case "conditional":
      return [syntax.condition, syntax.whenTrue, syntax.whenFalse].every(looksConstant);
    default:
      return false;
  }
}

export const canBeConstant = (type: Type): boolean => type.kind === "primitive" || isString(type);

const evaluated = new WeakSet<FieldSymbol>();

/** Evaluates on first need, since constants may refer to one another across files. */
export function constantOf(field: FieldSymbol): Constant | undefined {
  const initializer = field.syntax?.kind === "field" ? field.syntax.initializer : undefined;
  if (
    !evaluated.has(field) &&
    initializer &&
    field.isFinal &&
    canBeConstant(field.type) &&
    looksConstant(initializer)
  ) {
    evaluated.add(field);
    const scope = innerScope(scopeOf(field.owner), { isStatic: field.isStatic });
    field.constant = scope.program.attempt(
      field.owner,
      () => coerce(scope.program, resolveExpression(scope, initializer), field.type, initializer.at).constant,
    );
  }
  return field.constant;
}

function fieldAccess(field: FieldSymbol, receiver: Expression | undefined, isQualifiedByValue: boolean): Expression {
  const type = receiver ? readable(typeAt(receiver.type, field, field.type)) : field.type;
  const isConstant = !isQualifiedByValue || field.isStatic || receiver?.kind === "this";
  const constant = isConstant ? constantOf(field) : undefined;
  if (!field.isStatic) return checkErasure({ kind: "field", type, receiver, field, constant }, field.type);
  return afterEvaluating(receiver, { kind: "field", type, field, constant });
}

/** Java evaluates the value before the dot of a static member, and ignores it. */
export function afterEvaluating(ignored: Expression | undefined, expression: Expression): Expression {
  if (!ignored || ignored.kind === "local" || ignored.kind === "this") return expression;
  return { kind: "sequence", type: expression.type, expressions: [ignored, expression] };
}

function findVariable(scope: Scope, name: string, at: Position): Expression | undefined {
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    const symbol = level.locals.get(name);
    if (symbol instanceof Refusal) throw symbol;
    if (symbol) return { kind: "local", type: symbol.type, symbol, constant: symbol.constant };
    if (!level.isClassScope) continue;
    const field = findField(level.owner, name);
    if (field) return fieldAccess(field, field.isStatic ? undefined : instanceOf(scope, level.owner, at), false);
    const refusal = refusedMembers.get(level.owner)?.get(name);
    if (refusal) throw refusal;
  }
  const imported = staticImports(scope, name).flatMap((symbol) => findField(symbol, name) ?? []);
  const field = imported.find((candidate) => candidate.isStatic);
  return field && fieldAccess(field, undefined, false);
}

function select(scope: Scope, target: Qualifier, name: string, at: Position): Qualifier {
  if (target.kind === "packageName") {
    const names = [...target.names, name];
    const symbol = scope.program.classes.get(names.join("."));
    return symbol ? { kind: "typeName", symbol } : { kind: "packageName", names };
  }
  const site = target.kind === "typeName" ? ownType(target.symbol) : target.type;
  const receiver = target.kind === "typeName" ? undefined : target;
  if (receiver && site.kind === "array" && name === "length")
    return { kind: "arrayLength", type: INT, array: receiver };
  const [field] = classesOf(scope, site).flatMap((symbol) => findField(symbol, name) ?? []);
  if (field) {
    if (!isAccessible(field, scope.owner)) throw new Refusal(at, `${name} is ${field.access} in ${field.owner.name}`);
    if (!receiver && !field.isStatic) throw new Refusal(at, `${name} is not static in ${field.owner.name}`);
    return fieldAccess(field, receiver, receiver !== undefined);
  }
  const symbol = target.kind === "typeName" ? findMemberClass(target.symbol, name) : undefined;
  if (symbol) return { kind: "typeName", symbol };
  throw unknownMember(scope, site, "field", name, at);
}

/** Resolves what stands before a dot. */
export function resolveQualifier(scope: Scope, syntax: Syntax.Expression): Qualifier {
  if (syntax.kind === "select") return select(scope, resolveQualifier(scope, syntax.target), syntax.name, syntax.at);
  if (syntax.kind !== "name") return resolveExpression(scope, syntax);
  const variable = findVariable(scope, syntax.name, syntax.at);
  if (variable) return variable;
  const symbol = findType(scope, syntax.name);
  return symbol?.kind === "class" ? { kind: "typeName", symbol } : { kind: "packageName", names: [syntax.name] };
}

/** The refusal for a dotted name that leads nowhere. */
export function unknownName(scope: Scope, names: readonly string[], at: Position): Refusal {
  const typeIndex = names.findIndex((name) => /^[A-Z].*[a-z]/.test(name));
  if (typeIndex >= 0) return unknownType(scope, names.slice(0, typeIndex + 1), at);
  return new Refusal(at, `unknown name ${names.join(".")}`);
}

export function resolveVariable(scope: Scope, syntax: Syntax.Expression): Expression {
  const found = resolveQualifier(scope, syntax);
  if (found.kind === "packageName") throw unknownName(scope, found.names, syntax.at);
  if (found.kind === "typeName") throw new Refusal(syntax.at, `${found.symbol.name} is a type, not a value`);
  return found;
}
