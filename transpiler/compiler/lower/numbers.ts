/** Conversions between the primitive types. */
import type { Type } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { CHAR, DOUBLE, FLOAT, INT, LONG, PRIMITIVES, isFloating } from "../resolve/types.ts";
import { assertType, global, helper, infix, int, send, targetType } from "./build.ts";
import { SAFE_RANGE, isWithin, rangeOf, rangeOfType } from "./intervals.ts";
import { namesLong } from "./plain/spelling.ts";

export const truncate = (value: Expression): Expression => infix(value, "|", int(0), INT);
export const fround = (value: Expression): Expression => send(global("Math"), "fround", [value]);

/** Whether an integral value is never a bigint. */
export const isNumber = (value: Expression): boolean => isWithin(rangeOf(value), SAFE_RANGE);

/** Tells TypeScript that a long is a number, which its range has proved. */
export function asNumber(value: Expression): Expression {
  const shown = (value.kind === "literal" && value.spelling) || value;
  const isKnown = shown === value ? value.type !== LONG || /^(literal|infix)$/.test(value.kind) : !namesLong(shown);
  return isKnown ? value : assertType(value, targetType("number"));
}

function toInt(value: Expression): Expression {
  if (isFloating(value.type)) return helper("doubleToInt", [value]);
  if (value.type !== LONG || isWithin(rangeOf(value), rangeOfType(INT)!)) return asNumber(value);
  return isNumber(value) ? truncate(asNumber(value)) : helper("longToInt", [value]);
}

function narrow(value: Expression, to: Type): Expression {
  if (to === CHAR) return infix(value, "&", int(0xffff));
  const shift = to === PRIMITIVES.byte ? 24 : 16;
  return infix(infix(value, "<<", int(shift)), ">>", int(shift));
}

export function convert({ operand, type: to }: NodeOf<"convert" | "box" | "unbox">): Expression {
  const from = operand.type;
  if (to === LONG) return isFloating(from) ? helper("doubleToLong", [operand]) : operand;
  if (isFloating(to)) {
    const mayBeBigint = from === LONG && !isNumber(operand);
    if (mayBeBigint) return helper(to === FLOAT ? "longToFloat" : "longToDouble", [operand]);
    return to === DOUBLE ? asNumber(operand) : fround(asNumber(operand));
  }
  const fits = to === INT || isWithin(rangeOf(operand), rangeOfType(to)!);
  return fits ? toInt(operand) : narrow(toInt(operand), to);
}
