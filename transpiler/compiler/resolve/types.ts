/** The algebra of types. Subtyping works on erasures: javac has already checked the type arguments. */
import type { PrimitiveName } from "../parse/syntax.ts";
import type { ArrayType, ClassSymbol, ClassType, PrimitiveType, Type, TypeVariable } from "./symbols.ts";

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

/** One object for each, so that `===` compares them. */
export const PRIMITIVES: Record<PrimitiveName, PrimitiveType> = {
  boolean: primitive("boolean"),
  byte: primitive("byte"),
  short: primitive("short"),
  char: primitive("char"),
  int: primitive("int"),
  long: primitive("long"),
  float: primitive("float"),
  double: primitive("double"),
  void: primitive("void"),
};
export const {
  boolean: BOOLEAN,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
  void: VOID,
} = PRIMITIVES;
export const NULL: Type = { kind: "null" };

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";

export const BOX_NAMES: Record<PrimitiveName, string> = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  short: "java.lang.Short",
  char: "java.lang.Character",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
  void: "java.lang.Void",
};
const UNBOXED = new Map(
  Object.values(PRIMITIVES)
    .filter((type) => type !== VOID)
    .map((type) => [BOX_NAMES[type.name], type]),
);
const NUMERIC_RANK: Partial<Record<PrimitiveName, number>> = {
  byte: 1,
  short: 2,
  char: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
};
const ARRAY_SUPERTYPES = new Set([OBJECT, "java.lang.Cloneable", "java.io.Serializable"]);

export type Bindings = Map<TypeVariable, Type>;

export const classType = (symbol: ClassSymbol, args: readonly Type[] = []): ClassType => ({
  kind: "class",
  symbol,
  args,
});
export const arrayOf = (element: Type): ArrayType => ({ kind: "array", element });

/** Whether the class is inner to one whose type parameters it can use. */
export const hasGenericOuter = (symbol: ClassSymbol): boolean => symbol.isInner && isGeneric(symbol.enclosing!);
export const isGeneric = (symbol: ClassSymbol): boolean => symbol.typeParameters.length > 0 || hasGenericOuter(symbol);

/** The type of `this` inside the class. */
export function ownType(symbol: ClassSymbol): ClassType {
  const type = classType(symbol, symbol.typeParameters);
  return hasGenericOuter(symbol) ? { ...type, outer: ownType(symbol.enclosing!) } : type;
}

export const isClass = (type: Type, binaryName: string): boolean =>
  type.kind === "class" && type.symbol.binaryName === binaryName;
export const isOpen = (type: Type): boolean => type.kind === "class" && type.isOpen === true;
export const isString = (type: Type): boolean => isClass(erase(type), STRING);
export const isRaw = (type: ClassType): boolean =>
  type.args.length < type.symbol.typeParameters.length || (type.outer !== undefined && isRaw(type.outer));
export const isNumeric = (type: Type): boolean => type.kind === "primitive" && type.name in NUMERIC_RANK;
export const isFloating = (type: Type): boolean => type === FLOAT || type === DOUBLE;
export const isIntegral = (type: Type): boolean => isNumeric(type) && !isFloating(type);

/** The primitive that the type is or boxes. */
export function primitiveOf(type: Type): PrimitiveType | undefined {
  const erased = erase(type);
  if (erased.kind === "primitive") return erased;
  return erased.kind === "class" ? UNBOXED.get(erased.symbol.binaryName) : undefined;
}

export function erase(type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.args.length === 0 && !type.outer && !type.also ? type : classType(type.symbol);
    case "array":
      return arrayOf(erase(type.element));
    case "variable":
      return erase(type.bounds[0]);
    case "wildcard":
      return erase(type.upper);
    default:
      return type;
  }
}

export function substitute(type: Type, bindings: ReadonlyMap<TypeVariable, Type>): Type {
  if (bindings.size === 0) return type;
  switch (type.kind) {
    case "variable":
      return bindings.get(type) ?? type;
    case "array":
      return arrayOf(readable(substitute(type.element, bindings)));
    case "class": {
      if (type.args.length === 0 && !type.outer) return type;
      const outer = type.outer && (substitute(type.outer, bindings) as ClassType);
      return { ...type, args: type.args.map((arg) => substitute(arg, bindings)), outer };
    }
    case "wildcard": {
      const lower = type.lower && writable(substitute(type.lower, bindings));
      return { kind: "wildcard", upper: readable(substitute(type.upper, bindings)), lower };
    }
    default:
      return type;
  }
}

/** What can be taken out of a slot of this type. */
export const readable = (type: Type): Type => (type.kind === "wildcard" ? type.upper : type);
/** What can be put into a slot of this type. */
export const writable = (type: Type): Type => (type.kind === "wildcard" ? (type.lower ?? type.upper) : type);

