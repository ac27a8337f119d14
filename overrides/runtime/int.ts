import { ArithmeticException } from "../jdk/java/lang/Throwable.ts";
import type { int } from "./types.ts";

export function divideByZero(): never {
  throw new ArithmeticException("/ by zero");
}

export function intDiv(a: int, b: int): int {
  return b === 0 ? divideByZero() : (a / b) | 0;
}

export function intRem(a: int, b: int): int {
  return b === 0 ? divideByZero() : (a % b) | 0;
}
