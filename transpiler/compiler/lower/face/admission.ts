/** Which values a dispatcher takes inline for one parameter, and what it passes on. The runtime takes the same. */
import type { MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression } from "../../resolve/tree.ts";
import { BOOLEAN, INT, LONG, OBJECT, erase, isClass, isString } from "../../resolve/types.ts";
import { isNative } from "../assertions.ts";
import { anyOf, classValue, global, helper, infix, isInstance, literal, nullLiteral, prefix } from "../build.ts";
import { isStandIn } from "../pass.ts";

export interface Admission {
  readonly test: Expression;
  readonly value: Expression;
}

const hasType = (value: Expression, name: string): Expression => infix(prefix("typeof ", value), "===", literal(name));
const isJdkInterface = (type: Type): boolean =>
  type.kind === "class" && isStandIn(type.symbol) && type.symbol.form === "interface";

function hasStatic(type: Type, name: "$from" | "$isOptional"): boolean {
  if (isClass(type, "java.util.Locale")) return true;
  return type.kind === "class" && !!type.symbol.sourceSet.isAdded?.(type.symbol.binaryName, name);
}

/** Whether a value of the type may be given by its name. */
export const isNamed = (type: Type): boolean => hasStatic(type, "$from");

/** Whether `undefined` stands for null. */
export const isOptional = (type: Type): boolean => hasStatic(type, "$isOptional");

/** Whether an overload takes text or any object in this place, which then is no place for a name or `undefined`. */
export function isOpenPlace(overloads: readonly MethodSymbol[], { parameters }: MethodSymbol, index: number): boolean {
  return overloads
    .filter((other) => other.parameters.length === parameters.length)
    .map((other) => erase(other.parameters[index].type))
    .some((type) => isString(type) || isClass(type, OBJECT) || isJdkInterface(type));
}

function exactTest(value: Expression, type: Type): Expression | undefined {
  if (type === INT) return helper("isInt", [value]);
  if (type === LONG) return helper("isLong", [value]);
  if (type === BOOLEAN) return hasType(value, "boolean");
  if (isString(type)) return hasType(value, "string");
  if (isClass(type, OBJECT)) return helper("isObject", [value]);
  if (isClass(type, "java.util.Date")) return infix(value, "instanceof", global("Date"));
  return type.kind !== "class" || isNative(type) || isJdkInterface(type) ? undefined : isInstance(value, type.symbol);
}

/** Nothing, for a type that only the runtime can convert. */
export function admit(given: Expression, type: Type, takesNull: boolean, isOpen: boolean): Admission | undefined {
  const exact = exactTest(given, type);
  if (!exact) return undefined;
  const or = (test: Expression, value: Expression): Admission => ({ test: anyOf([exact, test]), value });
  if (type === LONG) return { test: exact, value: helper("asLong", [given]) };
  if (type.kind === "class" && !isOpen && isNamed(type)) {
    const test = takesNull && isOptional(type) ? helper("isTextOrAbsent", [given]) : hasType(given, "string");
    return or(test, helper("named", [given, classValue(type.symbol)]));
  }
  if (!takesNull) return { test: exact, value: given };
  if (!isOpen && isOptional(type)) return or(helper("isAbsent", [given]), helper("orNull", [given]));
  return or(infix(given, "===", nullLiteral()), { kind: "postfix", type, operator: "!", operand: given });
}
