/** Prints expressions, with parentheses where precedence needs them. */
import type { Constant, LocalSymbol } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import type { Imports } from "./imports.ts";
import { printBlock } from "./statements.ts";
import { printType, typeArguments } from "./types.ts";

const [SEQUENCE, ASSIGNMENT, RELATION, UNARY, PRIMARY] = [0, 1, 8, 12, 13];

const BINARY_LEVELS = ["||", "&&", "|", "^", "&", "=== !==", "< <= > >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE = new Map(BINARY_LEVELS.flatMap((level, i) => level.split(" ").map((operator) => [operator, i + 2])));

function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case "sequence":
      return SEQUENCE;
    case "assign":
    case "conditional":
    case "arrow":
    // Looser than it is: `a as T < b` would open a list of type arguments.
    case "assertType":
      return ASSIGNMENT;
    case "infix":
      return PRECEDENCE.get(node.operator) ?? ASSIGNMENT;
    case "prefix":
      return UNARY;
    case "literal":
      return typeof node.value === "number" || typeof node.value === "bigint" ? UNARY : PRIMARY;
    default:
      return PRIMARY;
  }
}

function printConstant(value: Constant | null): string {
  if (value === null) return "null!";
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? `${value}` : `${value}n`;
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : `${value}`;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

export function printParameters(parameters: readonly LocalSymbol[], imports: Imports): string {
  return parameters.map(({ targetName, type }) => `${targetName}: ${printType(type, imports)}`).join(", ");
}

function printInfix({ operator, left, right }: NodeOf<"infix">, level: number, imports: Imports): string {
  const operand = (node: Expression, least: number): string => {
    const isComparedNull = node.kind === "literal" && node.value === null && /^[!=]==$/.test(operator);
    return isComparedNull ? "null" : printExpression(node, imports, least);
  };
  // `a < b > (c)` would be a generic call.
  return `${operand(left, level === RELATION ? level + 1 : level)} ${operator} ${operand(right, level + 1)}`;
}

function printBare(node: Expression, imports: Imports): string {
  const print = (child: Expression, least: number = ASSIGNMENT): string => printExpression(child, imports, least);
  const printAll = (children: readonly Expression[]): string => children.map((child) => print(child)).join(", ");
  switch (node.kind) {
    case "literal":
      return printConstant(node.value) + (node.note ? ` /* ${node.note} */` : "");
    case "local":
      return node.symbol.targetName;
    case "this":
      return "this";
    case "global":
      return node.name;
    case "runtime":
      return imports.runtime(node.name, true);
    case "classValue":
      return imports.class(node.symbol, true);
    case "arrayLiteral":
      return `[${printAll(node.elements)}]`;
    case "record":
      return `{ ${node.keys.map((key, i) => `${key}: ${print(node.values[i])}`).join(", ")} }`;
    case "property":
      return `${print(node.target, PRIMARY)}${node.name.startsWith("?.") ? "" : "."}${node.name}`;
    case "element":
      return `${print(node.target, PRIMARY)}[${print(node.index)}]`;
    case "invoke": {
      const typeArgs = node.typeArgs ? `<${node.typeArgs.map((type) => printType(type, imports)).join(", ")}>` : "";
      return `${print(node.callee, PRIMARY)}${typeArgs}(${printAll(node.args)})`;
    }
    case "instantiate":
      return `new ${imports.class(node.type.symbol, true)}${typeArguments(node.type, imports)}(${printAll(node.args)})`;
    case "infix":
      return printInfix(node, precedenceOf(node), imports);
    case "prefix": {
      const operand = print(node.operand, UNARY);
      return node.operator + (/^[-+]/.test(operand) ? `(${operand})` : operand);
    }
    case "postfix":
      return print(node.operand, PRIMARY) + node.operator;
    case "assertType":
      return `${print(node.operand, node.operand.kind === "assertType" ? ASSIGNMENT : UNARY)} as ${printType(node.asserted, imports)}`;
    case "assign":
      return `${print(node.target, PRIMARY)} = ${print(node.value)}`;
    case "conditional":
      return `${print(node.condition, ASSIGNMENT + 1)} ? ${print(node.whenTrue)} : ${print(node.whenFalse)}`;
    case "sequence":
      return printAll(node.expressions);
    case "arrow":
      return `(${printParameters(node.parameters, imports)}) => ${printBlock(node.body, imports)}`;
    default:
      throw new Error(`Cannot print a ${node.kind} node`);
  }
}

/** `least` is the loosest precedence that needs no parentheses here. */
export function printExpression(node: Expression, imports: Imports, least: number = ASSIGNMENT): string {
  const text = printBare(node, imports);
  return precedenceOf(node) < least ? `(${text})` : text;
}
