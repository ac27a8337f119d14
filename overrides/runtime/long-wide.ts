// The slow paths of long.ts, for operands or results beyond 2^53.
import { divideByZero } from "./int.ts";
import type { int, long } from "./types.ts";

/** Wraps any integer to 64 bits and gives it the canonical form of a `long`. */
export function longOf(value: bigint): long {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -9007199254740991n && wrapped <= 9007199254740991n ? Number(wrapped) : wrapped;
}

export function wideAdd(a: long, b: long): long {
  return longOf(BigInt(a) + BigInt(b));
}

export function wideSub(a: long, b: long): long {
  return longOf(BigInt(a) - BigInt(b));
}

export function wideMul(a: long, b: long): long {
  return longOf(BigInt(a) * BigInt(b));
}

export function wideDiv(a: long, b: long): long {
  return b === 0 ? divideByZero() : longOf(BigInt(a) / BigInt(b));
}

export function wideRem(a: long, b: long): long {
  return b === 0 ? divideByZero() : longOf(BigInt(a) % BigInt(b));
}

export function wideAnd(a: long, b: long): long {
  return longOf(BigInt(a) & BigInt(b));
}

export function wideOr(a: long, b: long): long {
  return longOf(BigInt(a) | BigInt(b));
}

export function wideXor(a: long, b: long): long {
  return longOf(BigInt(a) ^ BigInt(b));
}

export function wideShl(a: long, distance: int): long {
  return longOf(BigInt(a) << BigInt(distance & 63));
}

export function wideShr(a: long, distance: int): long {
  return longOf(BigInt(a) >> BigInt(distance & 63));
}

export function wideUshr(a: long, distance: int): long {
  return longOf(BigInt.asUintN(64, BigInt(a)) >> BigInt(distance & 63));
}
