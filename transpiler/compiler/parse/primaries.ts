/** Literals, names, casts and creations, with the selections, calls and subscripts that follow them. */
import type { Position } from "../diagnostics.ts";
import { readAnonymousClass } from "./classes.ts";
import { first, has, isRule, optional, type Reader, type Rule, rule, rules, type Token, tokens } from "./cst.ts";
import { placeholder, readArguments, readExpression } from "./expressions.ts";
import { readLiteral } from "./literals.ts";
import { readCases } from "./switches.ts";
import type { Expression, TypeRef } from "./syntax.ts";
import { dimensionsOf, readType, readTypeArguments, withDimensions } from "./types.ts";

/** What a primary has come to so far: an expression, or a type that only `.class` or `::` may follow. */
type Prefix = Expression | TypeRef;

/** The explicit type arguments of a selection, kept for the call that must follow. */
const typeArgumentsOf: WeakMap<Prefix, TypeRef[]> = new WeakMap();

export function readPrimary(reader: Reader, node: Rule): Expression {
  let current = readPrefix(reader, first<Rule | Token>(rule(node, "primaryPrefix")));
  for (const suffix of rules(node, "primarySuffix")) {
    current = has(suffix, "Dot") ? readDotted(reader, current, suffix) : readSuffix(reader, current, first(suffix));
  }
  if (current.kind === "super") reader.source.report(current.at, "syntax error: expected '.' after 'super'");
  return asExpression(reader, current);
}

function isType(prefix: Prefix): prefix is TypeRef {
  return (
    prefix.kind === "primitive" || prefix.kind === "named" || prefix.kind === "array" || prefix.kind === "wildcard"
  );
}

function asExpression(reader: Reader, prefix: Prefix): Expression {
  if (!isType(prefix)) return prefix;
  reader.source.report(prefix.at, "syntax error: expected an expression but found a type");
  return placeholder(prefix.at);
}

function asType(reader: Reader, prefix: Prefix, args: TypeRef[] = []): TypeRef {
  if (isType(prefix)) return prefix;
  const names: string[] = [];
  let part: Expression = prefix;
  for (; part.kind === "select"; part = part.target) names.push(part.name);
  if (part.kind === "name") names.push(part.name);
  else reader.source.report(prefix.at, "syntax error: expected the name of a type");
  return { at: part.at, kind: "named", names: names.reverse(), args };
}

function readPrefix(reader: Reader, node: Rule | Token): Prefix {
  if (!isRule(node)) return node.image === "this" ? { at: reader.at(node), kind: "this" } : readType(reader, node);
  switch (node.name) {
    case "fqnOrRefType":
      return readDottedName(reader, node);
    case "literal": {
      const literal = readLiteral(reader.text(node));
      if (typeof literal !== "string") return { at: reader.at(node), ...literal };
      reader.report(node, literal);
      return placeholder(reader.at(node));
    }
    case "parenthesisExpression":
      return readExpression(reader, rule(node, "expression"));
    case "castExpression":
      return readCast(reader, first(node));
    case "newExpression":
      return has(node, "arrayCreationExpression") ? readNewArray(reader, first(node)) : readNew(reader, first(node));
    case "switchStatement": {
      const selector = readExpression(reader, rule(node, "expression"));
      return { at: reader.at(node), kind: "switchExpression", selector, cases: readCases(reader, node, true) };
    }
    default:
      return readType(reader, node);
  }
}

function readDottedName(reader: Reader, node: Rule): Prefix {
  let current: Prefix | undefined;
  for (const part of [rule(node, "fqnOrRefTypePartFirst"), ...rules(node, "fqnOrRefTypePartRest")]) {
    const common = rule(part, "fqnOrRefTypePartCommon");
    const at = reader.at(common);
    const name = reader.identifier(common);
    if (has(common, "Super")) current = { at, kind: "super", qualifier: current && asType(reader, current) };
    else if (!current) current = { at, kind: "name", name };
    else if (current.kind === "named") current = { ...current, names: [...current.names, name], args: [] };
    else current = select(reader, current, part, at, name);
    if (has(common, "typeArguments")) {
      const args = readTypeArguments(reader, rule(common, "typeArguments"));
      current = current.kind === "named" ? { ...current, args } : asType(reader, current, args);
    }
  }
  return has(node, "dims") ? withDimensions(asType(reader, current!), dimensionsOf(node)) : current!;
}

