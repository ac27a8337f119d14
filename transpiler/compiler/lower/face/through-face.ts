/**
 * Sends calls into a dependency through its dispatchers, as a JavaScript caller's would go. Java chooses an overload by
 * declared types and a dispatcher by values, so a call stays direct whenever its values would suit another overload.
 */
import { newLocal } from "../../resolve/scope.ts";
import type { ClassSymbol, LocalSymbol, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, NodeOf } from "../../resolve/tree.ts";
import {
  BOOLEAN,
  CHAR,
  INT,
  LONG,
  OBJECT,
  classType,
  erase,
  erasureKey,
  isClass,
  isSubtype,
} from "../../resolve/types.ts";
import {
  allOf,
  anyOf,
  block,
  classValue,
  give,
  global,
  helper,
  infix,
  invoke,
  isInstance,
  nullLiteral,
  read,
  send,
} from "../build.ts";
import { forEachNode } from "../pass.ts";
import { apiConstructors, apiOverloads, convertsResult, needsDispatcher } from "./api.ts";
import { isAsSpecific } from "./cases.ts";

/** Whether a value passed as `given` also suits `wanted`: never, always, or when the test holds. */
function suits(value: Expression, given: Type, wanted: Type): Expression | boolean {
  if (erasureKey(given) === erasureKey(wanted)) return true;
  // A long goes as a bigint wherever an int could compete, and a char as a string.
  if (given.kind === "primitive")
    return given === CHAR ? wanted.kind === "class" : isSubtype(given, wanted) || isClass(wanted, OBJECT);
  if (wanted.kind === "primitive") return wanted === CHAR;
  if (isSubtype(given, wanted)) return true;
  const isWanted =
    wanted.kind === "class" ? isInstance(value, wanted.symbol) : send(global("Array"), "isArray", [value]);
  return anyOf([infix(value, "===", nullLiteral(), BOOLEAN), isWanted]);
}

/** For each overload that could take the call away, the test for that; `true` where it always could. */
function rivalTests(
  method: MethodSymbol,
  overloads: readonly MethodSymbol[],
  values: readonly LocalSymbol[],
): (Expression | true)[] {
  return overloads
    .filter((other) => other.parameters.length === values.length && !isAsSpecific(method, other))
    .map((other) =>
      values.map((value, i) => suits(read(value), erase(method.parameters[i].type), erase(other.parameters[i].type))),
    )
    .filter((tests) => !tests.includes(false))
    .map((tests) => tests.filter((test) => typeof test !== "boolean"))
    .map((tests) => tests.length === 0 || allOf(tests));
}

function asArgument(value: LocalSymbol, index: number, overloads: readonly MethodSymbol[]): Expression {
  if (value.type === CHAR) return helper("charToString", [read(value)]);
  const hasIntRival = value.type === LONG && overloads.some(({ parameters }) => parameters[index]?.type === INT);
  return hasIntRival ? invoke(global("BigInt"), [read(value)]) : read(value);
}

function reroute(
  node: NodeOf<"call" | "new">,
  overloads: readonly MethodSymbol[],
  owner: ClassSymbol,
): Expression | undefined {
  const { method, type } = node;
  const values = method.parameters.map((parameter, i) => newLocal(owner, `value$${i}`, parameter.type));
  const rivals = rivalTests(method, overloads, values);
  if (rivals.includes(true)) return undefined;
  const args = values.map((value, i) => asArgument(value, i, overloads));
  const given = node.kind === "call" ? node.receiver : undefined;
  const receiver = given && newLocal(owner, "receiver$", given.type);
  const direct = { ...node, receiver: receiver && read(receiver), args: values.map(read) } as Expression;
  const routed: Expression =
    node.kind === "new"
      ? { kind: "instantiate", type: classType(method.owner), args }
      : send(receiver ? read(receiver) : classValue(method.owner), method.name, args, type);
  const choice: Expression =
    rivals.length === 0
      ? routed
      : { kind: "conditional", type, condition: anyOf(rivals as Expression[]), whenTrue: direct, whenFalse: routed };
  const parameters = receiver ? [receiver, ...values] : values;
  return invoke(
    { kind: "arrow", type, parameters, body: block(give(choice)) },
    given ? [given, ...node.args] : node.args,
    type,
  );
}

export const callThroughFace = forEachNode((node, owner) => {
  if (node.kind !== "call" && node.kind !== "new") return undefined;
  const { method } = node;
  const { name, isStatic, owner: holder } = method;
  if (holder.sourceSet.role !== "dependency") return undefined;
  if (node.kind === "new") {
    const constructors = apiConstructors(holder);
    return constructors.includes(method) && method.access === "public" ? reroute(node, constructors, owner) : undefined;
  }
  // A dispatcher unboxes its result, and a class of the caller's that implements an interface has no dispatchers.
  const isBoxed = convertsResult(method) && !isGeneratedInterface(method.returnType);
  if (method.kind === "constructor" || node.nonVirtual || isBoxed || !needsDispatcher(holder, name, isStatic))
    return undefined;
  const site = node.receiver && erase(node.receiver.type);
  const seenAs = site?.kind === "class" && needsDispatcher(site.symbol, name, false) ? site.symbol : holder;
  const overloads = apiOverloads(seenAs, name, isStatic);
  return overloads.includes(method) ? reroute(node, overloads, owner) : undefined;
});

function isGeneratedInterface(type: Type): boolean {
  return type.kind === "class" && type.symbol.sourceSet.role === "dependency";
}
