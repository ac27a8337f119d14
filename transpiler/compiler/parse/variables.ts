/** Declarators and parameters. */
import { has, optional, type Reader, type Rule, rule, rules } from "./cst.ts";
import { readOptionalExpression } from "./expressions.ts";
import type { Declarator, LocalDeclaration, Parameter, TypeRef } from "./syntax.ts";
import { dimensionsOf, readType, withDimensions } from "./types.ts";

/** Reads the `variableDeclaratorList` of `parent`. */
export function readDeclarators(reader: Reader, parent: Rule, type: TypeRef): Declarator[] {
  return rules(rule(parent, "variableDeclaratorList"), "variableDeclarator").map((declarator) => ({
    ...readVariable(reader, declarator, type),
    initializer: readOptionalExpression(reader, optional(declarator, "variableInitializer")),
  }));
}

export function readLocals(reader: Reader, node: Rule): LocalDeclaration {
  const declarators = readDeclarators(reader, node, readType(reader, rule(node, "localVariableType")));
  return { at: reader.at(node), kind: "locals", isFinal: isFinal(node), declarators };
}

export function readParameter(reader: Reader, node: Rule): Parameter {
  const type = readType(reader, optional(node, "unannType") ?? rule(node, "lambdaParameterType"));
  if (!has(node, "DotDotDot")) return { ...readVariable(reader, node, type), isFinal: isFinal(node) };
  return { at: reader.at(node), name: reader.identifier(node), type: withDimensions(type, 1), isFinal: isFinal(node) };
}

function readVariable(reader: Reader, parent: Rule, type: TypeRef): Declarator {
  const id = rule(parent, "variableDeclaratorId");
  if (has(id, "Underscore")) reader.unsupported(id, "unnamed variables");
  return { at: reader.at(id), name: reader.identifier(id), type: withDimensions(type, dimensionsOf(id)) };
}

function isFinal(node: Rule): boolean {
  return rules(node, "variableModifier").some((modifier) => has(modifier, "Final"));
}
