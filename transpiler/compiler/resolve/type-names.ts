/** Finds the types that names stand for. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import type { Program } from "./program.ts";
import { type Scope, scopeOf } from "./scope.ts";
import type { ClassSymbol, ClassType, Type, TypeVariable } from "./symbols.ts";
import {
  OBJECT,
  PRIMITIVES,
  arrayOf,
  bindingsOf,
  classType,
  describe,
  directSupertypes,
  hasGenericOuter,
  ownType,
  substitute,
} from "./types.ts";

const headersStarted = new WeakSet<ClassSymbol>();

/** Resolves a class's supertypes and bounds, on first need: member types are inherited through them. */
export function resolveHeader(symbol: ClassSymbol): void {
  if (headersStarted.has(symbol)) return;
  headersStarted.add(symbol);
  const { syntax } = symbol;
  // The class's own members are not in scope in its header.
  const scope: Scope = { ...scopeOf(symbol), isClassScope: false };
  const { program } = scope;
  const supertype = (ref: Syntax.TypeRef): ClassType | undefined =>
    program.attempt(symbol, () => {
      const type = resolveClassType(scope, ref);
      resolveHeader(type.symbol);
      if (reaches(type.symbol, symbol)) throw new Refusal(ref.at, `${symbol.name} inherits from itself`);
      return type;
    });
  if (symbol.nesting !== "anonymous") {
    if (symbol.form === "enum") {
      symbol.superclass = classType(program.require("java.lang.Enum").symbol, [classType(symbol)]);
    } else if (symbol.form === "class" && symbol.binaryName !== OBJECT) {
      symbol.superclass = (syntax.superclass && supertype(syntax.superclass)) ?? program.object;
    }
    symbol.interfaces = syntax.interfaces.flatMap((ref) => supertype(ref) ?? []);
  }
  program.attempt(symbol, () => resolveBounds(scope, symbol.typeParameters, syntax.typeParameters));
}

function reaches(from: ClassSymbol, to: ClassSymbol): boolean {
  return from === to || directSupertypes(from).some((parent) => reaches(parent.symbol, to));
}

export function resolveBounds(scope: Scope, variables: readonly TypeVariable[], written: Syntax.TypeParameter[]): void {
  for (const variable of variables) variable.bounds = [scope.program.object];
  written.forEach(({ bounds, at, name }, i) => {
    if (bounds.length === 0) return;
    const resolved = bounds.map((bound) => resolveType(scope, bound));
    for (let bound = resolved[0]; bound.kind === "variable"; bound = bound.bounds[0] ?? scope.program.object) {
      if (bound === variables[i]) throw new Refusal(at, `${name} is its own bound`);
    }
    variables[i].bounds = resolved;
  });
}

export function findMemberClass(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  const own = symbol.memberClasses.get(name);
  if (own) return own;
  resolveHeader(symbol);
  return directSupertypes(symbol)
    .map((parent) => findMemberClass(parent.symbol, name))
    .find((inherited) => inherited && inherited.access !== "private");
}

/** A class by its full name, such as `java.util.Map.Entry`. */
export function findQualifiedClass(program: Program, names: readonly string[]): ClassSymbol | undefined {
  for (let length = 1; length <= names.length; length++) {
    const top = program.classes.get(names.slice(0, length).join("."));
    if (top) return descend(top, names.slice(length));
  }
  return undefined;
}

function descend(from: ClassSymbol, names: readonly string[]): ClassSymbol | undefined {
  return names.reduce<ClassSymbol | undefined>((outer, name) => outer && findMemberClass(outer, name), from);
}

export function findType(scope: Scope, name: string): ClassSymbol | TypeVariable | undefined {
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    const found = level.types.get(name) ?? (level.isClassScope ? findMemberClass(level.owner, name) : undefined);
    if (found) return found;
  }
  const { program } = scope;
  const { imports, packageName } = scope.owner.unit;
  const single = imports.find((entry) => !entry.onDemand && entry.names.at(-1) === name);
  const imported = single && findQualifiedClass(program, single.names);
  if (imported || (single && !single.isStatic)) return imported;
  return (
    program.classes.get(packageName ? `${packageName}.${name}` : name) ??
    imports
      .map((entry) => (entry.onDemand ? findQualifiedClass(program, [...entry.names, name]) : undefined))
      .find(Boolean) ??
    program.classes.get(`java.lang.${name}`)
  );
}

export function unknownType(scope: Scope, names: readonly string[], at: Position): Refusal {
  const imported = scope.owner.unit.imports.find((entry) => !entry.onDemand && entry.names.at(-1) === names[0]);
  const name = (imported ? [...imported.names, ...names.slice(1)] : names).join(".");
  return new Refusal(at, `unknown type ${name}: it is neither among the sources nor in the supported part of the JDK`);
}

export function resolveType(scope: Scope, ref: Syntax.TypeRef): Type {
  switch (ref.kind) {
    case "primitive":
      return PRIMITIVES[ref.name];
    case "array":
      return arrayOf(resolveType(scope, ref.element));
    case "wildcard": {
      const upper = ref.upper ? resolveType(scope, ref.upper) : scope.program.object;
      return { kind: "wildcard", upper, lower: ref.lower && resolveType(scope, ref.lower) };
    }
    case "named": {
      const first = findType(scope, ref.names[0]);
      if (first?.kind === "variable") return first;
      const symbol = first ? descend(first, ref.names.slice(1)) : findQualifiedClass(scope.program, ref.names);
      if (!symbol) throw unknownType(scope, ref.names, ref.at);
      // A stand-in may leave out a class's type parameters.
      const written = ref.args.length === symbol.typeParameters.length ? ref.args : [];
      const args = written.map((arg) => resolveType(scope, arg));
      if (!hasGenericOuter(symbol)) return classType(symbol, args);
      return memberType(ref.outer ? resolveType(scope, ref.outer) : implicitHolder(scope, symbol), symbol, args);
    }
  }
}

/** The class around the code from which it has the inner class `symbol`. */
function implicitHolder(scope: Scope, symbol: ClassSymbol): Type {
  for (let holder: ClassSymbol | undefined = scope.owner; holder; holder = holder.enclosing) {
    if (reaches(holder, symbol.enclosing!)) return ownType(holder);
  }
  return classType(symbol.enclosing!);
}

/** The inner class `symbol` as a member of `holder`. It runs while headers are unfinished, so it caches no ancestors. */
export function memberType(holder: Type, symbol: ClassSymbol, args: readonly Type[]): ClassType {
  const type = classType(symbol, args);
  if (!hasGenericOuter(symbol)) return type;
  if (holder.kind === "variable") return memberType(holder.bounds[0], symbol, args);
  if (holder.kind !== "class") return type;
  if (holder.symbol === symbol.enclosing) return { ...type, outer: holder };
  const parent = directSupertypes(holder.symbol).find((each) => reaches(each.symbol, symbol.enclosing!));
  return parent ? memberType(substitute(parent, bindingsOf(holder)), symbol, args) : type;
}

export function resolveClassType(scope: Scope, ref: Syntax.TypeRef): ClassType {
  const type = resolveType(scope, ref);
  if (type.kind !== "class") throw new Refusal(ref.at, `expected a class or interface, found ${describe(type)}`);
  return type;
}
