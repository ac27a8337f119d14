/**
 * How Java's types appear in TypeScript. A stand-in has Java's type arguments, or `any` for one that TypeScript cannot
 * follow. Generated classes are erased, as on the JVM.
 */
import type { ClassSymbol, ClassType, Type } from "../resolve/symbols.ts";
import { OBJECT, ancestorsOf, erase, isClass, isGeneric, readable } from "../resolve/types.ts";
import { isStandIn } from "./pass.ts";

const SUPERTYPES_OF_NATIVES = new Set([
  OBJECT,
  "java.io.Serializable",
  "java.lang.CharSequence",
  "java.lang.Cloneable",
  "java.lang.Comparable",
]);

/** Whether values of the type are JavaScript's own, and so implement no interface. */
export function isNative(type: Type): boolean {
  return type.kind === "array" || (type.kind === "class" && type.symbol.syntax.standIn?.nativeType !== undefined);
}

export function mayBeNative(type: Type): boolean {
  const erased = erase(type);
  return isNative(erased) || (erased.kind === "class" && SUPERTYPES_OF_NATIVES.has(erased.symbol.binaryName));
}

export const isBounded = ({ bounds }: ClassSymbol["typeParameters"][number]): boolean => !isClass(bounds[0], OBJECT);

function isShowable(type: Type): boolean {
  if (type.kind === "array") return type.element.kind === "primitive" || isShowable(type.element);
  return type.kind === "class" && !type.also && (isNative(type) || isClass(type, OBJECT) || !mayBeNative(type));
}

/** Whether a stand-in's signature has an argument such as `CharSequence`, which to TypeScript no string is. */
export const excludesNatives = (type: Type): boolean =>
  type.kind === "class" && type.args.some((arg) => (arg.kind === "class" && !isShowable(arg)) || excludesNatives(arg));

/** One for each type parameter that the class has in TypeScript. Nothing stands for `any`. */
export function shownArguments({ symbol, args }: ClassType): (Type | undefined)[] {
  if (!isStandIn(symbol)) return [];
  return symbol.typeParameters.map((parameter, i) => {
    const arg: Type | undefined = args[i];
    if (!arg || (arg.kind === "wildcard" && arg.lower)) return undefined;
    const shown = readable(arg);
    return isShowable(shown) && !(isBounded(parameter) && mayBeNative(shown)) ? shown : undefined;
  });
}

/** Whether erasure leaves the class with `unknown` where its supertypes' arguments promise more. */
export const hasErasedMembers = (symbol: ClassSymbol): boolean =>
  [...ancestorsOf(symbol)].some((each) => !isStandIn(each) && isGeneric(each));
