/** Java types as a user of the package writes them. */
import type { ClassSymbol, ClassType, Type } from "../../compiler/resolve/symbols.ts";
import { primitiveOf, readable } from "../../compiler/resolve/types.ts";

/**
 * `argument` takes all that the dispatcher converts. `callback` and `reply` are the parameter and result of an
 * interface's method, which users implement more often than they call.
 */
export type Position = "argument" | "result" | "callback" | "reply";

type Spelling = string | (Partial<Record<Position, string>> & { readonly result: string });

const collection = (result: string): Spelling => ({ result, argument: "Iterable<#>", reply: "Iterable<#>" });
const ANY_CLASS = "Class | AnyClass";

/** `#` stands for the type arguments. The names are declared in overrides/joda/declarations/jdk.d.ts. */
export const JDK: Readonly<Record<string, Spelling>> = {
  "java.lang.Object": { result: "object", argument: "string | number | bigint | object", callback: "unknown" },
  "java.lang.String": "string",
  "java.lang.CharSequence": { result: "string", argument: "string | StringBuilder | StringBuffer" },
  "java.lang.Appendable": "Appendable",
  "java.lang.StringBuffer": "StringBuffer",
  "java.lang.StringBuilder": "StringBuilder",
  "java.lang.Number": "number | bigint",
  "java.lang.Class": { result: "Class", argument: ANY_CLASS, reply: ANY_CLASS },
  "java.lang.Throwable": "Throwable",
  "java.lang.IllegalArgumentException": "IllegalArgumentException",
  "java.math.RoundingMode": "RoundingMode",
  "java.util.Date": "Date",
  "java.util.Calendar": "Calendar",
  "java.util.GregorianCalendar": "GregorianCalendar",
  "java.util.TimeZone": "TimeZone",
  "java.util.Locale": { result: "Locale", argument: "Locale | string | Intl.Locale" },
  "java.util.Collection": collection("JavaCollection<#>"),
  "java.util.List": collection("JavaCollection<#>"),
  "java.util.Set": collection("JavaCollection<#>"),
  "java.util.Map": { result: "JavaMap<#>", argument: "MapLike<#>", reply: "MapLike<#>" },
};

/** The declarations of a user's own Java fill this, for the classes of the JDK that Joda's do not need. */
export const otherSpellings: WeakMap<ClassSymbol, (type: ClassType, position: Position) => string | undefined> =
  new WeakMap();

/** Unlike Java's, the name of a top-level class is unique in its program. */
export const declaredName = ({ enclosing, name, targetName }: ClassSymbol): string => (enclosing ? name : targetName);

export function qualifiedName(symbol: ClassSymbol): string {
  return symbol.enclosing ? `${qualifiedName(symbol.enclosing)}.${symbol.name}` : declaredName(symbol);
}

/** False for files, streams and the like, which the package does not have, and for Joda's internal classes. */
export function isDeclarable(type: Type): boolean {
  if (type.kind === "array") return isDeclarable(type.element);
  if (type.kind !== "class" || primitiveOf(type)) return true;
  const { symbol } = type;
  if (symbol.sourceSet.role === "standIn") return symbol.binaryName in JDK || otherSpellings.has(symbol);
  return symbol.access === "public" || symbol.access === "protected";
}

function primitiveText(name: string, position: Position): string {
  if (name === "long") return position === "argument" || position === "callback" ? "number | bigint" : "Long";
  if (name === "char") return position === "argument" ? "string" : "number";
  return name === "boolean" || name === "void" ? name : "number";
}

/** The one method of an interface that a function can stand for. */
function soleMethod({ form, methods, interfaces }: ClassSymbol): string | undefined {
  const names = new Set(methods.filter(({ isAbstract }) => isAbstract).map(({ name }) => name));
  return form === "interface" && interfaces.length === 0 && names.size === 1 ? [...names][0] : undefined;
}

function classText(type: ClassType, position: Position): string {
  const other = otherSpellings.get(type.symbol)?.(type, position);
  if (other) return other;
  const spelling = JDK[type.symbol.binaryName];
  if (!spelling) {
    const name = qualifiedName(type.symbol);
    const method = position === "argument" && soleMethod(type.symbol);
    return method ? `${name} | ${name}["${method}"]` : name;
  }
  const text = typeof spelling === "string" ? spelling : (spelling[position] ?? spelling.result);
  const args = type.symbol.typeParameters.map((_, i) => (type.args[i] ? typeText(type.args[i], "result") : "unknown"));
  return text.replace("#", args.join(", "));
}

export function typeText(type: Type, position: Position): string {
  const primitive = primitiveOf(type);
  if (primitive) return primitiveText(primitive.name, position);
  switch (type.kind) {
    case "class":
      return classText(type, position);
    case "array": {
      const element = typeText(type.element, position).replace(/.* .*/, "($&)");
      return `${position === "argument" ? "readonly " : ""}${element}[]`;
    }
    case "variable":
      return typeText(type.bounds[0], position);
    case "wildcard":
      return typeText(readable(type), position);
    default:
      return "null";
  }
}
