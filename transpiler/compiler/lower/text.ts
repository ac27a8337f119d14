/** Turns concatenation into `+` on operands that JavaScript spells as Java does. */
import type { Expression } from "../resolve/tree.ts";
import { constantText } from "../resolve/constants.ts";
import { CHAR, DOUBLE, FLOAT, isString } from "../resolve/types.ts";
import { helper, infix, literal } from "./build.ts";
import { forEachNode } from "./pass.ts";

const SPELLERS = new Map([
  [CHAR, "charToString"],
  [FLOAT, "floatToString"],
  [DOUBLE, "doubleToString"],
]);

export const lowerConcatenation = forEachNode((node) => {
  if (node.kind !== "concat") return undefined;
  const parts = node.parts.map((part): { value: Expression; isText: boolean } => {
    const isNamed = part.kind === "literal" && part.spelling && part.spelling.kind !== "invoke" && !isString(part.type);
    const text = part.kind === "literal" && !isNamed ? constantText(part.value ?? "null", part.type) : undefined;
    if (text !== undefined)
      return { value: isString(part.type) && part.constant ? part : literal(text, node.type), isText: true };
    const { type } = part;
    const speller = type.kind === "primitive" ? SPELLERS.get(type) : isString(type) ? undefined : "stringOf";
    return { value: speller ? helper(speller, [part], node.type) : part, isText: speller !== undefined };
  });
  // A string variable may be null, and `null + 1` is a number.
  const operands = parts.map(({ value }) => value);
  if (!parts[0].isText && !parts[1].isText) operands.unshift(literal("", node.type));
  return operands.reduce((left, right) => infix(left, "+", right, node.type));
});
