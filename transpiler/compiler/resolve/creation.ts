/** Resolves `new`, `this(...)` and `super(...)`, and declares anonymous classes. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { type Argument, type Choice, type Pending, OpenCall, pending, resolveArguments } from "./arguments.ts";
import { enterLocalClass, resolveClassBodies } from "./classes.ts";
import { syntheticMethod } from "./enter.ts";
import { resolveExpression } from "./expressions.ts";
import { enclosingChain, isAccessible } from "./members.ts";
import type { Invocation } from "./overloads.ts";
import { type Scope, newLocal } from "./scope.ts";
import type { ClassSymbol, ClassType, LocalSymbol, Type } from "./symbols.ts";
import type { Expression, NodeOf } from "./tree.ts";
import { findMemberClass, memberType, resolveClassType, resolveType } from "./type-names.ts";
import { VOID, classType, inherits, ownType } from "./types.ts";
import { classesOf, instanceOf, unknownMember } from "./variables.ts";

/** The enclosing instance that Java supplies for the inner class `created`, searching outwards from `from`. */
function implicitOuter(
  scope: Scope,
  created: ClassSymbol,
  from: ClassSymbol | undefined,
  at: Position,
): Expression | undefined {
  if (!created.isInner) return undefined;
  const wanted = created.enclosing!;
  const holder = (from ? enclosingChain(from) : []).find((symbol) =>
    created.nesting === "member" ? inherits(symbol, wanted) : symbol === wanted,
  );
  if (!holder) throw new Refusal(at, `${created.name} needs an enclosing instance of ${wanted.name}`);
  return instanceOf(scope, holder, at);
}

export function constructorInvocation(scope: Scope, site: ClassType, at: Position, isSubclassing: boolean): Invocation {
  const { constructors, name } = site.symbol;
  const candidates = constructors.filter((method) =>
    method.access === "protected"
      ? isSubclassing || method.owner.packageName === scope.owner.packageName
      : isAccessible(method, scope.owner),
  );
  if (candidates.length === 0) throw unknownMember(scope, site, "accessible constructor", name, at);
  return { scope, at, site, candidates };
}

export function completeCreation(invocation: Invocation, given: readonly Argument[], expected?: Type): NodeOf<"new"> {
  return buildCreation(invocation, new OpenCall(invocation, given).finish(expected));
}

function buildCreation(
  { scope, at }: Invocation,
  { method, args, resultType }: Choice,
  outer?: Expression,
): NodeOf<"new"> {
  outer ??= implicitOuter(scope, method.owner, scope.owner, at);
  return { kind: "new", type: resultType as ClassType, method, outer, args, prepare: [], at };
}

function createdType(scope: Scope, ref: Syntax.TypeRef, outer?: Expression): ClassType {
  if (!outer || ref.kind !== "named") return resolveClassType(scope, ref);
  const [symbol] = classesOf(scope, outer.type).flatMap((holder) => findMemberClass(holder, ref.names[0]) ?? []);
  if (!symbol) throw unknownMember(scope, outer.type, "class", ref.names[0], ref.at);
  const args = ref.args.map((arg) => resolveType(scope, arg));
  return memberType(outer.type, symbol, args);
}

export function beginCreation(scope: Scope, syntax: Syntax.Expression & { kind: "new" }): Expression | Pending {
  const { at, body } = syntax;
  const outer = syntax.outer && resolveExpression(scope, syntax.outer);
  const named = createdType(scope, syntax.type, outer);
  const { symbol } = named;
  if (symbol.form === "enum") throw new Refusal(at, `${symbol.name} is an enum and cannot be instantiated`);
  if (!body && symbol.isAbstract) throw new Refusal(at, `${symbol.name} is abstract and cannot be instantiated`);
  if (symbol.form === "interface") {
    const base = completeCreation(constructorInvocation(scope, scope.program.object, at, true), []);
    if (!syntax.diamond) return anonymous(scope, body!, base, [named]);
    // The type arguments are inferred as if the interface had a constructor.
    const candidates = [syntheticMethod(symbol, symbol.name, {}, VOID, { kind: "constructor" })];
    const call = new OpenCall({ scope, at, site: ownType(symbol), candidates, diamond: symbol.typeParameters }, []);
    return pending(call, ({ resultType }) => anonymous(scope, body!, base, [resultType as ClassType]));
  }
  const invocation: Invocation = {
    ...constructorInvocation(
      scope,
      syntax.diamond ? { ...named, args: symbol.typeParameters } : named,
      at,
      body !== undefined,
    ),
    diamond: syntax.diamond ? symbol.typeParameters : [],
  };
  return pending(new OpenCall(invocation, resolveArguments(invocation, syntax.args)), (choice) => {
    const creation = buildCreation(invocation, choice, outer);
    return body ? anonymous(scope, body, creation, []) : creation;
  });
}

/** Turns the creation of a superclass into that of a new subclass, whose constructor passes everything on. */
export function anonymous(
  scope: Scope,
  syntax: Syntax.ClassDeclaration,
  base: NodeOf<"new">,
  interfaces: ClassType[],
): NodeOf<"new"> {
  const symbol = enterLocalClass(scope, syntax, { superclass: base.type, interfaces });
  const read = (parameter: LocalSymbol): Expression => ({ kind: "local", type: parameter.type, symbol: parameter });
  const passed = base.method.parameters.map(({ name, type }) => newLocal(symbol, name, type));
  const superOuter = base.outer && newLocal(symbol, "enclosing$", base.outer.type);
  const parameters = superOuter ? [superOuter, ...passed] : passed;
  const method = syntheticMethod(symbol, "", {}, VOID, { kind: "constructor", access: "package", parameters });
  symbol.constructors.push(method);
  resolveClassBodies(symbol, {
    kind: "constructorCall",
    type: VOID,
    method: base.method,
    outer: superOuter && read(superOuter),
    args: passed.map(read),
    at: base.at,
  });
  const outer = symbol.isInner ? instanceOf(scope, scope.owner, syntax.at) : undefined;
  const args = base.outer ? [base.outer, ...base.args] : base.args;
  return { kind: "new", type: classType(symbol), method, outer, args, prepare: [], at: base.at };
}

export function resolveConstructorCall(
  scope: Scope,
  syntax: Syntax.Statement & { kind: "constructorCall" },
): Expression {
  const { owner, program } = scope;
  const { at } = syntax;
  const isSuper = syntax.target === "super";
  // An enum's name and ordinal are set when it is created, which leaves its constructor nothing to pass up.
  const superclass = owner.form === "enum" ? program.object : owner.superclass!;
  const invocation = constructorInvocation(scope, isSuper ? superclass : ownType(owner), at, true);
  const written = syntax.outer && resolveExpression(scope, syntax.outer);
  const { method, args } = new OpenCall(invocation, resolveArguments(invocation, syntax.args)).finish();
  const outer = written ?? (isSuper ? implicitOuter(scope, method.owner, owner.enclosing, at) : undefined);
  return { kind: "constructorCall", type: VOID, method, outer, args, at };
}
