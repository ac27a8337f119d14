/** Interval arithmetic: the values that an integer operation can give, before they wrap. */
import type { PrimitiveName } from "../parse/syntax.ts";
import type { Type } from "../resolve/symbols.ts";
import type { Expression, Range } from "../resolve/tree.ts";

const signed = (bits: bigint): Range => ({ min: -(1n << (bits - 1n)), max: (1n << (bits - 1n)) - 1n });

export const INT_RANGE: Range = signed(32n);
/** The longs that are numbers. */
export const SAFE_RANGE: Range = { min: 1n - 2n ** 53n, max: 2n ** 53n - 1n };

const TYPE_RANGES: Partial<Record<PrimitiveName, Range>> = {
  byte: signed(8n),
  short: signed(16n),
  char: { min: 0n, max: 0xffffn },
  int: INT_RANGE,
  long: signed(64n),
};

/** Nothing for a type that is not integral. */
export const rangeOfType = (type: Type): Range | undefined =>
  type.kind === "primitive" ? TYPE_RANGES[type.name] : undefined;

export const rangeOf = (value: Expression): Range => value.range ?? rangeOfType(value.type)!;

export const isWithin = (range: Range | undefined, bounds: Range): boolean =>
  range !== undefined && range.min >= bounds.min && range.max <= bounds.max;

export const hasZero = ({ min, max }: Range): boolean => min <= 0n && max >= 0n;

export function spanning(...values: bigint[]): Range {
  return { min: values.reduce((a, b) => (a < b ? a : b)), max: values.reduce((a, b) => (a > b ? a : b)) };
}

const magnitude = ({ min, max }: Range): bigint => spanning(-min, max).max;

function corners(a: Range, b: Range, apply: (x: bigint, y: bigint) => bigint): Range {
  return spanning(apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max));
}

/** Nothing where the bounds are not known. `bits` is the width of the operation. */
export function exactRange(operator: string, a: Range, b: Range, bits: bigint): Range | undefined {
  const distance = b.min === b.max ? b.min & (bits - 1n) : undefined;
  switch (operator) {
    case "+":
      return corners(a, b, (x, y) => x + y);
    case "-":
      return corners(a, b, (x, y) => x - y);
    case "*":
      return corners(a, b, (x, y) => x * y);
    case "/":
      return hasZero(b) ? spanning(-magnitude(a), magnitude(a)) : corners(a, b, (x, y) => x / y);
    case "%": {
      const limit = spanning(magnitude(a), spanning(magnitude(b) - 1n, 0n).max).min;
      return { min: a.min < 0n ? -limit : 0n, max: a.max > 0n ? limit : 0n };
    }
    case "&": {
      const masks = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
      return masks.length > 0 ? { min: 0n, max: spanning(...masks).min } : undefined;
    }
    case "<<":
      return distance === undefined ? undefined : spanning(a.min << distance, a.max << distance);
    case ">>":
      return distance === undefined ? spanning(a.min, a.max, 0n) : spanning(a.min >> distance, a.max >> distance);
    case ">>>":
      if (a.min >= 0n) return exactRange(">>", a, b, bits);
      return distance === undefined ? undefined : { min: 0n, max: ((1n << bits) - 1n) >> distance };
    default:
      return undefined;
  }
}
