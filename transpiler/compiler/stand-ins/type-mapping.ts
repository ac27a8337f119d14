/** TypeScript types to fully qualified Java types. */
import { ts } from "ts-morph";
import { type Position, Refusal } from "../diagnostics.ts";
import type { PrimitiveName, TypeParameter, TypeRef } from "../parse/syntax.ts";
import { type Catalog, type Entry, positionOf } from "./catalog.ts";

export interface Scope {
  catalog: Catalog;
  /** The class whose members are being read. */
  owner: Entry;
  /** What each type parameter in sight stands for. */
  variables: ReadonlyMap<string, TypeRef>;
}

const NUMERIC: Set<string> = new Set(["int", "long", "short", "byte", "char", "float", "double"]);

export function namedType(at: Position, name: string, args: TypeRef[] = []): TypeRef {
  return { at, kind: "named", names: name.split(/[.$]/), args };
}

function alternatives(node: ts.UnionTypeNode): ts.TypeNode[] {
  return node.types.filter((type) => !/^(null|undefined)$/.test(type.getText()));
}

/** Whether a type makes the member that mentions it invisible to Java. */
export function isInvisible(node: ts.Node): boolean {
  if (ts.isUnionTypeNode(node)) return alternatives(node).length !== 1 || isInvisible(alternatives(node)[0]);
  if (ts.isFunctionOrConstructorTypeNode(node) || ts.isLiteralTypeNode(node) || ts.isTypeLiteralNode(node)) return true;
  return ts.forEachChild(node, isInvisible) ?? false;
}

export function mapType(scope: Scope, node: ts.TypeNode): TypeRef {
  const at = positionOf(node);
  if (ts.isUnionTypeNode(node) && alternatives(node).length === 1) return mapType(scope, alternatives(node)[0]);
  if (ts.isParenthesizedTypeNode(node)) return mapType(scope, node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return mapType(scope, node.type);
  if (ts.isArrayTypeNode(node)) return { at, kind: "array", element: mapType(scope, node.elementType) };
  if (ts.isTypePredicateNode(node)) return { at, kind: "primitive", name: node.assertsModifier ? "void" : "boolean" };

  const reference = ts.isTypeReferenceNode(node) ? node : undefined;
  const name = (reference?.typeName ?? node).getText();
  if (NUMERIC.has(name) || name === "boolean") return { at, kind: "primitive", name: name as PrimitiveName };
  if (name === "void" || name === "never") return { at, kind: "primitive", name: "void" };
  if (name === "unknown") return namedType(at, "java.lang.Object");
  if (name === "string") return namedType(at, "java.lang.String");
  if (name === "Extends") return { at, kind: "wildcard", upper: mapType(scope, reference!.typeArguments![0]) };
  if (name === "this") {
    const variables = (scope.owner.node.typeParameters ?? []).map((parameter) => namedType(at, parameter.name.text));
    return namedType(at, scope.owner.binaryName!, variables);
  }
  const variable = scope.variables.get(name);
  if (variable) return variable;
  const binaryName = (scope.catalog.find(name, node) ?? scope.catalog.native(name))?.binaryName;
  if (!binaryName) {
    const hint = name === "number" ? "write int, long, short, byte, char, float or double" : "hide it with @internal";
    throw new Refusal(at, `the type ${node.getText()} has no Java counterpart: ${hint}`);
  }
  return namedType(at, binaryName, mapTypes(scope, reference?.typeArguments));
}

export function mapTypes(scope: Scope, nodes: readonly ts.TypeNode[] = []): TypeRef[] {
  return nodes.map((node) => mapType(scope, node));
}

/** Brings type parameters into sight: each stands for itself, unless `values` has a type in its place. */
export function withVariables(
  scope: Scope,
  parameters: readonly ts.TypeParameterDeclaration[] = [],
  values: (TypeRef | undefined)[] = [],
): Scope {
  const variables = new Map(scope.variables);
  parameters.forEach(({ name }, index) =>
    variables.set(name.text, values[index] ?? namedType(positionOf(name), name.text)),
  );
  return { ...scope, variables };
}

export function mapTypeParameters(
  scope: Scope,
  parameters: readonly ts.TypeParameterDeclaration[] = [],
): TypeParameter[] {
  return parameters.map(({ name, constraint }) => ({
    at: positionOf(name),
    name: name.text,
    bounds: !constraint ? [] : mapTypes(scope, ts.isIntersectionTypeNode(constraint) ? constraint.types : [constraint]),
  }));
}

/** Equal for types that Java's overloading cannot tell apart. Only a type variable has an unqualified name. */
export function erasure(type: TypeRef): string {
  if (type.kind === "primitive") return type.name;
  if (type.kind === "array") return `${erasure(type.element)}[]`;
  return type.kind === "named" && type.names.length > 1 ? type.names.join(".") : "java.lang.Object";
}
