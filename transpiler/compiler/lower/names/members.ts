/**
 * Names fields, methods and constructors. A dependency's code is not resolved, so every name here follows from
 * declarations alone.
 */
import { ancestralMethods, erasedSignature, methodsNamed, overriddenIn } from "../../resolve/members.ts";
import { Refusal } from "../../diagnostics.ts";
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.ts";
import { ancestorsOf, directSupertypes, inherits, superclassChain } from "../../resolve/types.ts";
import { hasDispatcher, isEquals, isExposed, isVisible } from "../face/api.ts";
import { isStandIn, memoize } from "../pass.ts";
import { needsAccessor } from "../static-state.ts";
import { sourceSetsOf } from "./classes.ts";
import { overloadSuffixes } from "./overloads.ts";
import { ERROR_MEMBERS, INSTANCE_MEMBERS, STATIC_MEMBERS, firstFree } from "./reserved.ts";

interface Names {
  readonly instance: Set<string>;
  readonly static: Set<string>;
}

const ownNames = memoize((symbol: ClassSymbol): Names => {
  const members = isStandIn(symbol) ? [...symbol.fields, ...symbol.constructors, ...symbol.methods] : [];
  const namesOf = (isStatic: boolean): Set<string> =>
    new Set(members.filter((member) => member.isStatic === isStatic).map(({ targetName }) => targetName));
  const hidden = symbol.syntax.standIn?.propertyNames ?? [];
  return { instance: new Set([...namesOf(false), ...hidden]), static: namesOf(true) };
});

function isReserved(symbol: ClassSymbol, name: string, isStatic: boolean): boolean {
  if (isStatic) return STATIC_MEMBERS.has(name);
  const isError = (): boolean => superclassChain(symbol).some((each) => each.binaryName === "java.lang.Throwable");
  return INSTANCE_MEMBERS.has(name) || (ERROR_MEMBERS.has(name) && isError());
}

/** Takes a name that neither the class nor an ancestor has. */
export function claimName(symbol: ClassSymbol, wanted: string, isStatic: boolean): string {
  const side = isStatic ? "static" : "instance";
  const holders = isStatic ? superclassChain(symbol) : [...ancestorsOf(symbol)];
  const isTaken = (name: string): boolean =>
    isReserved(symbol, name, isStatic) || holders.some((holder) => ownNames(holder)[side].has(name));
  const name = firstFree(wanted, isTaken);
  ownNames(symbol)[side].add(name);
  return name;
}

/** For each method name, the suffix of each signature. One table for all classes spares most bridges. */
type SuffixTable = Map<string, Map<string, string>>;

function extendTable(table: SuffixTable, classes: readonly ClassSymbol[]): void {
  const byName = new Map<string, MethodSymbol[]>();
  for (const method of classes.flatMap(({ methods }) => methods)) {
    if (method.isStatic || !isVisible(method)) continue;
    if (!byName.has(method.name)) byName.set(method.name, []);
    byName.get(method.name)!.push(method);
  }
  for (const [name, methods] of byName) table.set(name, overloadSuffixes(methods, table.get(name)));
}

function suffixInClass(method: MethodSymbol, namesakes: readonly MethodSymbol[]): string {
  return overloadSuffixes(namesakes).get(erasedSignature(method))!;
}

function checkOverridable(method: MethodSymbol, overridden: MethodSymbol): void {
  const shared = methodsNamed(overridden.owner, overridden.name).filter(
    (other) => !other.isStatic && other.targetName === overridden.targetName,
  );
  if (overridden.targetName && shared.length === 1) return;
  throw new Refusal(method.at, `overriding ${overridden.owner.binaryName}.${method.name} is not supported`);
}

function inheritedName(method: MethodSymbol): string | undefined {
  const { owner, name } = method;
  const overridden = overriddenIn(owner, method);
  for (const other of overridden) if (isStandIn(other.owner)) checkOverridable(method, other);
  const fits = (other: MethodSymbol): boolean =>
    erasedSignature(other) === erasedSignature(method) &&
    (isVisible(other) || !isVisible(method)) &&
    !(other.targetName === name && hasDispatcher(owner, name, false));
  return overridden.find(fits)?.targetName;
}

