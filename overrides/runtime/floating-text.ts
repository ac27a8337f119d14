import type { double, float } from "./types.ts";

export function doubleToString(value: double): string {
  return String(value);
}

export function floatToString(value: float): string {
  return String(value);
}
