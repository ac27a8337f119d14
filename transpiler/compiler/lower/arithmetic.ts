/** Gives operators Java's results: `a + b` becomes `(a + b) | 0` on ints and `longAdd(a, b)` on longs, unless ranges rule that out. */
import type { Expression, NodeOf, Range } from "../resolve/tree.ts";
import { isComparison } from "../resolve/operators.ts";
import { BOOLEAN, FLOAT, INT, LONG, isFloating } from "../resolve/types.ts";
import { global, helper, infix, int, not, prefix, send } from "./build.ts";
import { isInert } from "./effects.ts";
import { INT_RANGE, SAFE_RANGE, hasZero, isWithin, rangeOf } from "./intervals.ts";
import { asNumber, convert, fround, isNumber, truncate } from "./numbers.ts";
import { forEachNode } from "./pass.ts";
import { exactRangeOf } from "./ranges.ts";

type Binary = NodeOf<"binary">;

const LONG_HELPERS: Readonly<Record<string, string>> = {
  "+": "longAdd",
  "-": "longSub",
  "*": "longMul",
  "/": "longDiv",
  "%": "longRem",
  "&": "longAnd",
  "|": "longOr",
  "^": "longXor",
  "<<": "longShl",
  ">>": "longShr",
  ">>>": "longUshr",
};

const mayGiveMinusZero = (a: Range, b: Range): boolean => (hasZero(a) && b.min < 0n) || (hasZero(b) && a.min < 0n);

function intOperation(node: Binary): Expression {
  const { operator, left, right } = node;
  const [a, b] = [rangeOf(left), rangeOf(right)];
  const plain = infix(left, operator, right, INT);
  const fits = isWithin(exactRangeOf(node), INT_RANGE);
  switch (operator) {
    case "+":
    case "-":
    case ">>>":
      return fits ? plain : truncate(plain);
    case "*":
      return fits && !mayGiveMinusZero(a, b) ? plain : send(global("Math"), "imul", [left, right]);
    case "/":
      return hasZero(b) ? helper("intDiv", [left, right]) : truncate(plain);
    case "%":
      return hasZero(b) ? helper("intRem", [left, right]) : a.min >= 0n ? plain : truncate(plain);
    default:
      return plain;
  }
}

function longOperation(node: Binary): Expression {
  const { operator, left, right } = node;
  const [a, b, exact] = [rangeOf(left), rangeOf(right), exactRangeOf(node)];
  const plain = (): Expression => infix(asNumber(left), operator, asNumber(right), LONG);
  if ([a, b, exact].every((range) => isWithin(range, SAFE_RANGE))) {
    if (operator === "+" || operator === "-") return plain();
    if (operator === "*") return mayGiveMinusZero(a, b) ? infix(plain(), "+", int(0)) : plain();
    const isIntDivision = (operator === "/" || operator === "%") && !hasZero(b) && isWithin(a, INT_RANGE);
    if (isIntDivision && isWithin(exact, INT_RANGE)) return truncate(plain());
  }
  return helper(LONG_HELPERS[operator], [left, right]);
}

function comparison({ operator, left, right }: Binary): Expression {
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && right.kind === "literal" && typeof right.value === "boolean") {
    return right.value === (operator === "==") ? left : not(left);
  }
  return infix(left, isEquality ? `${operator}=` : operator, right);
}

function booleanOperation({ operator, left, right }: Binary): Expression {
  if (operator === "^") return infix(left, "!==", right);
  if (operator === "&&" || operator === "||") return infix(left, operator, right);
  if (isInert(right)) return infix(left, operator + operator, right);
  // Both sides must run, and TypeScript has no `&` on booleans.
  return infix(infix(prefix("+", left), operator, prefix("+", right)), "!==", int(0));
}

function binary(node: Binary): Expression {
  if (isComparison(node.operator)) return comparison(node);
  if (node.type === BOOLEAN) return booleanOperation(node);
  if (node.type === LONG) return longOperation(node);
  if (node.type === INT) return intOperation(node);
  const plain = infix(node.left, node.operator, node.right);
  return node.type === FLOAT ? fround(plain) : plain;
}

function unary(node: NodeOf<"unary">): Expression {
  const { operator, operand, type } = node;
  if (operator === "!" || isFloating(type) || (operator === "~" && type === INT)) return prefix(operator, operand);
  if (type === INT) return truncate(prefix("-", operand));
  if (operator === "-" && isNumber(operand)) return infix(int(0), "-", asNumber(operand));
  return helper(operator === "-" ? "longNeg" : "longNot", [operand]);
}

export const lowerArithmetic = forEachNode((node) => {
  if (node.kind !== "binary" && node.kind !== "unary" && node.kind !== "convert") return undefined;
  const lowered = node.kind === "binary" ? binary(node) : node.kind === "unary" ? unary(node) : convert(node);
  // A widened int keeps its own type, which tells that it is a number.
  const isWidened = node.kind === "convert" && node.type === LONG && !isFloating(node.operand.type);
  return isWidened ? lowered : ({ ...lowered, type: node.type, range: node.range } as Expression);
});