function methodName(method: MethodSymbol, table: SuffixTable): string {
  const { owner, name, isStatic } = method;
  const inherited = inheritedName(method);
  if (inherited) {
    ownNames(owner).instance.add(inherited);
    return inherited;
  }
  const namesakes = ancestralMethods(owner)
    .get(name)!
    .filter((other) => other.owner === owner && other.isStatic === isStatic && isVisible(other) === isVisible(method));
  if (!isVisible(method)) {
    return claimName(owner, `_${name}${namesakes.length > 1 ? suffixInClass(method, namesakes) : ""}`, isStatic);
  }
  if (method.parameters.length === 0 || isEquals(method)) {
    if (hasDispatcher(owner, name, isStatic)) {
      return claimName(owner, isEquals(method) ? "equals$Object" : `${name}$0`, isStatic);
    }
    // A static method that hides another is reached by the same name, as in Java.
    if (!isStatic || isReserved(owner, name, true)) return claimName(owner, name, isStatic);
    ownNames(owner).static.add(name);
    return name;
  }
  const suffix = isStatic ? suffixInClass(method, namesakes) : table.get(name)!.get(erasedSignature(method));
  return claimName(owner, name + suffix, isStatic);
}

/** Whether a subclass gets a method of the field's name from elsewhere, which the field would then hide. */
function meetsMethodBelow({ owner, name }: FieldSymbol): boolean {
  const hasMethod = ({ methods }: ClassSymbol): boolean =>
    methods.some((method) => !method.isStatic && (method.name === name || method.targetName === name));
  return owner.sourceSet.classes.some((heir) => inherits(heir, owner) && [...ancestorsOf(heir)].some(hasMethod));
}

/** A dependency's field keeps its name, and so does a method that an interface has named. */
function checkFieldsApart(symbol: ClassSymbol): void {
  const fields = superclassChain(symbol).flatMap((each) => (each.sourceSet.role === "dependency" ? each.fields : []));
  for (const { name, targetName, isStatic, owner } of fields) {
    if (isStatic || !methodsNamed(symbol, name).some((each) => each.targetName === targetName)) continue;
    throw new Refusal(symbol.syntax.at, `a method named like the field ${owner.name}.${name} is not supported`);
  }
}

function fieldName(field: FieldSymbol, table: SuffixTable): string {
  const { owner, name, isStatic } = field;
  // A static field is always read on its own class, so it may hide a namesake that TypeScript finds compatible.
  const hidden = superclassChain(owner)
    .slice(1)
    .flatMap(({ fields }) => fields)
    .find((other) => other.name === name && other.isStatic && other.type === field.type && !isVisible(other));
  if (hidden && isStatic && !isVisible(field)) return hidden.targetName;
  if (!isVisible(field) || needsAccessor(field)) return claimName(owner, `_${name}`, isStatic);
  const namesMethod =
    isStatic || owner.isFinal ? methodsNamed(owner, name).length > 0 : table.has(name) || meetsMethodBelow(field);
  // JavaScript lets a static property hide another, and callers expect the name that Java has.
  if (isStatic && isExposed(owner) && !namesMethod && !isReserved(owner, name, true)) return name;
  return claimName(owner, namesMethod ? `_${name}` : name, isStatic);
}

function isInCode({ nesting, enclosing }: ClassSymbol): boolean {
  return nesting === "member" ? isInCode(enclosing!) : nesting !== "top";
}

export function nameMembers(program: Program): void {
  const table: SuffixTable = new Map();
  const named = new Set<ClassSymbol>();
  const nameClass = (symbol: ClassSymbol): void => {
    if (isStandIn(symbol) || named.has(symbol)) return;
    named.add(symbol);
    for (const parent of directSupertypes(symbol)) nameClass(parent.symbol);
    for (const method of symbol.methods) {
      program.attempt(symbol, () => (method.targetName = methodName(method, table)));
    }
    for (const field of symbol.fields) field.targetName = fieldName(field, table);
    if (symbol.sourceSet.role === "output") program.attempt(symbol, () => checkFieldsApart(symbol));
    const suffixes = overloadSuffixes(symbol.constructors);
    for (const method of symbol.constructors) {
      method.targetName = claimName(symbol, symbol.targetName + suffixes.get(erasedSignature(method)), false);
    }
  };
  for (const set of sourceSetsOf(program, "dependency", "output")) {
    // A dependency's local classes are unknown, so they come last and cannot change the names of the others.
    for (const classes of [set.classes.filter((each) => !isInCode(each)), set.classes.filter(isInCode)]) {
      extendTable(table, classes);
      classes.forEach(nameClass);
    }
  }
}
