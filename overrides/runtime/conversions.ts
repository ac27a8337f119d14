import type { double, float, int, long } from "./types.ts";

export function longToInt(value: long): int {
  return typeof value === "number" ? value | 0 : wideToInt(value);
}

function wideToInt(value: bigint): int {
  return Number(BigInt.asIntN(32, value));
}

export function longToDouble(value: long): double {
  return typeof value === "number" ? value : Number(value);
}

export function longToFloat(value: long): float {
  if (typeof value === "number") return Math.fround(value);
  // Going through a double would round twice. Folding the low 11 bits into one keeps the first step exact.
  return Math.fround(Number((value >> 11n) | (value & 2047n ? 1n : 0n)) * 2048);
}

export function doubleToInt(value: double): int {
  return value >= 2147483647 ? 2147483647 : value <= -2147483648 ? -2147483648 : value | 0;
}

export function doubleToLong(value: double): long {
  return Math.abs(value) <= 9007199254740991 ? Math.trunc(value) + 0 : hugeToLong(value);
}

function hugeToLong(value: double): long {
  if (value >= 2 ** 63) return 9223372036854775807n;
  if (value <= -(2 ** 63)) return -9223372036854775808n;
  return Number.isNaN(value) ? 0 : BigInt(value);
}
