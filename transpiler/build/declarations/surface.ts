/** Which classes and members a user of the package sees. */
import { methodsNamed, ancestralMethods, overriddenIn } from "../../compiler/resolve/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "../../compiler/resolve/symbols.ts";
import { ancestorsOf, erase } from "../../compiler/resolve/types.ts";
import { isDeclarable } from "./types.ts";

export const isTranslated = (symbol: ClassSymbol): boolean => symbol.sourceSet.role !== "standIn";

export function isVisible(symbol: ClassSymbol): boolean {
  if (symbol.nesting === "top") return symbol.access === "public";
  return symbol.nesting === "member" && /public|protected/.test(symbol.access) && isVisible(symbol.enclosing!);
}

export function publicClasses(classes: readonly ClassSymbol[]): ClassSymbol[] {
  return classes
    .filter((symbol) => isTranslated(symbol) && symbol.nesting === "top" && isVisible(symbol))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The nearest superclass that has a declaration. */
export function visibleSuperclass(symbol: ClassSymbol): ClassSymbol | undefined {
  const parent = symbol.superclass?.symbol;
  if (!parent) return undefined;
  const isDeclared = isTranslated(parent) ? isVisible(parent) : isDeclarable(symbol.superclass!);
  return isDeclared ? parent : visibleSuperclass(parent);
}

/** The class, with those ancestors whose members no other declaration gives it. */
function contributors(symbol: ClassSymbol): ClassSymbol[] {
  const parents =
    symbol.form === "interface" ? symbol.interfaces.map((type) => type.symbol) : [visibleSuperclass(symbol)];
  const covered = new Set(parents.flatMap((parent) => (parent && isVisible(parent) ? [...ancestorsOf(parent)] : [])));
  return [...ancestorsOf(symbol)].filter((ancestor) => isTranslated(ancestor) && !covered.has(ancestor));
}

function typesOf(member: MethodSymbol | FieldSymbol): Type[] {
  return member.kind === "field" ? [member.type] : [member.returnType, ...member.parameters.map(({ type }) => type)];
}

export class Surface {
  constructor(private readonly removed: ReadonlySet<unknown>) {}

  private shows(member: MethodSymbol | FieldSymbol): boolean {
    const isReachable = member.access === "public" || member.access === "protected";
    return isReachable && !this.removed.has(member) && typesOf(member).map(erase).every(isDeclarable);
  }

  fields(symbol: ClassSymbol): FieldSymbol[] {
    return contributors(symbol).flatMap(({ fields }) => fields.filter((field) => field.syntax && this.shows(field)));
  }

  /** TypeScript gives all constructors one access, so protected ones show only where there is no public one. */
  constructors(symbol: ClassSymbol): MethodSymbol[] {
    const shown = symbol.constructors.filter((constructor) => this.shows(constructor));
    const open = shown.filter(({ access }) => access === "public");
    return open.length > 0 ? open : shown;
  }

  /** Overloads by name. An override hides inherited overloads in TypeScript, so each group repeats them. */
  methodGroups(symbol: ClassSymbol): MethodSymbol[][] {
    const own = contributors(symbol);
    return [...ancestralMethods(symbol).keys()]
      .flatMap((name) => {
        const shown = methodsNamed(symbol, name).filter((method) => this.shows(method));
        return [shown.filter(({ isStatic }) => isStatic), shown.filter(({ isStatic }) => !isStatic)];
      })
      .filter((group) =>
        group.some((method) => (own.includes(method.owner) && isOfUse(symbol, method)) || isContested(symbol, method)),
      );
  }
}

/** A protected method of a final class serves no one, unless TypeScript needs it to close an abstract one. */
function isOfUse(symbol: ClassSymbol, method: MethodSymbol): boolean {
  return (
    method.access === "public" || !symbol.isFinal || overriddenIn(symbol, method).some((other) => other.isAbstract)
  );
}

/** An interface has to redeclare a name for which its parents have different overloads. */
function isContested(symbol: ClassSymbol, { name }: MethodSymbol): boolean {
  const counts = symbol.interfaces.map((parent) => methodsNamed(parent.symbol, name).length);
  return symbol.form === "interface" && new Set(counts.filter(Boolean)).size > 1;
}