export function bindingsOf({ symbol, args, outer }: ClassType): Bindings {
  const bindings: Bindings = outer ? bindingsOf(outer) : new Map();
  args.forEach((arg, i) => {
    const parameter = symbol.typeParameters[i];
    const isUnbounded = arg.kind === "wildcard" && isClass(arg.upper, OBJECT);
    bindings.set(parameter, isUnbounded ? { ...arg, upper: erase(parameter) } : arg);
  });
  return bindings;
}

export function mentions(type: Type, variables: readonly TypeVariable[]): boolean {
  switch (type.kind) {
    case "variable":
      return variables.includes(type);
    case "array":
      return mentions(type.element, variables);
    case "class":
      return type.args.some((arg) => mentions(arg, variables)) || (!!type.outer && mentions(type.outer, variables));
    case "wildcard":
      return mentions(type.lower ?? type.upper, variables);
    default:
      return false;
  }
}

export const directSupertypes = (symbol: ClassSymbol): readonly ClassType[] =>
  symbol.superclass ? [symbol.superclass, ...symbol.interfaces] : symbol.interfaces;

/** The class, then its superclasses. */
export function superclassChain(symbol: ClassSymbol): ClassSymbol[] {
  return symbol.superclass ? [symbol, ...superclassChain(symbol.superclass.symbol)] : [symbol];
}

const ancestorCache = new WeakMap<ClassSymbol, Set<ClassSymbol>>();

/** The class, its superclasses, then all their interfaces. */
export function ancestorsOf(symbol: ClassSymbol): ReadonlySet<ClassSymbol> {
  let ancestors = ancestorCache.get(symbol);
  if (!ancestors) {
    const inherited = directSupertypes(symbol).flatMap((parent) => [...ancestorsOf(parent.symbol)]);
    ancestors = new Set([...superclassChain(symbol), ...inherited]);
    ancestorCache.set(symbol, ancestors);
  }
  return ancestors;
}

export const inherits = (symbol: ClassSymbol, ancestor: ClassSymbol): boolean =>
  ancestor.binaryName === OBJECT || ancestorsOf(symbol).has(ancestor);

/** `type` seen as the class `ancestor`, with that class's type arguments. */
export function asSuper(type: Type, ancestor: ClassSymbol): ClassType | undefined {
  if (type.kind === "wildcard") return asSuper(type.upper, ancestor);
  if (type.kind === "variable") return type.bounds.map((bound) => asSuper(bound, ancestor)).find(Boolean);
  if (type.kind !== "class") return undefined;
  if (!inherits(type.symbol, ancestor)) return type.also?.map((part) => asSuper(part, ancestor)).find(Boolean);
  if (type.symbol === ancestor) return type;
  if (isRaw(type) || !isGeneric(ancestor)) return classType(ancestor);
  const parent = directSupertypes(type.symbol).find((candidate) => inherits(candidate.symbol, ancestor))!;
  return asSuper(substitute(parent, bindingsOf(type)), ancestor);
}

/** Among primitives, this is widening. */
export function isSubtype(type: Type, ancestor: Type): boolean {
  if (type === ancestor) return true;
  if (type.kind === "primitive" || ancestor.kind === "primitive") {
    if (type.kind !== "primitive" || ancestor.kind !== "primitive" || ancestor === CHAR) return false;
    return (NUMERIC_RANK[type.name] ?? Infinity) < (NUMERIC_RANK[ancestor.name] ?? 0);
  }
  if (type.kind === "null") return true;
  if (type.kind === "variable") return type.bounds.some((bound) => isSubtype(bound, ancestor));
  if (type.kind === "wildcard") return isSubtype(type.upper, ancestor);
  const wanted = erase(ancestor);
  if (type.kind === "class") {
    if (wanted.kind !== "class") return false;
    return inherits(type.symbol, wanted.symbol) || (type.also ?? []).some((part) => isSubtype(part, wanted));
  }
  if (wanted.kind !== "array") return wanted.kind === "class" && ARRAY_SUPERTYPES.has(wanted.symbol.binaryName);
  return type.element.kind === "primitive" ? type.element === wanted.element : isSubtype(type.element, wanted.element);
}

/** Binary numeric promotion, or unary with one argument. */
export function promote(a: Type, b: Type = INT): PrimitiveType {
  return [DOUBLE, FLOAT, LONG].find((wide) => a === wide || b === wide) ?? INT;
}

/** Equal for equal erasures. */
export function erasureKey(type: Type): string {
  const erased = erase(type);
  if (erased.kind === "array") return `${erasureKey(erased.element)}[]`;
  return erased.kind === "class" ? erased.symbol.binaryName : describe(erased);
}

/** The type as a Java programmer would write it, without type arguments. */
export function describe(type: Type): string {
  switch (type.kind) {
    case "class":
      return type.symbol.name || type.symbol.binaryName;
    case "array":
      return `${describe(type.element)}[]`;
    case "wildcard":
      return "?";
    case "null":
      return "null";
    default:
      return type.name;
  }
}
