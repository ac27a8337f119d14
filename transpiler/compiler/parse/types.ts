/** Types, type arguments and type parameters. */
import { parse } from "java-parser";
import { first, has, isRule, optional, Reader, type Rule, rule, rules, startOf, type Token, tokens } from "./cst.ts";
import type { PrimitiveName, TypeParameter, TypeRef } from "./syntax.ts";

/** Takes any of the grammar's many rules for a type. */
export function readType(reader: Reader, node: Rule | Token): TypeRef {
  const at = reader.at(node);
  if (!isRule(node)) {
    if (node.image === "var") return { at, kind: "named", names: ["var"], args: [] };
    return { at, kind: "primitive", name: node.image as PrimitiveName };
  }
  if (has(node, "Identifier")) {
    const [identifiers, names] = [tokens(node, "Identifier"), reader.identifiers(node)];
    const lists = rules(node, "typeArguments");
    const upTo = (count: number): TypeRef => {
      const [start, next] = [startOf(identifiers[count - 1]), identifiers.at(count)];
      const args = lists.find((list) => startOf(list) > start && (!next || startOf(list) < startOf(next)));
      const outer = lists.some((list) => startOf(list) < start) ? { outer: upTo(count - 1) } : {};
      return { at, kind: "named", names: names.slice(0, count), args: readTypeArguments(reader, args), ...outer };
    };
    return upTo(names.length);
  }
  if (node.name === "wildcard") {
    const bounds = optional(node, "wildcardBounds");
    if (!bounds) return { at, kind: "wildcard" };
    const bound = readType(reader, rule(bounds, "referenceType"));
    return has(bounds, "Extends") ? { at, kind: "wildcard", upper: bound } : { at, kind: "wildcard", lower: bound };
  }
  const inner = has(node, "annotation") ? Object.values(node.children)[1]![0] : first<Rule | Token>(node);
  return withDimensions(readType(reader, inner), dimensionsOf(node));
}

/** The type of the cast that `operator` masks, if it masks one. */
export function readMaskedCast({ source, comments, casts }: Reader, operator: Token): TypeRef | undefined {
  const text = casts.get(operator.startOffset);
  if (text === undefined) return undefined;
  const reader = new Reader(source, comments, casts, operator.startOffset + 1);
  try {
    return readType(reader, parse(text, "unannType") as unknown as Rule);
  } catch {
    source.report(operator.startOffset + 1, "syntax error: expected the type of a cast");
    return undefined;
  }
}

/** How many `[]` the `dims` child of `parent` has. */
export function dimensionsOf(parent: Rule): number {
  const dims = optional(parent, "dims");
  return dims ? tokens(dims, "LSquare").length : 0;
}

export function withDimensions(element: TypeRef, dimensions: number): TypeRef {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { at: element.at, kind: "array", element: type };
  return type;
}

export function readTypeArguments(reader: Reader, node: Rule | undefined): TypeRef[] {
  return rules(optional(node, "typeArgumentList"), "typeArgument").map((argument) => readType(reader, argument));
}

export function readTypeParameters(reader: Reader, parent: Rule): TypeParameter[] {
  return rules(optional(optional(parent, "typeParameters"), "typeParameterList"), "typeParameter").map((parameter) => {
    const bound = optional(parameter, "typeBound");
    const additional = rules(bound, "additionalBound").map((each) => rule(each, "interfaceType"));
    return {
      at: reader.at(parameter),
      name: reader.text(rule(parameter, "typeIdentifier")),
      bounds: [...rules(bound, "classOrInterfaceType"), ...additional].map((type) => readType(reader, type)),
    };
  });
}
