/** Inheritance: which members a class has, who may use them, and what overrides what. */
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "./symbols.ts";
import {
  ancestorsOf,
  asSuper,
  bindingsOf,
  directSupertypes,
  erase,
  erasureKey,
  inherits,
  isGeneric,
  isRaw,
  isSubtype,
  ownType,
  substitute,
} from "./types.ts";

type MemberSymbol = FieldSymbol | MethodSymbol;

/** The class and those around it, innermost first. */
export function enclosingChain(symbol: ClassSymbol): ClassSymbol[] {
  return symbol.enclosing ? [symbol, ...enclosingChain(symbol.enclosing)] : [symbol];
}

export function isAccessible(member: MemberSymbol, from: ClassSymbol): boolean {
  if (member.access === "public") return true;
  if (member.access === "private") return enclosingChain(member.owner).at(-1) === enclosingChain(from).at(-1);
  if (member.owner.packageName === from.packageName) return true;
  return member.access === "protected" && enclosingChain(from).some((symbol) => inherits(symbol, member.owner));
}

function isInheritedBy(member: MemberSymbol, heir: ClassSymbol): boolean {
  if (member.owner === heir) return true;
  if (member.access === "private") return false;
  if (member.kind === "method" && member.isStatic && member.owner.form === "interface") return false;
  return member.access !== "package" || member.owner.packageName === heir.packageName;
}

const fieldCache = new WeakMap<ClassSymbol, Map<string, FieldSymbol>>();

function declaredField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  if (!fieldCache.has(symbol)) {
    fieldCache.set(symbol, new Map(symbol.fields.filter(({ syntax }) => syntax).map((field) => [field.name, field])));
  }
  return fieldCache.get(symbol)!.get(name);
}

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  return (
    declaredField(symbol, name) ??
    directSupertypes(symbol)
      .map((parent) => findField(parent.symbol, name))
      .find((field) => field && isInheritedBy(field, symbol))
  );
}

/** A type in the member's signature, seen through a receiver of type `site`. */
export function typeAt(site: Type, member: MemberSymbol, declared: Type): Type {
  if (member.isStatic || !isGeneric(member.owner)) return declared;
  const owner = asSuper(site, member.owner);
  return !owner || isRaw(owner) ? erase(declared) : substitute(declared, bindingsOf(owner));
}

/** The erased parameter types, as declared. */
export const erasedSignature = (method: MethodSymbol): string =>
  method.parameters.map((parameter) => erasureKey(parameter.type)).join();

/** The erased parameter types as a member of `heir`: equal for methods that override one another there. */
export function signatureIn(heir: ClassSymbol, method: MethodSymbol): string {
  return method.parameters.map(({ type }) => erasureKey(typeAt(ownType(heir), method, type))).join();
}

const declaredCache = new WeakMap<ClassSymbol, Map<string, MethodSymbol[]>>();

/** The methods of the class and all its ancestors, by name, nearest first, overridden ones included. */
export function ancestralMethods(symbol: ClassSymbol): ReadonlyMap<string, readonly MethodSymbol[]> {
  let byName = declaredCache.get(symbol);
  if (!byName) {
    byName = new Map();
    for (const method of [...ancestorsOf(symbol)].flatMap((ancestor) => ancestor.methods)) {
      const sameName = byName.get(method.name);
      if (sameName) sameName.push(method);
      else byName.set(method.name, [method]);
    }
    declaredCache.set(symbol, byName);
  }
  return byName;
}

function sameSignatureIn(heir: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  if (a.parameters.length !== b.parameters.length) return false;
  return signatureIn(heir, a) === signatureIn(heir, b) || erasedSignature(a) === erasedSignature(b);
}

/** Whether `method` takes the place of `other` among the members of `heir`. */
export function overridesIn(heir: ClassSymbol, method: MethodSymbol, other: MethodSymbol): boolean {
  if (method === other || method.owner === other.owner || !sameSignatureIn(heir, method, other)) return false;
  if (isInheritedBy(other, method.owner)) return true;
  // A package-private method is also overridden by way of a wider one in its own package.
  return ancestralMethods(method.owner)
    .get(method.name)!
    .some((between) => {
      const isBetween = between !== method && between !== other && inherits(between.owner, other.owner);
      return (
        isBetween &&
        between.access !== "package" &&
        isInheritedBy(other, between.owner) &&
        overridesIn(heir, method, between)
      );
    });
}

/** Of two interface methods that a class inherits with one signature, whether `later` is the one that counts. */
function supersedes(later: MethodSymbol, earlier: MethodSymbol): boolean {
  if (earlier.owner.form !== "interface") return false;
  if (inherits(later.owner, earlier.owner)) return true;
  return (
    !inherits(earlier.owner, later.owner) && earlier.isAbstract && !isSubtype(earlier.returnType, later.returnType)
  );
}

const memberCache = new WeakMap<ClassSymbol, Map<string, MethodSymbol[]>>();

/** The class's own and inherited methods of one name, without those that are overridden or hidden. */
export function methodsNamed(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  const cache = memberCache.get(symbol) ?? new Map<string, MethodSymbol[]>();
  memberCache.set(symbol, cache);
  let methods = cache.get(name);
  if (!methods) {
    methods = [];
    for (const method of ancestralMethods(symbol).get(name) ?? []) {
      if (!isInheritedBy(method, symbol)) continue;
      const rival = methods.findIndex(
        (found) => found.owner !== method.owner && sameSignatureIn(symbol, found, method),
      );
      if (rival < 0) methods.push(method);
      else if (supersedes(method, methods[rival])) methods[rival] = method;
    }
    cache.set(name, methods);
  }
  return methods;
}

/** The instance methods of `heir`'s ancestors for which `method` stands in `heir`, nearest first. */
export function overriddenIn(heir: ClassSymbol, method: MethodSymbol): MethodSymbol[] {
  if (method.isStatic || method.access === "private") return [];
  const candidates = ancestralMethods(heir).get(method.name) ?? [];
  return candidates.filter((other) => !other.isStatic && overridesIn(heir, method, other));
}

export function allMethods(symbol: ClassSymbol): MethodSymbol[] {
  return [...ancestralMethods(symbol).keys()].flatMap((name) => methodsNamed(symbol, name));
}
