import { textOf } from "../jdk/java/lang/Object.ts";
import type { char } from "./types.ts";

/** An operand of string concatenation. */
export function stringOf(value: unknown): string {
  if (typeof value === "string") return value;
  return value === null ? "null" : (textOf(value) ?? "null");
}

export function charToString(code: char): string {
  return String.fromCharCode(code);
}
