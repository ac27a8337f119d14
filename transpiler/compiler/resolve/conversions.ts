/** Spells out the conversions that Java applies in assignments, calls and casts. */
import { type Position, Refusal } from "../diagnostics.ts";
import { convertConstant } from "./constants.ts";
import type { Program } from "./program.ts";
import type { ClassSymbol, ClassType, PrimitiveType, Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import {
  INT,
  OBJECT,
  VOID,
  ancestorsOf,
  asSuper,
  classType,
  describe,
  erase,
  erasureKey,
  inherits,
  isNumeric,
  isOpen,
  isString,
  isSubtype,
  primitiveOf,
  superclassChain,
} from "./types.ts";

/** Unboxes if need be, then widens or narrows. */
export function toPrimitive(expression: Expression, to: PrimitiveType): Expression {
  const from = primitiveOf(expression.type)!;
  const operand: Expression =
    expression.type === from ? expression : { kind: "unbox", type: from, operand: expression };
  if (from === to) return operand;
  const constant = operand.constant === undefined ? undefined : convertConstant(operand.constant, to);
  return { kind: "convert", type: to, operand, constant };
}

function box(program: Program, operand: Expression): Expression {
  return { kind: "box", type: program.boxed(operand.type), operand };
}

/** Whether a value can be passed as `to`; `loosely` allows boxing and unboxing. */
export function isConvertible(program: Program, from: Type, to: Type, loosely: boolean): boolean {
  if (from === VOID) return false;
  if (isSubtype(from, to)) return true;
  if (!loosely || (from.kind === "primitive") === (to.kind === "primitive")) return false;
  const other = from.kind === "primitive" ? program.boxOf(from) : primitiveOf(from);
  return other !== undefined && isSubtype(other, to);
}

/** What a generic member gives has a narrower type than its erasure promises, so Java checks it. */
export function checkErasure(expression: Expression, declared: Type): Expression {
  if (erasureKey(expression.type) === erasureKey(declared) || isSubtype(erase(declared), expression.type))
    return expression;
  const operand = { ...expression, type: erase(declared) } as Expression;
  return { kind: "cast", reason: "erasure", type: expression.type, operand };
}

/** Java skips that check where the erased type will do. */
export function unchecked(expression: Expression, wanted?: Type): Expression {
  if (expression.kind !== "cast" || expression.reason !== "erasure") return expression;
  if (wanted && !isSubtype(expression.operand.type, wanted)) return expression;
  return { ...expression.operand, type: expression.type } as Expression;
}

const byResult = new WeakMap<Expression, { results: Expression[]; convert: (to: Type) => Expression }>();

/** Marks a conditional or a switch whose results each convert to its target. */
export function convertsByResult(
  whole: Expression,
  results: Expression[],
  convert: (to: Type) => Expression,
): Expression {
  byResult.set(whole, { results, convert });
  return whole;
}

/** The values that convert when the expression is assigned: its results, or else itself. */
export const resultsOf = (expression: Expression): Expression[] => byResult.get(expression)?.results ?? [expression];

/** Assignment conversion. */
export function coerce(program: Program, expression: Expression, to: Type, at: Position): Expression {
  if (byResult.has(expression)) return byResult.get(expression)!.convert(to);
  const from = expression.type;
  const narrow = primitiveOf(to);
  const { constant } = expression;
  if (narrow && constant !== undefined && isSubtype(from, INT) && isSubtype(narrow, INT)) {
    if (convertConstant(constant, narrow) === constant) {
      const fitted = toPrimitive(expression, narrow);
      return to === narrow ? fitted : box(program, fitted);
    }
  }
  if (isConvertible(program, from, to, true)) {
    if (to.kind === "primitive") return toPrimitive(expression, to);
    return from.kind === "primitive" ? box(program, expression) : unchecked(expression, to);
  }
  // A variable of an enclosing generic class is not tracked through its inner classes.
  if (from.kind === "variable" && isSubtype(program.boxed(to), from)) return cast(program, expression, to, at);
  throw new Refusal(at, `incompatible types: ${describe(from)} cannot be converted to ${describe(to)}`);
}

/** Casting conversion. */
export function cast(program: Program, operand: Expression, to: Type, at: Position): Expression {
  const from = operand.type;
  const source = primitiveOf(from);
  if (to.kind === "primitive") {
    if (source === to || (source && isNumeric(source) && isNumeric(to))) return toPrimitive(operand, to);
    const boxType = program.boxOf(to);
    if (isSubtype(boxType, from)) return toPrimitive(cast(program, operand, boxType, at), to);
  } else if (from.kind !== "primitive") {
    const reason = isSubtype(from, to) ? "upcast" : "written";
    const constant = isString(to) ? operand.constant : undefined;
    return {
      kind: "cast",
      reason,
      type: to,
      operand: reason === "upcast" ? unchecked(operand, to) : unchecked(operand),
      constant,
    };
  } else if (from !== VOID && isSubtype(program.boxOf(from), to)) {
    return cast(program, box(program, operand), to, at);
  }
  throw new Refusal(at, `incompatible types: ${describe(from)} cannot be cast to ${describe(to)}`);
}

/** The nearest supertype of two reference types, with the other interfaces that they share as `also`. */
export function commonSupertype(program: Program, a: Type, b: Type): Type {
  if (a === b || b.kind === "null") return a;
  if (a.kind === "null") return b;
  if (b.kind === "variable" && b.bounds.includes(a)) return a;
  if (a.kind === "variable" && a.bounds.includes(b)) return b;
  if (a.kind === "array" && b.kind === "array" && a.element.kind !== "primitive" && b.element.kind !== "primitive") {
    return { kind: "array", element: commonSupertype(program, a.element, b.element) };
  }
  if (a.kind === "array" || b.kind === "array") return erasureKey(a) === erasureKey(b) ? a : program.object;
  const shared = supertypesOf(a).filter((symbol) => symbol.binaryName !== OBJECT && asSuper(b, symbol));
  const nearest = shared.filter((symbol) => !shared.some((other) => other !== symbol && inherits(other, symbol)));
  const rank = ({ form, methods }: ClassSymbol): number => (form !== "interface" ? 0 : methods.length > 0 ? 1 : 2);
  const [best, ...also] = nearest
    .sort((x, y) => rank(x) - rank(y))
    .map((symbol) => mergeArguments(program, asSuper(a, symbol)!, asSuper(b, symbol)!));
  return !best ? program.object : also.length > 0 ? { ...best, also } : best;
}

function supertypesOf(type: Type): ClassSymbol[] {
  if (type.kind === "wildcard") return supertypesOf(type.upper);
  if (type.kind === "variable") return [...new Set(type.bounds.flatMap(supertypesOf))];
  if (type.kind !== "class") return [];
  return [...new Set([...ancestorsOf(type.symbol), ...(type.also ?? []).flatMap(supertypesOf)])];
}

/** Two parameterisations of one class. Where they differ, the merged argument is erased, which ends the recursion. */
function mergeArguments(program: Program, a: ClassType, b: ClassType): ClassType {
  if (a.args.length !== b.args.length) return classType(a.symbol);
  const args = a.args.map((arg, i): Type => {
    const other = b.args[i];
    if (isOpen(arg)) return other;
    if (isOpen(other) || erasureKey(arg) === erasureKey(other)) return arg;
    const [first, second] = [erase(arg), erase(other)];
    const chain = first.kind === "class" ? superclassChain(first.symbol) : [];
    const common = isSubtype(first, second) ? second : isSubtype(second, first) ? first : undefined;
    const parent = chain.find((symbol) => asSuper(second, symbol));
    return { kind: "wildcard", upper: common ?? (parent ? classType(parent) : program.object) };
  });
  return { ...classType(a.symbol, args), outer: a.outer };
}
