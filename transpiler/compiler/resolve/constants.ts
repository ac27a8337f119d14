/** Java's arithmetic on compile-time constants. */
import { doubleToString, floatToString } from "../../../overrides/runtime/floating-text.ts";
import type { BinaryOperator } from "../parse/syntax.ts";
import type { Constant, PrimitiveType, Type } from "./symbols.ts";
import { CHAR, FLOAT, INT, LONG, isFloating } from "./types.ts";

const BITS: Partial<Record<PrimitiveType["name"], number>> = { byte: 8, short: 16, char: 16, int: 32, long: 64 };

function saturate(value: number, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(value)) return 0n;
  if (value >= Number(limit)) return limit - 1n;
  return value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}

/** Rounds once: going through a double would round twice. */
function longToFloat(value: bigint): number {
  const isWide = value > 2n ** 53n || value < -(2n ** 53n);
  const sticky = isWide && (value & 0x7ffn) !== 0n ? (value & ~0x7ffn) | 0x800n : value;
  return Math.fround(Number(sticky));
}

export function convertConstant(value: Constant, to: PrimitiveType): Constant {
  if (typeof value !== "number" && typeof value !== "bigint") return value;
  if (to === FLOAT) return typeof value === "bigint" ? longToFloat(value) : Math.fround(value);
  const bits = BITS[to.name];
  if (!bits) return Number(value);
  const whole = typeof value === "bigint" ? value : saturate(value, Math.max(bits, 32));
  const wrapped = to === CHAR ? BigInt.asUintN(bits, whole) : BigInt.asIntN(bits, whole);
  return to === LONG ? wrapped : Number(wrapped);
}

export function foldUnary(operator: "-" | "~" | "!", value: Constant, type: PrimitiveType): Constant {
  if (operator === "!") return !value;
  if (isFloating(type)) return -Number(value);
  return convertConstant(operator === "-" ? -BigInt(value) : ~BigInt(value), type);
}

/** `type` is that of the left operand. Gives nothing where Java would throw at run time. */
export function foldBinary(operator: BinaryOperator, a: Constant, b: Constant, type: Type): Constant | undefined {
  if (operator === "==") return a === b;
  if (operator === "!=") return a !== b;
  if (typeof a === "boolean") return operator === "^" ? a !== b : operator[0] === "&" ? a && b : a || b;
  if (operator === "<") return a < b;
  if (operator === "<=") return a <= b;
  if (operator === ">") return a > b;
  if (operator === ">=") return a >= b;
  const result = isFloating(type)
    ? foldFloating(operator, Number(a), Number(b))
    : foldIntegral(operator, BigInt(a), BigInt(b), type === INT ? 32 : 64);
  return result === undefined ? undefined : convertConstant(result, type as PrimitiveType);
}

function foldFloating(operator: BinaryOperator, a: number, b: number): number | undefined {
  const results: Partial<Record<BinaryOperator, number>> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b,
  };
  return results[operator];
}

function foldIntegral(operator: BinaryOperator, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  const results: Partial<Record<BinaryOperator, bigint>> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": b === 0n ? undefined : a / b,
    "%": b === 0n ? undefined : a % b,
    "&": a & b,
    "|": a | b,
    "^": a ^ b,
    "<<": a << distance,
    ">>": a >> distance,
    ">>>": BigInt.asUintN(bits, a) >> distance,
  };
  return results[operator];
}

export function constantText(value: Constant | undefined, type: Type): string | undefined {
  if (value === undefined) return undefined;
  if (isFloating(type)) return (type === FLOAT ? floatToString : doubleToString)(Number(value));
  return type === CHAR ? String.fromCharCode(Number(value)) : String(value);
}
