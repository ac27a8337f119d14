/** Operators and lambdas. java-parser gives a run of binary operators as a flat list, so precedence is built here. */
import type { Position } from "../diagnostics.ts";
import { first, has, inSourceOrder, isRule, optional, type Reader, type Rule, rule, rules, tokens } from "./cst.ts";
import { readMinimum } from "./literals.ts";
import { readPrimary } from "./primaries.ts";
import { readBlock } from "./statements.ts";
import type { ArithmeticOperator, BinaryOperator, Expression, LambdaParameter } from "./syntax.ts";
import { readMaskedCast, readType } from "./types.ts";
import { readLocals, readParameter } from "./variables.ts";

const LOOSEST_FIRST = ["||", "&&", "|", "^", "&", "== !=", "< <= > >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE: Map<string, number> = new Map(
  LOOSEST_FIRST.flatMap((operators, level) => operators.split(" ").map((operator) => [operator, level] as const)),
);

export function readExpression(reader: Reader, node: Rule): Expression {
  switch (node.name) {
    case "lambdaExpression":
      return readLambda(reader, node);
    case "conditionalExpression":
      return readConditional(reader, node);
    case "binaryExpression":
      return readOperators(reader, node);
    case "unaryExpression":
    case "unaryExpressionNotPlusMinus":
      return readUnary(reader, node);
    case "arrayInitializer": {
      const elements = rules(optional(node, "variableInitializerList"), "variableInitializer");
      return {
        at: reader.at(node),
        kind: "arrayInitializer",
        elements: elements.map((e) => readExpression(reader, e)),
      };
    }
    default:
      return readExpression(reader, first(node));
  }
}

export function readOptionalExpression(reader: Reader, node: Rule | undefined): Expression | undefined {
  return node && readExpression(reader, node);
}

export function readArguments(reader: Reader, parent: Rule): Expression[] {
  return rules(optional(parent, "argumentList"), "expression").map((argument) => readExpression(reader, argument));
}

/** Stands for an expression that has been reported. */
export function placeholder(at: Position): Expression {
  return { at, kind: "literal", type: "null", value: null };
}

function readConditional(reader: Reader, node: Rule): Expression {
  const condition = readOperators(reader, rule(node, "binaryExpression"));
  if (!has(node, "QuestionMark")) return condition;
  const [whenTrue, whenFalse] = rules(node, "expression").map((branch) => readExpression(reader, branch));
  return { at: reader.at(tokens(node, "QuestionMark")[0]), kind: "conditional", condition, whenTrue, whenFalse };
}

function readOperators(reader: Reader, node: Rule): Expression {
  let current = readUnary(reader, rule(node, "unaryExpression"));
  if (rules(node, "unaryExpression").length === 1 && !has(node, "AssignmentOperator") && !has(node, "Instanceof")) {
    return current;
  }

  const waiting: { at: Position; operator: BinaryOperator; left: Expression }[] = [];
  function reduceDownTo(level: number): void {
    while (waiting.length > 0 && PRECEDENCE.get(waiting.at(-1)!.operator)! >= level) {
      const { at, operator, left } = waiting.pop()!;
      current = { at, kind: "binary", operator, left, right: current };
    }
  }

  const elements = inSourceOrder(node);
  for (let index = 1; index < elements.length; index += 2) {
    const operator = reader.text(elements[index]);
    const at = reader.at(elements[index]);
    const operand = elements[index + 1] as Rule;
    reduceDownTo(PRECEDENCE.get(operator) ?? 0);
    if (operator === "instanceof") {
      current = readInstanceof(reader, current, at, operand);
    } else if (PRECEDENCE.has(operator)) {
      waiting.push({ at, operator: operator as BinaryOperator, left: current });
      current = readExpression(reader, operand);
    } else {
      const compound = (operator.slice(0, -1) || undefined) as ArithmeticOperator | undefined;
      const target = variable(reader, current, at, operator);
      current = { at, kind: "assign", operator: compound, target, value: readExpression(reader, operand) };
    }
  }
  reduceDownTo(0);
  return current;
}

function readInstanceof(reader: Reader, operand: Expression, at: Position, node: Rule): Expression {
  if (node.name === "referenceType") return { at, kind: "instanceof", operand, type: readType(reader, node) };
  const pattern = optional(optional(node, "typePattern"), "localVariableDeclaration");
  if (pattern) {
    const [{ type, name }] = readLocals(reader, pattern).declarators;
    return { at, kind: "instanceof", operand, type, variable: name };
  }
  if (node.name === "pattern") reader.unsupported(node, "record patterns");
  else reader.report(node, "syntax error: expected a type");
  return operand;
}

function variable(reader: Reader, target: Expression, at: Position, operator: string): Expression {
  if (target.kind !== "name" && target.kind !== "select" && target.kind !== "index") {
    reader.source.report(at, `syntax error: '${operator}' needs a variable`);
  }
  return target;
}

function readUnary(reader: Reader, node: Rule): Expression {
  const primary = rule(node, "primary");
  const prefixes = tokens(
    node,
    has(node, "UnaryPrefixOperator") ? "UnaryPrefixOperator" : "UnaryPrefixOperatorNotPlusMinus",
  );
  let remaining = prefixes.length;
  const minimum = prefixes.at(-1)?.image === "-" && readMinimum(reader.text(primary));
  let operand: Expression = minimum
    ? { at: reader.at(prefixes[--remaining]), ...minimum }
    : readPrimary(reader, primary);

  function step(at: Position, operator: "++" | "--", prefix: boolean): Expression {
    return { at, kind: "step", operator, prefix, operand: variable(reader, operand, at, operator) };
  }
  for (const suffix of tokens(node, "UnarySuffixOperator")) {
    operand = step(reader.at(suffix), suffix.image as "++" | "--", false);
  }
  while (remaining > 0) {
    const at = reader.at(prefixes[--remaining]);
    const operator = prefixes[remaining].image as "++" | "--" | "+" | "-" | "~" | "!";
    const type = readMaskedCast(reader, prefixes[remaining]);
    if (type) operand = { at, kind: "cast", type, operand };
    else if (operator === "++" || operator === "--") operand = step(at, operator, true);
    else operand = { at, kind: "unary", operator, operand };
  }
  return operand;
}

function readLambda(reader: Reader, node: Rule): Expression {
  const parameters = readLambdaParameters(reader, rule(node, "lambdaParameters"));
  const content = first(rule(node, "lambdaBody"));
  const body = content.name === "block" ? readBlock(reader, content) : readExpression(reader, content);
  return { at: reader.at(node), kind: "lambda", parameters, body };
}

function readLambdaParameters(reader: Reader, node: Rule): LambdaParameter[] {
  const named = (parameter: Rule): LambdaParameter => ({ at: reader.at(parameter), name: reader.text(parameter) });
  if (!isRule(first(node))) return [named(node)];
  const list = optional(first(node), "lambdaParameterList");
  if (!list) return [];
  return [
    ...rules(first(list), "conciseLambdaParameter").map(named),
    ...rules(first(list), "normalLambdaParameter").map((parameter) => {
      const { at, name, type } = readParameter(reader, first(parameter));
      return type.kind === "named" && type.names[0] === "var" ? { at, name } : { at, name, type };
    }),
  ];
}
