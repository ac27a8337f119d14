// The dispatchers' inline tests and conversions. Each is small enough for the engine to inline.
import { JavaObject } from "../../jdk/java/lang/Object.ts";
import type { JavaType, long } from "../types.ts";
import type { Members } from "./api.ts";
import { describe, typeName } from "./refuse.ts";

// Negative zero is neither an int nor a long here, so it takes the slow path, which turns it into zero.
export function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

export function isSafeLong(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0);
}

export function isLong(value: unknown): value is long {
  return typeof value === "number" ? isSafeLong(value) : isWide(value);
}

function isWide(value: unknown): boolean {
  return typeof value === "bigint" && BigInt.asIntN(64, value) === value;
}

export function asLong(value: long): long {
  return typeof value === "number" ? value : narrowed(value);
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** V8 leaves optimised code for `Number(value)`, but not for this. */
function narrowed(value: bigint): long {
  bits.setBigInt64(0, value);
  const number = bits.getInt32(0) * 2 ** 32 + bits.getUint32(4);
  return Number.isSafeInteger(number) ? number : value;
}

/** Whether Java code can hold the value as it is. */
export function isObject(value: unknown): boolean {
  return typeof value === "string" || value instanceof JavaObject || value instanceof Date;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isTextOrAbsent(value: unknown): value is string | null | undefined {
  return typeof value === "string" || value === null || value === undefined;
}

export function orNull<T>(value: T | null | undefined): T {
  return value ?? null!;
}

/** The value, or the instance of which it is the name. */
export function named<T>(value: unknown, type: JavaType & { readonly prototype: T }): T {
  if (typeof value !== "string") return (value ?? null) as T;
  return (type as unknown as Members).$from(value) ?? refuseName(value, type);
}

function refuseName(text: string, type: JavaType): never {
  throw new TypeError(`${describe(text)} is not the name of a ${typeName(type)}`);
}
