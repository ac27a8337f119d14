// Java's 64-bit arithmetic. Each helper is a fast path on numbers, small enough to be inlined, and leaves the rest
// to long-wide.ts, so that no operator in this file ever sees a bigint and loses its type feedback.
//
// The fast paths rest on one fact: rounding is monotonic and 2^53 is a double, so a computed sum or product that is
// a safe integer is exact.
import { wideAdd, wideAnd, wideDiv, wideMul, wideOr, wideRem } from "./long-wide.ts";
import { wideShl, wideShr, wideSub, wideUshr, wideXor } from "./long-wide.ts";
import type { int, long } from "./types.ts";

// The bounds are literals throughout: a module constant costs a load and a check in code that must stay tiny.

export function longAdd(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= 9007199254740991 && sum >= -9007199254740991) return sum;
  }
  return wideAdd(a, b);
}

export function longSub(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= 9007199254740991 && difference >= -9007199254740991) return difference;
  }
  return wideSub(a, b);
}

export function longMul(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // Adding zero turns -0 into 0.
    if (product <= 9007199254740991 && product >= -9007199254740991) return product + 0;
  }
  return wideMul(a, b);
}

// A quotient that is no integer lies at least 1/b from the next one, which is more than half a unit in its last
// place while |a| < 2^53. So it never rounds to that integer, and truncating it is exact.
export function longDiv(a: long, b: long): long {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? Math.trunc(a / b) + 0 : wideDiv(a, b);
}

// `%` on doubles is a library call in V8, and gives -0.
export function longRem(a: long, b: long): long {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? a - Math.trunc(a / b) * b : wideRem(a, b);
}

export function longNeg(a: long): long {
  return typeof a === "number" ? 0 - a : wideSub(0, a);
}

export function longNot(a: long): long {
  return longSub(-1, a);
}

// The bitwise operators work on two halves. JavaScript's own operators already take the low 32 bits of a number.
// The one result of two safe operands that is not safe is -2^53.

function highHalf(a: number): number {
  return Math.floor(a / 4294967296);
}

export function longAnd(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") {
    const bits = (highHalf(a) & highHalf(b)) * 4294967296 + ((a & b) >>> 0);
    if (bits >= -9007199254740991) return bits;
  }
  return wideAnd(a, b);
}

export function longOr(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") return (highHalf(a) | highHalf(b)) * 4294967296 + ((a | b) >>> 0);
  return wideOr(a, b);
}

export function longXor(a: long, b: long): long {
  if (typeof a === "number" && typeof b === "number") {
    const bits = (highHalf(a) ^ highHalf(b)) * 4294967296 + ((a ^ b) >>> 0);
    if (bits >= -9007199254740991) return bits;
  }
  return wideXor(a, b);
}

/** `(a ^ b) < 0`, with which overflow tests begin. */
export function signsDiffer(a: long, b: long): boolean {
  return typeof a === "number" && typeof b === "number" ? a < 0 !== b < 0 : wideXor(a, b) < 0;
}

/** 2 to the power of the distance's low six bits. It folds to a constant when the distance is one. */
function scale(distance: int): number {
  return ((1 << distance) >>> 0) * (distance & 32 ? 4294967296 : 1);
}

export function longShl(a: long, distance: int): long {
  if (typeof a === "number") {
    const shifted = a * scale(distance);
    if (shifted <= 9007199254740991 && shifted >= -9007199254740991) return shifted;
  }
  return wideShl(a, distance);
}

export function longShr(a: long, distance: int): long {
  return typeof a === "number" ? Math.floor(a / scale(distance)) : wideShr(a, distance);
}

export function longUshr(a: long, distance: int): long {
  if (typeof a === "number") {
    const shifted = Math.floor(a / scale(distance));
    if (a >= 0) return shifted;
    // Read as unsigned, a negative value is 2^64 more; without its low 11 bits that is safe.
    if ((distance & 63) >= 11) return shifted + scale(-distance);
  }
  return wideUshr(a, distance);
}
