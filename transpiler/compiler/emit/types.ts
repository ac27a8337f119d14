/** Prints types. Whatever they say, generated code checks a generic value where Java's bytecode does. */
import { shownArguments } from "../lower/shown-types.ts";
import type { ClassType, Type } from "../resolve/symbols.ts";
import type { TargetType } from "../resolve/tree.ts";
import { OBJECT, erase, isClass } from "../resolve/types.ts";
import type { Imports } from "./imports.ts";

export function typeArguments(type: ClassType, imports: Imports): string {
  const args = shownArguments(type).map((arg) => (arg ? printType(arg, imports) : "any"));
  return args.length > 0 ? `<${args.join(", ")}>` : "";
}

export function printType(type: Type | TargetType, imports: Imports): string {
  switch (type.kind) {
    case "target":
      if (type.uses) imports.runtime(type.uses, false);
      return type.text;
    case "array":
      return `${printType(type.element, imports)}[]`;
    case "primitive":
      return type.name === "boolean" || type.name === "void" ? type.name : imports.runtime(type.name, false);
    case "variable":
    case "wildcard":
      return printType(erase(type), imports);
    case "null":
      return "unknown";
    case "class":
      if (isClass(type, OBJECT)) return "unknown";
      return type.symbol.syntax.standIn?.nativeType ?? imports.class(type.symbol, false) + typeArguments(type, imports);
  }
}
