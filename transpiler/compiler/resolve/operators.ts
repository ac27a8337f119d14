/** Types Java's operators over resolved operands. */
import { type Position, Refusal } from "../diagnostics.ts";
import type { BinaryOperator } from "../parse/syntax.ts";
import { constantText, foldBinary, foldUnary } from "./constants.ts";
import { toPrimitive, unchecked } from "./conversions.ts";
import type { Program } from "./program.ts";
import type { PrimitiveType } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { BOOLEAN, INT, VOID, describe, isIntegral, isNumeric, isString, primitiveOf, promote } from "./types.ts";

export function unary(operator: "+" | "-" | "~" | "!", value: Expression, at: Position): Expression {
  const from = primitiveOf(value.type);
  const fits = from && (operator === "!" ? from === BOOLEAN : operator === "~" ? isIntegral(from) : isNumeric(from));
  if (!fits) throw new Refusal(at, `operator ${operator} does not apply to ${describe(value.type)}`);
  const type = operator === "!" ? BOOLEAN : promote(from);
  const operand = toPrimitive(value, type);
  if (operator === "+") return operand;
  const constant = operand.constant === undefined ? undefined : foldUnary(operator, operand.constant, type);
  return { kind: "unary", operator, type, operand, constant };
}

export const isComparison = (operator: string): boolean => ["==", "!=", "<", "<=", ">", ">="].includes(operator);
export const isShift = (operator: string): boolean => ["<<", ">>", ">>>"].includes(operator);

/** The type in which the operator works on two primitives, if it applies to them. */
function operandType(operator: BinaryOperator, a: PrimitiveType, b: PrimitiveType): PrimitiveType | undefined {
  const isBitwise = ["&", "|", "^"].includes(operator);
  const isLogical = operator === "&&" || operator === "||";
  if (a === BOOLEAN && b === BOOLEAN)
    return isBitwise || isLogical || operator === "==" || operator === "!=" ? a : undefined;
  const accepts = isBitwise || isShift(operator) ? isIntegral : isNumeric;
  if (isLogical || !accepts(a) || !accepts(b)) return undefined;
  return isShift(operator) ? promote(a) : promote(a, b);
}

export function binary(
  program: Program,
  operator: BinaryOperator,
  a: Expression,
  b: Expression,
  at: Position,
): Expression {
  if (operator === "+" && (isString(a.type) || isString(b.type)) && a.type !== VOID && b.type !== VOID) {
    return concat(program, a, b);
  }
  let [left, right] = [unchecked(a), unchecked(b)];
  const isEquality = operator === "==" || operator === "!=";
  if (!isEquality || a.type.kind === "primitive" || b.type.kind === "primitive") {
    // `object == 1` casts the object to the other side's box.
    if (isEquality && !primitiveOf(a.type))
      a = { kind: "cast", reason: "written", type: program.boxed(b.type), operand: a };
    if (isEquality && !primitiveOf(b.type))
      b = { kind: "cast", reason: "written", type: program.boxed(a.type), operand: b };
    const [first, second] = [primitiveOf(a.type), primitiveOf(b.type)];
    const type = first && second && operandType(operator, first, second);
    if (!type)
      throw new Refusal(at, `operator ${operator} does not apply to ${describe(a.type)} and ${describe(b.type)}`);
    [left, right] = [toPrimitive(a, type), toPrimitive(b, isShift(operator) ? INT : type)];
  }
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  const constant = isConstant ? foldBinary(operator, left.constant!, right.constant!, left.type) : undefined;
  return { kind: "binary", operator, type: isComparison(operator) ? BOOLEAN : left.type, left, right, constant };
}

function concat(program: Program, left: Expression, right: Expression): Expression {
  const [first, second] = [constantText(left.constant, left.type), constantText(right.constant, right.type)];
  const constant = first === undefined || second === undefined ? undefined : first + second;
  const isChain = left.kind === "concat" && (left.constant === undefined || constant !== undefined);
  const parts = [...(isChain ? left.parts : [left]), right].map((part) =>
    isString(part.type) ? part : unchecked(part),
  );
  return { kind: "concat", type: program.string, parts, constant };
}
