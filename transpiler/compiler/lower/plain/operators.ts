/** JavaScript's own arithmetic, to tell whether a constant expression can stand as Java has it, and to fold it again. */

const BINARY: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

/** Nothing for an operator or an operand that is not covered. */
export function applyBinary(operator: string, a: unknown, b: unknown): number | string | undefined {
  if (typeof a === "number" && typeof b === "number") return BINARY[operator]?.(a, b);
  const isText = operator === "+" && a !== undefined && b !== undefined && [a, b].some((x) => typeof x === "string");
  return isText ? `${a}${b}` : undefined;
}

export function applyUnary(operator: string, a: unknown): number | boolean | undefined {
  if (typeof a === "boolean") return operator === "!" ? !a : undefined;
  if (typeof a !== "number") return undefined;
  return operator === "-" ? -a : operator === "~" ? ~a : undefined;
}
