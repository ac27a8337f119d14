/**
 * Lets the face of a user's own classes take JavaScript's counterpart of a JDK type, checked by its type arguments: an
 * array for a `List<Integer>`, a function for a `Predicate`, digits for a `BigDecimal`.
 */
import { functionShape } from "../../resolve/function-fit.ts";
import { allMethods } from "../../resolve/members.ts";
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, ClassType, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, SupportMember, TreeNode } from "../../resolve/tree.ts";
import { VOID, asSuper, classType, inherits, readable } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { block, classValue, give, list, literal, send } from "../build.ts";
import { bodyName } from "../face/api.ts";
import { kindOf } from "../face/tables.ts";
import { construction } from "../objects.ts";
import { forEachClass, isStandIn, programOf } from "../pass.ts";

/** The first that fits is made. */
const CONTAINERS = ["ArrayList", "LinkedHashSet", "TreeSet", "ArrayDeque", "LinkedList", "LinkedHashMap", "TreeMap"];
/** Interfaces with one method that no caller thinks of as functions. */
const NO_FUNCTIONS = /^java\.(lang\.(Comparable|Iterable|AutoCloseable)|io\.)/;

export type Counterpart =
  | { readonly kind: "elements" | "entries"; readonly made: ClassSymbol; readonly parts: readonly Type[] }
  | { readonly kind: "callback"; readonly method: MethodSymbol; readonly parameters: Type[]; readonly result: Type }
  | { readonly kind: "digits" };

export function counterpartOf(type: ClassType): Counterpart | undefined {
  const { symbol } = type;
  const program = programOf(symbol);
  if (!isStandIn(symbol)) return undefined;
  if (/^java\.math\.Big(Decimal|Integer)$/.test(symbol.binaryName)) return { kind: "digits" };
  const made = CONTAINERS.map((name) => program.require(`java.util.${name}`).symbol).find((c) => inherits(c, symbol));
  for (const [kind, name] of [
    ["elements", "java.lang.Iterable"],
    ["entries", "java.util.Map"],
  ] as const) {
    const view = asSuper(type, program.require(name).symbol);
    const parts = view?.symbol.typeParameters.map((_, i) => readable(view.args[i] ?? program.object));
    if (made && parts) return { kind, made, parts };
  }
  const shape = NO_FUNCTIONS.test(symbol.binaryName) ? undefined : functionShape(program, type);
  return shape && { kind: "callback", ...shape };
}

export const boundary = (program: Program, name: string, args: Expression[], type?: Type): Expression =>
  send(classValue(program.require("translated.Boundary").symbol), name, args, type);

function maker(made: ClassSymbol): Expression {
  const method = made.constructors.find(({ parameters }) => parameters.length === 0)!;
  const type = classType(made);
  const created = construction({ method, args: [], prepare: [], type });
  return { kind: "arrow", type, parameters: [], body: block(give(created)) };
}

function checkedKind(type: Type): Expression {
  if (type.kind === "array") return list([checkedKind(type.element)]);
  const counterpart = type.kind === "class" ? counterpartOf(type) : undefined;
  if (type.kind !== "class" || !counterpart) return kindOf(type);
  const call = (...args: Expression[]): Expression =>
    boundary(programOf(type.symbol), `$${counterpart.kind}`, [classValue(type.symbol), ...args]);
  if (counterpart.kind === "digits") return call();
  if (counterpart.kind !== "callback") return call(maker(counterpart.made), ...counterpart.parts.map(checkedKind));
  const { method, result } = counterpart;
  return call(literal(method.targetName), ...(result === VOID ? [] : [checkedKind(readable(result))]));
}

/** Rewrites the rows of a class's table: the name of a body, and then its parameters or its result. */
function checkRows(table: SupportMember, symbol: ClassSymbol): void {
  const methods = [...symbol.constructors, ...allMethods(symbol)];
  const byBody = new Map(methods.map((method) => [bodyName(symbol, method), method]));
  const results = new Set<Expression>();
  let sections: TreeNode | undefined;
  rewriteMember(table, undefined, (node) => {
    if (node.kind === "record" && (sections ??= node) === node) {
      const listed = node.values[node.keys.indexOf("results")];
      if (listed?.kind === "arrayLiteral") for (const row of listed.elements) results.add(row);
    }
    if (node.kind !== "arrayLiteral" || node.elements[0]?.kind !== "literal") return undefined;
    const [body] = node.elements;
    const method = byBody.get(String(body.value));
    const types = method && (results.has(node) ? [method.returnType] : method.parameters.map(({ type }) => type));
    return types && list([body, ...types.map(checkedKind)]);
  });
}

export const checkTypeArguments = forEachClass(({ symbol, members }) => {
  for (const member of members) if (member.kind === "support" && member.name === "$api") checkRows(member, symbol);
});
