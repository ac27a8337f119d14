/** Which classes have static state to initialise. It is read off declarations, so it holds for a dependency too. */
import type * as Syntax from "../parse/syntax.ts";
import type { ClassSymbol, FieldSymbol, Type } from "../resolve/symbols.ts";
import { ancestorsOf, isString, superclassChain } from "../resolve/types.ts";
import { constantOf } from "../resolve/variables.ts";
import { isVisible } from "./face/api.ts";
import { STATIC_MEMBERS } from "./names/reserved.ts";
import { isStandIn, memoize, programOf } from "./pass.ts";

function isLiteral(syntax: Syntax.Expression, type: Type): boolean {
  if (syntax.kind === "newArray") return syntax.initializer !== undefined && isLiteral(syntax.initializer, type);
  if (syntax.kind === "arrayInitializer") {
    return type.kind === "array" && syntax.elements.every((element) => isLiteral(element, type.element));
  }
  if (syntax.kind === "unary") return isLiteral(syntax.operand, type);
  return syntax.kind === "literal" && (syntax.type === "null" || type.kind === "primitive" || isString(type));
}

/** Whether the field has its value from the start. */
export function isPreset(field: FieldSymbol): boolean {
  const treatment = programOf(field.owner).treatments.get(field) ?? "translate";
  if (treatment !== "translate" || constantOf(field) !== undefined) return true;
  return field.syntax?.kind === "field" && !field.syntax.initializer;
}

/** Whether another class's initialiser runs between the start of this one's initialisation and its first field. */
const followsOthers = (symbol: ClassSymbol): boolean =>
  interfacesToInitialize(symbol).length > 0 || superclassChain(symbol).slice(1).some(hasInitializer);

/**
 * The static fields and blocks whose code must wait for the class's first use. A literal may come early if no code can
 * run before it.
 */
export const deferredMembers = memoize((symbol: ClassSymbol): ReadonlySet<Syntax.Member> => {
  const deferred = new Set<Syntax.Member>();
  const fields = new Map<unknown, FieldSymbol>(symbol.fields.map((field) => [field.syntax, field]));
  for (const member of isStandIn(symbol) ? [] : symbol.syntax.members) {
    const field = fields.get(member);
    if (member.kind === "initializer" && member.modifiers.includes("static")) deferred.add(member);
    if (!field?.isStatic || isPreset(field)) continue;
    const isFirstLiteral = deferred.size === 0 && member.kind === "field" && isLiteral(member.initializer!, field.type);
    if (!isFirstLiteral || followsOthers(symbol)) deferred.add(member);
  }
  return deferred;
});

/** Java initialises these interfaces together with a class that implements them. */
export function interfacesToInitialize(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.form === "interface") return [];
  const inherited = symbol.superclass ? ancestorsOf(symbol.superclass.symbol) : undefined;
  return [...ancestorsOf(symbol)].filter(
    (each) =>
      each.form === "interface" &&
      !inherited?.has(each) &&
      deferredMembers(each).size > 0 &&
      each.methods.some((method) => !method.isAbstract && !method.isStatic),
  );
}

export const hasInitializer = memoize(
  (symbol: ClassSymbol): boolean => deferredMembers(symbol).size > 0 || interfacesToInitialize(symbol).length > 0,
);

/** The nearest class with an initialiser, which runs those above it. */
export const classToInitialize = (symbol: ClassSymbol): ClassSymbol | undefined =>
  superclassChain(symbol).find(hasInitializer);

/** Whether an accessor under the field's Java name would meet a static member of the class or its superclasses. */
export function isNameTaken({ owner, name }: FieldSymbol): boolean {
  const hasNamesake = ({ methods, memberClasses }: ClassSymbol): boolean =>
    memberClasses.has(name) || methods.some((method) => method.isStatic && method.name === name);
  return STATIC_MEMBERS.has(name) || name in Function.prototype || superclassChain(owner).some(hasNamesake);
}

/** Whether the field's Java name is a getter that initialises its class. */
export function needsAccessor(field: FieldSymbol): boolean {
  const { owner, isStatic } = field;
  return (
    isStatic && isVisible(field) && hasInitializer(owner) && constantOf(field) === undefined && !isNameTaken(field)
  );
}
