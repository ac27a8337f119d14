/**
 * Names the members of a dependency that is a built package. There the body of an overload has a short name, which the
 * package tells, so `plus$long` becomes the computed name `[$overload.plus$long]` in calls and overrides alike.
 */
import { overriddenIn } from "../../resolve/members.ts";
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.ts";
import { ancestorsOf } from "../../resolve/types.ts";
import { isExported, isExposed, isKept, isVisible } from "../face/api.ts";
import { sourceSetsOf } from "../names/classes.ts";
import { isStandIn } from "../pass.ts";

/** What the output calls the package's module of names. */
export const OVERLOADS = "$overload";

export const brandOf = (symbol: ClassSymbol): string => `$${symbol.targetName}`;

export const isInDependency = (symbol: ClassSymbol): boolean => symbol.sourceSet.role === "dependency";

const dependencyClasses = (program: Program): ClassSymbol[] =>
  sourceSetsOf(program, "dependency").flatMap(({ classes }) => classes);

/** Whether the built package is sure to have it. */
export function isShipped(symbol: ClassSymbol | FieldSymbol | MethodSymbol): boolean {
  if (symbol.kind === "class") return isExported(symbol);
  const isReached = symbol.kind === "constructor" || symbol.isStatic ? isExported : isExposed;
  return isVisible(symbol) && isKept(symbol) && isReached(symbol.owner);
}

/** The package initialises its own classes, behind its getters, and only it knows which constructors do nothing. */
export function hidePackagedCode(program: Program): void {
  for (const { syntax, fields, constructors } of dependencyClasses(program)) {
    syntax.members = syntax.members.filter(({ kind }) => kind !== "initializer");
    for (const member of [...fields, ...constructors]) if (isKept(member)) program.treatments.set(member, "replace");
  }
}

/** The nearest class of the dependency or the stand-ins that gave the method its name. */
function originOf(method: MethodSymbol): ClassSymbol | undefined {
  const owners = overriddenIn(method.owner, method)
    .filter(({ targetName }) => targetName === method.targetName)
    .map(({ owner }) => owner);
  return owners.find(isStandIn) ?? [method.owner, ...owners].find(isInDependency);
}

const computed = (name: string): string => (/^_|\$/.test(name) ? `[${OVERLOADS}.${name}]` : name);

export function namePackagedMembers(program: Program): void {
  const classes = [...program.classes.values()].filter((symbol) => [...ancestorsOf(symbol)].some(isInDependency));
  const members = classes.flatMap((symbol) => [
    ...(isInDependency(symbol) ? [...symbol.fields, ...symbol.constructors] : []),
    ...symbol.methods.filter((method) => {
      const origin = originOf(method);
      return origin && isInDependency(origin);
    }),
  ]);
  for (const member of members) member.targetName = computed(member.targetName);
}

/** Names the brands of the package's interfaces, and its nested classes, which it has as `Outer.Inner`. */
export function namePackagedTypes(program: Program): void {
  const classes = dependencyClasses(program);
  const brands = new Set(classes.filter(({ form }) => form === "interface").map(brandOf));
  for (const member of [...program.bodies.values()].flatMap(({ members }) => members)) {
    if (member.kind === "support" && brands.has(member.name)) member.name = computed(member.name);
  }
  for (const symbol of classes) {
    if (symbol.enclosing && isExported(symbol)) symbol.targetName = `${symbol.enclosing.targetName}.${symbol.name}`;
  }
}
