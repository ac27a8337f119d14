/** Which members JavaScript callers see, and which of them need a dispatcher. */
import { ancestralMethods, enclosingChain, methodsNamed, overriddenIn } from "../../resolve/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, SourceSet, Type } from "../../resolve/symbols.ts";
import { OBJECT, ancestorsOf, erase, isClass, primitiveOf, readable, superclassChain } from "../../resolve/types.ts";
import { isStandIn, memoize, programOf } from "../pass.ts";

export const isVisible = ({ access }: ClassSymbol | FieldSymbol | MethodSymbol): boolean =>
  access === "public" || access === "protected";

export const isExported = (symbol: ClassSymbol): boolean =>
  symbol.sourceSet.hasFace && enclosingChain(symbol).every(isVisible);

const exportedAncestry = memoize(
  (set: SourceSet) => new Set(set.classes.filter(isExported).flatMap((symbol) => superclassChain(symbol))),
);

/** A hidden class shows its public members through an exported subclass. */
export const isExposed = (symbol: ClassSymbol): boolean =>
  symbol.sourceSet.hasFace && exportedAncestry(symbol.sourceSet).has(symbol);

export const isKept = (member: MethodSymbol | FieldSymbol): boolean =>
  programOf(member.owner).treatments.get(member) !== "remove";

export const isEquals = ({ name, parameters, isStatic }: MethodSymbol): boolean =>
  name === "equals" && !isStatic && parameters.length === 1 && isClass(parameters[0].type, OBJECT);

/** Whether a value of the type may be a box, or wrap an object of the caller's own. */
function needsConversion(type: Type): boolean {
  const erased = erase(type);
  if (erased.kind === "array") return needsConversion(erased.element);
  if (erased.kind !== "class") return false;
  const { symbol } = erased;
  if (!isStandIn(symbol)) return symbol.form === "interface";
  return isClass(erased, OBJECT) || isClass(erased, "java.lang.Number") || primitiveOf(erased) !== undefined;
}

/** Whether it is a container of the JDK's with boxes in it, such as a `List<Integer>`. */
export function holdsBoxes(type: Type): boolean {
  if (
    type.kind !== "class" ||
    !/^java\.util\.\w*(Collection|List|Set|Map|Queue|Deque|Optional)$/.test(type.symbol.binaryName)
  )
    return false;
  return type.args.map(readable).some((each) => primitiveOf(each) !== undefined || holdsBoxes(each));
}

export const convertsResult = (method: MethodSymbol): boolean =>
  method.name !== "clone" && (needsConversion(method.returnType) || holdsBoxes(method.returnType));

/** Whether JavaScript can call the method's body as it is. */
export const isDirectlyCallable = (method: MethodSymbol): boolean =>
  isEquals(method) || (method.parameters.length === 0 && !convertsResult(method));

const overloadCache = memoize((_symbol: ClassSymbol) => new Map<string, MethodSymbol[]>());

/** The overloads that a caller reaches by `name` on the class or its instances: its own first, in source order. */
export function apiOverloads(symbol: ClassSymbol, name: string, isStatic: boolean): MethodSymbol[] {
  const cache = overloadCache(symbol);
  const key = `${isStatic} ${name}`;
  const isApi = (method: MethodSymbol): boolean =>
    method.isStatic === isStatic &&
    isVisible(method) &&
    isKept(method) &&
    [method, ...overriddenIn(symbol, method)].some((each) => isExposed(each.owner) && isVisible(each));
  if (!cache.has(key)) cache.set(key, methodsNamed(symbol, name).filter(isApi));
  return cache.get(key)!;
}

export function needsDispatcher(symbol: ClassSymbol, name: string, isStatic: boolean): boolean {
  return symbol.sourceSet.hasFace && !apiOverloads(symbol, name, isStatic).every(isDirectlyCallable);
}

/** Whether the plain name is a dispatcher on the class, its own or an inherited one. */
export function hasDispatcher(symbol: ClassSymbol, name: string, isStatic: boolean): boolean {
  const holders = symbol.form === "interface" ? [...ancestorsOf(symbol)] : superclassChain(symbol);
  return holders.some((holder) => needsDispatcher(holder, name, isStatic));
}

/** The names for which the class has a dispatcher of its own, because its overloads differ from its superclass's. */
export function ownDispatchers(symbol: ClassSymbol, isStatic: boolean): string[] {
  const parent = symbol.superclass?.symbol;
  const bodies = (holder: ClassSymbol, name: string): string =>
    apiOverloads(holder, name, isStatic)
      .map((method) => bodyName(holder, method))
      .sort()
      .join();
  return [...ancestralMethods(symbol).keys()].filter(
    (name) =>
      needsDispatcher(symbol, name, isStatic) &&
      !(parent && needsDispatcher(parent, name, isStatic) && bodies(parent, name) === bodies(symbol, name)),
  );
}

/** The name of the method's body in `heir`. An inherited method loses its plain name to a dispatcher. */
export function bodyName(heir: ClassSymbol, method: MethodSymbol): string {
  const isDisplaced = method.targetName === method.name && hasDispatcher(heir, method.name, method.isStatic);
  return isDisplaced ? `${method.name}$${method.parameters.length || "inherited"}` : method.targetName;
}

export function apiConstructors(symbol: ClassSymbol): MethodSymbol[] {
  return isExported(symbol) && !symbol.isInner ? symbol.constructors.filter(isVisible).filter(isKept) : [];
}
