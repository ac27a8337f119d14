/** Writes a constant expression as Java has it, with its names and characters, where JavaScript gives the same value. */
import type { Constant } from "../../resolve/symbols.ts";
import type { Expression, NodeOf } from "../../resolve/tree.ts";
import { CHAR, INT, LONG, isFloating, isString } from "../../resolve/types.ts";
import { assertType, classValue, helper, infix, int, literal, prefix, property, read, targetType } from "../build.ts";
import { applyBinary, applyUnary } from "./operators.ts";

/** Whether the code at hand can read the constant variable. */
export type CanName = (variable: NodeOf<"field" | "local">) => boolean;

/** As generated code holds it: a long is a number where it can be. */
export function heldValue(constant: Constant): Constant {
  return typeof constant === "bigint" && Number.isSafeInteger(Number(constant)) ? Number(constant) : constant;
}

const valueOf = ({ constant }: Expression): Constant => heldValue(constant!);

/** TypeScript takes a variable of type `long` for a possible bigint. */
export const namesLong = ({ kind, type }: Expression): boolean =>
  (kind === "property" || kind === "local") && type === LONG;

const asOperand = (spelled: Expression): Expression =>
  namesLong(spelled) ? assertType(spelled, targetType("number")) : spelled;

export function spell(node: Expression, canName: CanName): Expression | undefined {
  const value = valueOf(node);
  switch (node.kind) {
    case "literal":
      if (node.type !== CHAR) return literal(node.constant!);
      return helper("char", [literal(String.fromCharCode(Number(value)))]);
    case "local":
      return canName(node) ? read(node.symbol) : undefined;
    case "field":
      return canName(node) ? property(classValue(node.field.owner), node.field.targetName, node.type) : undefined;
    case "cast":
    case "convert": {
      const operand = Object.is(valueOf(node.operand), value) ? spell(node.operand, canName) : undefined;
      return operand && asOperand(operand);
    }
    case "unary": {
      const isSame = Object.is(applyUnary(node.operator, valueOf(node.operand)), value);
      const operand = isSame ? spell(node.operand, canName) : undefined;
      return operand && prefix(node.operator, asOperand(operand));
    }
    case "binary": {
      const [left, right] = [spell(node.left, canName), spell(node.right, canName)];
      const result = applyBinary(node.operator, valueOf(node.left), valueOf(node.right));
      if (!left || !right || typeof result !== "number") return undefined;
      const plain = infix(asOperand(left), node.operator, asOperand(right));
      if (Object.is(result, value)) return plain;
      return [INT, LONG].includes(node.type as typeof INT) && (result | 0) === value
        ? infix(plain, "|", int(0))
        : undefined;
    }
    case "concat": {
      const isSpelledAlike = ({ type }: Expression): boolean => type !== CHAR && !isFloating(type);
      if (!node.parts.every(isSpelledAlike) || !node.parts.slice(0, 2).some(({ type }) => isString(type))) {
        return undefined;
      }
      const parts = node.parts.map((part) => spell(part, canName));
      return parts.reduce((left, right) => left && right && infix(left, "+", right));
    }
    default:
      return undefined;
  }
}
