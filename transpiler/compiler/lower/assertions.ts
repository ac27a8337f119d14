/**
 * Adds a type assertion where Java allows what TypeScript's view of the types does not: a `string` is no
 * `CharSequence` there, and two unrelated classes cannot be compared.
 */
import { overriddenIn } from "../resolve/members.ts";
import type { ClassType, MethodSymbol, Type } from "../resolve/symbols.ts";
import type { Expression, MethodMember, NodeOf, TreeNode } from "../resolve/tree.ts";
import { OBJECT, asSuper, classType, erase, isClass, isSubtype, mentions } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { UNKNOWN, assertType, targetType } from "./build.ts";
import { forEachMember, isStandIn } from "./pass.ts";
import { excludesNatives, hasErasedMembers, isBounded, isNative, shownArguments } from "./shown-types.ts";

export { isNative };

function argumentsAgree(from: Type, to: ClassType): boolean {
  const wanted = shownArguments(to);
  if (from.kind !== "class" || wanted.every((arg) => !arg || isClass(arg, OBJECT))) return true;
  if (hasErasedMembers(from.symbol)) return false;
  const given = shownArguments(asSuper(from, to.symbol) ?? to);
  return wanted.every((arg, i) => !arg || !given[i] || isAssignable(given[i], arg));
}

/** A type variable shows as its erasure. */
const asShown = (type: Type): Type => (type.kind === "variable" || type.kind === "wildcard" ? erase(type) : type);

function isAssignable(source: Type, target: Type): boolean {
  const [from, to] = [asShown(source), asShown(target)];
  if (to.kind === "primitive" || from.kind === "null" || isClass(to, OBJECT)) return true;
  if (to.kind === "array") return from.kind === "array" && isAssignable(from.element, to.element);
  if (to.kind !== "class") return true;
  if (from.kind === "class" && from.symbol === to.symbol) return argumentsAgree(from, to);
  return !isNative(from) && isSubtype(erase(from), to) && argumentsAgree(from, to);
}

/** The type that the expression has in TypeScript, where erasure may leave it wider than Java's. */
function targetTypeOf(value: Expression): Type {
  if (value.kind === "assign") return targetTypeOf(value.value);
  if (value.kind === "field") return value.field.type;
  if (value.kind !== "call" || value.method.kind !== "method") return value.type;
  const { owner, returnType, typeParameters } = value.method;
  const isFollowed = isStandIn(owner) && mentions(returnType, [...owner.typeParameters, ...typeParameters]);
  return isFollowed && returnType.kind === "class" ? value.type : returnType;
}

function fit(value: Expression, to: Type): Expression {
  const from = targetTypeOf(value);
  if (value.type.kind === "primitive" || isAssignable(from, to)) return value;
  return assertType(isClass(from, OBJECT) ? value : assertType(value, UNKNOWN), to);
}

const isErasedResult = (value: Expression): boolean =>
  value.kind === "field" || (value.kind === "call" && !isStandIn(value.method.owner));

function fitArguments({ owner, parameters, typeParameters }: MethodSymbol, args: Expression[]): Expression[] {
  const variables = isStandIn(owner) ? [...owner.typeParameters, ...typeParameters] : [];
  return args.map((arg, i) => {
    const { type } = parameters[i];
    // A string is within no bound.
    if (mentions(type, variables.filter(isBounded)) || (isStandIn(owner) && excludesNatives(type))) {
      return assertType(arg, targetType("never"));
    }
    return fit(mentions(type, variables) && isErasedResult(arg) ? fit(arg, arg.type) : arg, type);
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
      node.args = fitArguments(node.method, node.args);
      if (!isStandIn(node.method.owner) || !excludesNatives(node.method.returnType)) break;
      return assertType(node, erase(node.type));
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
  const hasArguments = to.kind === "class" && shownArguments(to).length > 0;
  const isSame = fitted !== operand || (isSubtype(to, operand.type) && !hasArguments);
  return isSame ? fitted : assertType(operand, to);
}

/** A type that an overridden method promises and the result does not show: the `CharSequence` that a `String` is. */
function promisedResult({ symbol }: MethodMember): Type | undefined {
  const result = erase(symbol.returnType);
  if (!isNative(result)) return undefined;
  return overriddenIn(symbol.owner, symbol).find(({ returnType }) => !isAssignable(result, returnType))?.returnType;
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