function select(reader: Reader, target: Prefix, node: Rule, at: Position, name: string): Expression {
  const selection: Expression = { at, kind: "select", target: asExpression(reader, target), name };
  if (has(node, "typeArguments"))
    typeArgumentsOf.set(selection, readTypeArguments(reader, rule(node, "typeArguments")));
  return selection;
}

function readDotted(reader: Reader, prefix: Prefix, suffix: Rule): Expression {
  if (has(suffix, "This")) return { at: prefix.at, kind: "this", qualifier: asType(reader, prefix) };
  const creation = optional(suffix, "unqualifiedClassInstanceCreationExpression");
  if (creation) return readNew(reader, creation, asExpression(reader, prefix));
  const [name] = tokens(suffix, "Identifier");
  if (name) return select(reader, prefix, suffix, reader.at(name), reader.text(name));
  reader.unsupported(suffix, "string templates");
  return placeholder(prefix.at);
}

function readSuffix(reader: Reader, prefix: Prefix, suffix: Rule): Expression {
  switch (suffix.name) {
    case "methodInvocationSuffix":
      return readCall(reader, prefix, suffix);
    case "arrayAccessSuffix": {
      const array = asExpression(reader, prefix);
      return { at: reader.at(suffix), kind: "index", array, index: readExpression(reader, rule(suffix, "expression")) };
    }
    case "classLiteralSuffix": {
      const type = withDimensions(asType(reader, prefix), tokens(suffix, "LSquare").length);
      return { at: type.at, kind: "classLiteral", type };
    }
    default: {
      const at = reader.at(suffix);
      const name = has(suffix, "New") ? "new" : reader.identifier(suffix);
      return { at, kind: "methodReference", ...(isType(prefix) ? { type: prefix } : { target: prefix }), name };
    }
  }
}

/** A call of "this" or "super" passes here: a constructor takes it as its first statement, and any other is reported. */
function readCall(reader: Reader, callee: Prefix, suffix: Rule): Expression {
  const { at } = callee;
  const args = readArguments(reader, suffix);
  const typeArgs = typeArgumentsOf.get(callee) ?? [];
  if (callee.kind === "select") return { at, kind: "call", target: callee.target, name: callee.name, typeArgs, args };
  if (callee.kind === "name") return { at, kind: "call", name: callee.name, typeArgs, args };
  if (callee.kind === "this" || callee.kind === "super") return { at, kind: "call", name: callee.kind, typeArgs, args };
  reader.report(suffix, "syntax error: only a method can be called");
  return placeholder(at);
}

function readCast(reader: Reader, node: Rule): Expression {
  for (const bound of rules(node, "additionalBound")) reader.report(bound, "casts to several types are not supported");
  const type = optional(node, "primitiveType") ?? rule(node, "referenceType");
  const operand =
    optional(node, "unaryExpression") ??
    optional(node, "lambdaExpression") ??
    rule(node, "unaryExpressionNotPlusMinus");
  return { at: reader.at(node), kind: "cast", type: readType(reader, type), operand: readExpression(reader, operand) };
}

function readNew(reader: Reader, node: Rule, outer?: Expression): Expression {
  const name = rule(node, "classOrInterfaceTypeToInstantiate");
  const generics = optional(name, "typeArgumentsOrDiamond");
  const typeArgs = readTypeArguments(reader, optional(generics, "typeArguments"));
  return {
    at: reader.at(node),
    kind: "new",
    outer,
    type: { at: reader.at(name), kind: "named", names: reader.identifiers(name), args: typeArgs },
    diamond: optional(generics, "diamond") !== undefined,
    args: readArguments(reader, node),
    body: readAnonymousClass(reader, node),
  };
}

function readNewArray(reader: Reader, node: Rule): Expression {
  const at = reader.at(node);
  const element = readType(reader, optional(node, "primitiveType") ?? rule(node, "classOrInterfaceType"));
  const filled = optional(node, "arrayCreationWithInitializerSuffix");
  if (filled) {
    const initializer = readExpression(reader, rule(filled, "arrayInitializer"));
    return { at, kind: "newArray", type: withDimensions(element, dimensionsOf(filled)), lengths: [], initializer };
  }
  const sized = rule(node, "arrayCreationExpressionWithoutInitializerSuffix");
  const lengths = rules(rule(sized, "dimExprs"), "dimExpr").map((dim) =>
    readExpression(reader, rule(dim, "expression")),
  );
  return { at, kind: "newArray", type: withDimensions(element, lengths.length + dimensionsOf(sized)), lengths };
}
