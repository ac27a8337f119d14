// The dispatchers' inline tests. Negative zero fails both, so it takes the slow path, which turns it into zero.

export function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

export function isSafeLong(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0);
}
