/** Prints types, erased as on the JVM: generated code checks a generic value where Java's bytecode does. */
import type { ClassSymbol, Type } from "../resolve/symbols.ts";
import type { TargetType } from "../resolve/tree.ts";
import { OBJECT, erase, isClass } from "../resolve/types.ts";
import type { Imports } from "./imports.ts";

/** A stand-in keeps its type parameters. `heir` is the class that extends it, as in `Enum<Color>`. */
export function typeArguments(
  { syntax, typeParameters }: ClassSymbol,
  heir?: ClassSymbol,
  open: string = "unknown",
): string {
  if (!syntax.standIn || typeParameters.length === 0) return "";
  const args = typeParameters.map(({ bounds }) => (isClass(bounds[0], OBJECT) ? open : (heir?.targetName ?? "never")));
  return `<${args.join(", ")}>`;
}

/** `open` stands for each type argument that has no bound. */
export function printType(declared: Type | TargetType, imports: Imports, open?: string): string {
  if (declared.kind === "target") {
    if (declared.uses) imports.runtime(declared.uses, false);
    return declared.text;
  }
  const type = erase(declared);
  if (type.kind === "array") return `${printType(type.element, imports)}[]`;
  if (type.kind === "primitive") {
    return type.name === "boolean" || type.name === "void" ? type.name : imports.runtime(type.name, false);
  }
  if (type.kind !== "class" || isClass(type, OBJECT)) return "unknown";
  return (
    type.symbol.syntax.standIn?.nativeType ??
    imports.class(type.symbol, false) + typeArguments(type.symbol, undefined, open)
  );
}
