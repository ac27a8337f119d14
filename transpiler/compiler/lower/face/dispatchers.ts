/** Gives each public method name a dispatcher, which chooses the overload for a JavaScript caller. */
import { ancestralMethods } from "../../resolve/members.ts";
import type { ClassSymbol, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, SupportMember } from "../../resolve/tree.ts";
import { erasureKey } from "../../resolve/types.ts";
import {
  UNKNOWN,
  assertType,
  block,
  classValue,
  give,
  global,
  helper,
  literal,
  self,
  send,
  spread,
  support,
} from "../build.ts";
import { forEachClass } from "../pass.ts";
import { apiOverloads, bodyName, convertsResult, ownDispatchers } from "./api.ts";
import { inlineCases } from "./cases.ts";
import { constructorChooser } from "./constructors.ts";
import { apiTable } from "./tables.ts";

/** A supertype, or an interface of a subclass, may know the plain name as a method, whose result must then be kept. */
function promisedResult(symbol: ClassSymbol, name: string, overloads: readonly MethodSymbol[]): Type | undefined {
  const plain = ancestralMethods(symbol)
    .get(name)!
    .find(({ targetName }) => targetName === name);
  const namesake = overloads.find(({ parameters }) => parameters.length === (plain?.parameters.length ?? 0));
  return (namesake ?? plain)?.returnType;
}

function dispatcher(symbol: ClassSymbol, name: string, isStatic: boolean): SupportMember {
  const overloads = apiOverloads(symbol, name, isStatic);
  const promised = promisedResult(symbol, name, overloads);
  const receiver = (): Expression => (isStatic ? classValue(symbol) : self(symbol));
  const asPromised = (value: Expression): Expression => (promised ? assertType(value, promised) : value);
  const { parameters, statements } = inlineCases(overloads, (method, args) => {
    const call = send(receiver(), bodyName(symbol, method), args);
    if (convertsResult(method)) return give(asPromised(helper("fromJava", [call])));
    const keepsPromise = !promised || erasureKey(promised) === erasureKey(method.returnType);
    return give(keepsPromise ? call : assertType(assertType(call, UNKNOWN), promised));
  });
  const rest = helper(isStatic ? "dispatchStatic" : "dispatch", [
    receiver(),
    literal(name),
    spread(global("arguments")),
  ]);
  const body = block(...statements, give(asPromised(rest)));
  return support("method", name, { isStatic, parameters, type: promised ?? UNKNOWN, body });
}

export const addDispatchers = forEachClass(({ symbol, members }) => {
  if (!symbol.sourceSet.hasFace) return;
  for (const isStatic of symbol.form === "interface" ? [true] : [false, true]) {
    members.push(...ownDispatchers(symbol, isStatic).map((name) => dispatcher(symbol, name, isStatic)));
  }
  members.push(...constructorChooser(symbol), ...apiTable(symbol));
});
