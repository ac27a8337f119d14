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
  inherits,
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
import { forEachNode, type Pass, programOf } from "../pass.ts";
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

function byPlainName(node: NodeOf<"call" | "new">, receiver: Expression | undefined, args: Expression[]): Expression {
  const { method, type } = node;
  return node.kind === "new"
    ? { kind: "instantiate", type: classType(method.owner), args }
    : send(receiver ?? classValue(method.owner), method.name, args, type);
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
  const routed = byPlainName(node, receiver && read(receiver), args);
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

/** The overloads among which a dispatcher would choose for this call, if there is one to take it. */
function overloadsFor(node: NodeOf<"call" | "new">): MethodSymbol[] | undefined {
  const { method } = node;
  const { name, isStatic, owner: holder } = method;
  if (holder.sourceSet.role !== "dependency") return undefined;
  if (node.kind === "new") {
    const constructors = apiConstructors(holder);
    return constructors.includes(method) && method.access === "public" ? constructors : undefined;
  }
  // A dispatcher unboxes its result.
  const isBoxed = convertsResult(method) && !isGeneratedInterface(method.returnType);
  if (method.kind === "constructor" || node.nonVirtual || isBoxed || !needsDispatcher(holder, name, isStatic))
    return undefined;
  const site = node.receiver && erase(node.receiver.type);
  const seenAs = site?.kind === "class" && needsDispatcher(site.symbol, name, false) ? site.symbol : holder;
  const overloads = apiOverloads(seenAs, name, isStatic);
  return overloads.includes(method) ? overloads : undefined;
}

function isGeneratedInterface(type: Type): boolean {
  return type.kind === "class" && type.symbol.sourceSet.role === "dependency";
}

/** Whether the receiver is sure to have the dependency's dispatcher: a lambda has none, and a subclass may add to it. */
function hasKnownDispatcher({ receiver, method }: NodeOf<"call">): boolean {
  if (!receiver) return true;
  const site = erase(receiver.type);
  if (site.kind !== "class" || site.symbol.form === "interface") return false;
  return ![...programOf(method.owner).bodies.keys()].some(
    (each) => inherits(each, method.owner) && each.methods.some(({ name }) => name === method.name),
  );
}

/** Whether no value of this argument suits a parameter of the type `rival`. */
function excludes(argument: Expression, given: Type, rival: Type): boolean {
  if (given.kind === "primitive" || rival.kind === "primitive")
    return suits(argument, given, rival) === false && !(given === LONG && rival === INT);
  const isOfExactClass = argument.kind === "new" || typeof argument.constant === "string";
  return isOfExactClass && !isSubtype(erase(argument.type), rival);
}

function isAlwaysChosen(node: NodeOf<"call" | "new">, overloads: readonly MethodSymbol[]): boolean {
  const { method, args } = node;
  const types = method.parameters.map(({ type }) => erase(type));
  const isPassedAsItIs = (type: Type): boolean => type.kind === "class" || [INT, LONG, BOOLEAN].some((t) => t === type);
  if (!types.every(isPassedAsItIs)) return false;
  if (node.kind === "call" && (convertsResult(method) || !hasKnownDispatcher(node))) return false;
  return overloads
    .filter((other) => other.parameters.length === args.length && !isAsSpecific(method, other))
    .every(({ parameters }) => parameters.some(({ type }, i) => excludes(args[i], types[i], erase(type))));
}

/** Takes the calls whose values cannot lead to another overload; with `isTested`, the others too, behind a test. */
export function callThroughFace(isTested: boolean): Pass {
  return forEachNode((node, owner) => {
    if (node.kind !== "call" && node.kind !== "new") return undefined;
    const overloads = overloadsFor(node);
    if (!overloads) return undefined;
    if (isAlwaysChosen(node, overloads))
      return byPlainName(node, node.kind === "call" ? node.receiver : undefined, node.args);
    return isTested ? reroute(node, overloads, owner) : undefined;
  });
}
