/** The declarations of classes and interfaces. */
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { ancestorsOf, OBJECT } from "../../compiler/resolve/types.ts";
import type { AppliedOverride } from "../../patch/match.ts";
import { docOf, fieldText, groupText } from "./members.ts";
import type { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import { isTranslated, isVisible, type Surface, visibleSuperclass } from "./surface.ts";
import { declaredName, qualifiedName, typeText } from "./types.ts";

export interface Sources {
  readonly surface: Surface;
  readonly nullness: Nullness;
  readonly overrides: readonly AppliedOverride[];
  /** Whether subclassing.ts declares the protected methods again. */
  readonly hasOptionalProtected?: boolean;
}

export function block(head: string, members: readonly string[]): string {
  return `${head} {\n${members.join("\n").replace(/^(?=.)/gm, "  ")}\n}`;
}

/** Those that the declaration must name: not the ones it has through another. */
function interfacesOf(symbol: ClassSymbol): ClassSymbol[] {
  const all = [...ancestorsOf(symbol)].filter(
    (each) => each !== symbol && each.form === "interface" && isTranslated(each) && isVisible(each),
  );
  const parents = [...all, visibleSuperclass(symbol) ?? []].flat();
  return all.filter((each) => !parents.some((parent) => parent !== each && ancestorsOf(parent).has(each)));
}

function heritage(symbol: ClassSymbol): string {
  const interfaces = interfacesOf(symbol).map(qualifiedName);
  const comparable = symbol.interfaces.find((type) => type.symbol.binaryName === "java.lang.Comparable");
  if (symbol.form === "interface") {
    if (comparable) interfaces.push(`Comparable<${typeText(comparable.args[0], "result")}>`);
    return interfaces.length > 0 ? ` extends ${interfaces.join(", ")}` : "";
  }
  const parent = visibleSuperclass(symbol)!;
  const parentName = parent.binaryName === OBJECT ? "JavaObject" : qualifiedName(parent);
  return ` extends ${parentName}${interfaces.length > 0 ? ` implements ${interfaces.join(", ")}` : ""}`;
}

function constructorsText(symbol: ClassSymbol, { surface, nullness }: Sources): string[] {
  const constructors = surface.constructors(symbol);
  if (constructors.length > 0) return groupText(symbol, constructors, nullness);
  // A private constructor would stop the declarations of Joda's own subclasses.
  return [symbol.isFinal ? "private constructor();" : "protected constructor(none: never);"];
}

/** The mark follows the summary of each overload. */
function markedAsAdded(declaration: string): string {
  const mark = "\n *\n * An addition of joda-time-ts: Joda-Time does not have it.";
  return declaration
    .replace(/^ +\*/gm, " *")
    .replace(
      /\/\*\*\s*(?:\* )?([^]*?)(\s*\n *\* @[^]*?)?\s*\*\//g,
      (_, summary, tags = "") => `/**\n * ${summary}${mark}${tags}\n */`,
    );
}

export function classText(symbol: ClassSymbol, sources: Sources): string {
  const { surface, nullness, overrides, hasOptionalProtected } = sources;
  const isInterface = symbol.form === "interface";
  const prefix = symbol.enclosing ? "" : "export declare ";
  const members = [
    ...(isInterface ? [] : [...surface.fields(symbol).map(fieldText), ...constructorsText(symbol, sources)]),
    ...surface.methodGroups(symbol).flatMap((group) => groupText(symbol, group, nullness, hasOptionalProtected)),
    ...overrides.flatMap(({ owner, declaration }) =>
      owner === symbol && declaration ? [markedAsAdded(declaration)] : [],
    ),
  ];
  const keyword = isInterface ? "interface" : symbol.isAbstract ? "abstract class" : "class";
  const parts = [
    ...docOf(symbol.syntax),
    block(`${prefix}${keyword} ${declaredName(symbol)}${heritage(symbol)}`, members),
  ];
  if (isInterface) parts.push(`${prefix}const ${declaredName(symbol)}: InterfaceValue<${declaredName(symbol)}>;`);
  const nested = [...symbol.memberClasses.values()].filter(isVisible).map((each) => classText(each, sources));
  if (nested.length > 0) parts.push(block(`${prefix}namespace ${declaredName(symbol)}`, nested));
  return parts.join("\n");
}
