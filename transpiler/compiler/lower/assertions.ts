/**
 * Adds a type assertion where Java allows what TypeScript's view of the types does not: a `string` is no
 * `CharSequence` there, and two unrelated classes cannot be compared.
 */
import { overriddenIn } from "../resolve/members.ts";
import type { ClassSymbol, MethodSymbol, Type } from "../resolve/symbols.ts";
import type { Expression, MethodMember, NodeOf, TreeNode } from "../resolve/tree.ts";
import { OBJECT, classType, erase, isClass, isSubtype, mentions } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { UNKNOWN, assertType, targetType } from "./build.ts";
import { forEachMember, isStandIn } from "./pass.ts";

const isBounded = ({ bounds }: ClassSymbol["typeParameters"][number]): boolean => !isClass(bounds[0], OBJECT);

/** Whether values of the type are JavaScript's own, and so implement no interface. */
export function isNative(type: Type): boolean {
  return type.kind === "array" || (type.kind === "class" && type.symbol.syntax.standIn?.nativeType !== undefined);
}

function isAssignable(from: Type, to: Type): boolean {
  if (to.kind === "primitive" || from.kind === "null" || isClass(to, OBJECT)) return true;
  if (to.kind === "array") return from.kind === "array" && isAssignable(from.element, to.element);
  if (to.kind !== "class" || (from.kind === "class" && from.symbol === to.symbol)) return true;
  const hasBoundedParameter = isStandIn(to.symbol) && to.symbol.typeParameters.some(isBounded);
  return !isNative(from) && !hasBoundedParameter && isSubtype(from, to);
}

/** The erased type that the expression has in TypeScript, where a check that Java skips leaves it wider. */
function targetTypeOf(value: Expression): Type {
  if (value.kind === "call" && value.method.kind === "method") return erase(value.method.returnType);
  if (value.kind === "assign") return targetTypeOf(value.value);
  return erase(value.kind === "field" ? value.field.type : value.type);
}

function fit(value: Expression, to: Type): Expression {
  if (value.type.kind === "primitive") return value;
  return isAssignable(targetTypeOf(value), erase(to)) ? value : assertType(assertType(value, UNKNOWN), to);
}

const hasFixedArgument = (type: Type): boolean =>
  type.kind === "class" && type.args.some((arg) => arg.kind === "class" && !isClass(arg, OBJECT));

/** An erased argument fits neither a stand-in's bounded type parameter nor its `List<String>`. */
function fitArguments(method: MethodSymbol, args: Expression[]): Expression[] {
  const bounded = isStandIn(method.owner)
    ? [...method.owner.typeParameters, ...method.typeParameters].filter(isBounded)
    : [];
  return args.map((arg, i) => {
    const { type } = method.parameters[i];
    return mentions(type, bounded) || (isStandIn(method.owner) && hasFixedArgument(type))
      ? assertType(arg, targetType("never"))
      : fit(arg, type);
  });
}

/** A member of a second bound, or of another part of an intersection, is not in the erased type. */
function fitReceiver(node: NodeOf<"call" | "field">): void {
  const { owner, isStatic } = node.kind === "call" ? node.method : node.field;
  if (isStatic || !node.receiver || isSubtype(erase(node.receiver.type), classType(owner))) return;
  node.receiver = assertType(assertType(node.receiver, UNKNOWN), classType(owner));
}

function addAssertions(node: TreeNode, result: Type | undefined): TreeNode | undefined {
  if (node.kind === "call" || node.kind === "field") fitReceiver(node);
  switch (node.kind) {
    case "call":
    case "new":
    case "preparation":
      node.args = fitArguments(node.method, node.args);
      break;
    case "declare":
      node.value &&= fit(node.value, node.symbol.type);
      break;
    case "assign":
      node.value = fit(node.value, targetTypeOf(node.target));
      break;
    case "store":
      node.value = fit(node.value, node.type);
      break;
    case "return":
      if (result) node.value &&= fit(node.value, result);
      break;
    case "conditional":
      [node.whenTrue, node.whenFalse] = [fit(node.whenTrue, node.type), fit(node.whenFalse, node.type)];
      break;
    case "arrayLiteral":
      if (node.type.kind === "array")
        node.elements = node.elements.map((each) =>
          fit(each, (node.type as typeof node.type & { kind: "array" }).element),
        );
      break;
    case "cast":
      if (node.reason !== "upcast") break;
      return node.operand.kind === "literal" && node.operand.value === null
        ? assertType(node.operand, node.type)
        : upcast(node.operand, node.type);
    case "instanceof":
      if (isNative(erase(node.operand.type)) || node.operand.type.kind === "null")
        node.operand = assertType(node.operand, UNKNOWN);
      break;
    case "binary": {
      const [left, right] = [targetTypeOf(node.left), targetTypeOf(node.right)];
      if (!isAssignable(left, right) && !isAssignable(right, left)) node.left = assertType(node.left, UNKNOWN);
    }
  }
  return undefined;
}

/** An argument's upcast has chosen the overload, which the method's name now does. */
const withoutUpcast = (arg: Expression): Expression =>
  arg.kind === "cast" && arg.reason === "upcast" ? arg.operand : arg;

function upcast(operand: Expression, to: Type): Expression {
  const fitted = fit(operand, to);
  const isSame = fitted !== operand || isSubtype(to, operand.type);
  return isSame ? fitted : assertType(operand, to);
}

/**
 * A type that an overridden method promises and the erased result does not show: the `CharSequence` that a `String`
 * is, or the `Function<T, V>` of a stand-in's generic method.
 */
function promisedResult({ symbol }: MethodMember): Type | undefined {
  const result = erase(symbol.returnType);
  const isGeneric = result.kind === "class" && isStandIn(result.symbol) && result.symbol.typeParameters.length > 0;
  if (!isNative(result) && !isGeneric) return undefined;
  return overriddenIn(symbol.owner, symbol).find(({ owner, returnType, typeParameters }) =>
    isGeneric ? isStandIn(owner) && mentions(returnType, typeParameters) : !isAssignable(result, erase(returnType)),
  )?.returnType;
}

export const assertTypes = forEachMember((member) => {
  const isMethod = member.kind === "method" && member.symbol.kind === "method";
  const results: (Type | undefined)[] = [isMethod ? member.symbol.returnType : undefined];
  const promised = isMethod ? (member.alsoReturns = promisedResult(member)) : undefined;
  rewriteMember(
    member,
    (node) => {
      if (node.kind === "lambda" || node.kind === "arrow") results.pop();
      if (node.kind === "return" && promised && results.length === 1) {
        return { ...node, value: assertType(node.value!, targetType("never")) };
      }
      return addAssertions(node, results.at(-1));
    },
    (node) => {
      if (node.kind === "call" || node.kind === "new") node.args = node.args.map(withoutUpcast);
      if (node.kind === "lambda") results.push(undefined);
      if (node.kind === "arrow") results.push(node.type);
    },
  );
});
