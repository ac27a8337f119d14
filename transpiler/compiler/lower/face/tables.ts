/** Describes a class's overloads to the runtime, which converts arguments and words the errors. */
import { allMethods, ancestralMethods } from "../../resolve/members.ts";
import type { ClassSymbol, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, SupportMember } from "../../resolve/tree.ts";
import { OBJECT, VOID, describe, erase, isClass, isString } from "../../resolve/types.ts";
import { assertType, block, classValue, give, list, literal, record, runtime, support, targetType } from "../build.ts";
import { apiConstructors, apiOverloads, bodyName, isExported, isKept, isVisible, ownDispatchers } from "./api.ts";

export function kindOf(declared: Type): Expression {
  const type = erase(declared);
  if (type.kind === "array") return list([kindOf(type.element)]);
  if (type.kind === "class" && !isString(type) && !isClass(type, OBJECT)) return classValue(type.symbol);
  return runtime(describe(type).toUpperCase());
}

function overloadList(symbol: ClassSymbol, overloads: readonly MethodSymbol[]): Expression {
  const row = (method: MethodSymbol): Expression =>
    list([literal(bodyName(symbol, method)), ...method.parameters.map(({ type }) => kindOf(type))]);
  return list(overloads.map(row));
}

function methodTable(symbol: ClassSymbol, isStatic: boolean): [string, Expression][] {
  // A caller's plain object is adapted method by method, so an interface lists them all.
  const listsAll = symbol.form === "interface" && !isStatic;
  const names = listsAll ? [...ancestralMethods(symbol).keys()] : ownDispatchers(symbol, isStatic);
  return names.flatMap((name) => {
    const overloads = apiOverloads(symbol, name, isStatic);
    return overloads.length > 0 ? [[name, overloadList(symbol, overloads)]] : [];
  });
}

/** What a subclass or an implementation that is written in JavaScript has to supply, and may not replace. */
function extensionFacts(symbol: ClassSymbol): { results: Expression[]; finals: Expression[] } {
  if (symbol.isFinal || !isExported(symbol)) return { results: [], finals: [] };
  const methods = allMethods(symbol).filter((method) => !method.isStatic && isVisible(method) && isKept(method));
  const results = methods
    .filter(
      ({ isAbstract, returnType, owner }) =>
        isAbstract && returnType !== VOID && (owner === symbol || !isExported(owner)),
    )
    .map((method) => list([literal(bodyName(symbol, method)), kindOf(method.returnType)]));
  const isSealed = (name: string): boolean =>
    methods.every((method) => method.name !== name || method.isFinal || method.isAbstract);
  const finals = methods.filter(({ isFinal, owner }) => isFinal && owner === symbol).map(({ name }) => name);
  return { results, finals: [...new Set(finals)].filter(isSealed).map((name) => literal(name)) };
}

export function apiTable(symbol: ClassSymbol): SupportMember[] {
  const entries: [string, Expression][] = [];
  const constructors = apiConstructors(symbol);
  const [methods, statics] = [methodTable(symbol, false), methodTable(symbol, true)];
  const { results, finals } = extensionFacts(symbol);
  if (constructors.length > 0) entries.push(["constructors", overloadList(symbol, constructors)]);
  if (methods.length > 0) entries.push(["methods", record(methods)]);
  if (statics.length > 0) entries.push(["statics", record(statics)]);
  if (results.length > 0) entries.push(["results", list(results)]);
  if (finals.length > 0) entries.push(["finals", list(finals)]);
  if (symbol.isAbstract && symbol.form !== "interface" && isExported(symbol))
    entries.push(["isAbstract", literal(true)]);
  if (entries.length === 0) return [];
  return [
    support("method", "$api", {
      isStatic: true,
      type: targetType("Api", "Api"),
      body: block(give(assertType(record(entries), targetType("const")))),
    }),
  ];
}
