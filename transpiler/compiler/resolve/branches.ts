/**
 * Conditionals and switch expressions. Alone, one has the type that its results share. Where it is assigned, passed or
 * returned, each result of a switch, or of a conditional that is not plainly numeric, converts to the target by itself:
 * `Object o = b ? same(1) : 2.0` holds an Integer.
 */
import type { Position } from "../diagnostics.ts";
import { convertConstant } from "./constants.ts";
import { coerce, commonSupertype, convertsByResult, resultsOf, unchecked } from "./conversions.ts";
import type { Program } from "./program.ts";
import type { Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { INT, PRIMITIVES, isNumeric, isSubtype, primitiveOf, promote } from "./types.ts";

function numericType(results: readonly Expression[]): Type {
  const types = results.map(({ type }) => primitiveOf(type)!);
  const fits = ({ type, constant }: Expression, narrow: (typeof types)[number]): boolean =>
    isSubtype(primitiveOf(type)!, narrow) ||
    (type === INT && constant !== undefined && convertConstant(constant, narrow) === constant);
  const { byte, short, char } = PRIMITIVES;
  const narrow = [byte, short, char].find((each) => types.includes(each) && results.every((one) => fits(one, each)));
  return narrow ?? types.reduce((a, b) => promote(a, b), INT);
}

function referenceType(program: Program, results: readonly Expression[], expected?: Type): Type {
  const types = results.map(({ type }) => program.boxed(type));
  const common = types.reduce((a, b) => commonSupertype(program, a, b));
  return expected && !isSubtype(common, expected) && types.every((type) => isSubtype(type, expected))
    ? expected
    : common;
}

function standaloneType(program: Program, results: readonly Expression[], expected?: Type): Type {
  const primitives = results.map(({ type }) => primitiveOf(type));
  const [first] = primitives;
  if (first && primitives.every((each) => each === first))
    return results.some(({ type }) => type === first) ? first : results[0].type;
  const areNumbers = primitives.every((each) => each && isNumeric(each));
  return areNumbers ? numericType(results) : referenceType(program, results, expected);
}

export interface Branching {
  readonly results: readonly Expression[];
  readonly isStandalone: boolean;
  readonly at: Position;
  readonly expected?: Type;
  /** The expression, with its results converted to `type`. */
  build(type: Type, results: Expression[]): Expression;
}

export function branching(program: Program, { results, isStandalone, at, expected, build }: Branching): Expression {
  const type = standaloneType(program, results, expected);
  const alone = build(
    type,
    results.map((result) => coerce(program, result, type, at)),
  );
  if (isStandalone) return alone;
  const leaves = results.flatMap(resultsOf);
  return convertsByResult(alone, leaves, (to) => {
    const converted = results.map((result) => coerce(program, result, to, at));
    return build(to.kind === "primitive" ? to : referenceType(program, converted, to), converted);
  });
}

/** Whether the value counts as a number or a boolean before any type argument is inferred. */
function isPlainlyPrimitive(value: Expression): boolean {
  const bare = unchecked(value);
  const call = bare.kind === "sequence" ? unchecked(bare.expressions.at(-1)!) : bare;
  if (call.kind === "call" && call.method.typeParameters.some((each) => each === call.method.returnType)) return false;
  if (value.kind === "conditional") return resultsOf(value).every((each) => each === value || isPlainlyPrimitive(each));
  if (resultsOf(value)[0] !== value) return false;
  return primitiveOf(value.type) !== undefined || (value.kind === "literal" && value.value === null);
}

export function conditional(
  program: Program,
  condition: Expression,
  results: [Expression, Expression],
  at: Position,
  expected?: Type,
): Expression {
  const build = (type: Type, [whenTrue, whenFalse]: Expression[]): Expression => {
    const isConstant = [condition, whenTrue, whenFalse].every((operand) => operand.constant !== undefined);
    const constant = isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined;
    return { kind: "conditional", type, condition, whenTrue, whenFalse, constant };
  };
  return branching(program, { results, isStandalone: results.every(isPlainlyPrimitive), at, expected, build });
}
