/** The Java fields, methods and constructors that one TypeScript member declares. */
import { ts } from "ts-morph";
import { Refusal } from "../diagnostics.ts";
import type {
  Declaration,
  Expression,
  FieldDeclaration,
  MethodDeclaration,
  Modifier,
  TypeRef,
} from "../parse/syntax.ts";
import { hasModifier, positionOf, tag } from "./catalog.ts";
import {
  erasure,
  isInvisible,
  mapType,
  mapTypeParameters,
  namedType,
  type Scope,
  withVariables,
} from "./type-mapping.ts";

export type Element = ts.ClassElement | ts.TypeElement;
export type StandInMember = FieldDeclaration | MethodDeclaration;
type Callable = ts.MethodDeclaration | ts.MethodSignature | ts.ConstructorDeclaration;
type Property = ts.PropertyDeclaration | ts.PropertySignature | ts.GetAccessorDeclaration;

export function targetNameOf(element: Element): string {
  return ts.isConstructorDeclaration(element) ? "constructor" : (element.name?.getText() ?? "");
}

export function declarationOf(node: ts.Node, modifiers: Modifier[], targetName: string | undefined): Declaration {
  const span = { start: node.getStart(), end: node.end };
  const { type } = node as { type?: ts.TypeNode };
  const isNullable = type !== undefined && ts.isUnionTypeNode(type);
  return { at: positionOf(node), modifiers, annotations: [], comments: [], span, targetName, isNullable };
}

export function readElement(scope: Scope, element: Element, inInterface: boolean): StandInMember[] {
  if (!/^[A-Za-z_]/.test(targetNameOf(element))) return [];
  if (hasModifier(element, ts.SyntaxKind.PrivateKeyword) || tag(element, "internal") !== undefined) return [];
  if (ts.isMethodDeclaration(element) || ts.isMethodSignature(element) || ts.isConstructorDeclaration(element)) {
    return isImplementationOfOverloads(element) ? [] : readCallable(scope, element, inInterface);
  }
  if (ts.isPropertyDeclaration(element) || ts.isPropertySignature(element) || ts.isGetAccessorDeclaration(element)) {
    return element.type && isInvisible(element.type) ? [] : [readField(scope, element)];
  }
  return [];
}

function isStatic(element: Element): boolean {
  return hasModifier(element, ts.SyntaxKind.StaticKeyword);
}

function accessOf(element: Element): Modifier {
  return hasModifier(element, ts.SyntaxKind.ProtectedKeyword) ? "protected" : "public";
}

function namesakes(element: Element): Element[] {
  const siblings: readonly Element[] = (element.parent as ts.ClassDeclaration).members;
  const name = targetNameOf(element);
  return siblings.filter(
    (each) => each !== element && targetNameOf(each) === name && isStatic(each) === isStatic(element),
  );
}

function isImplementationOfOverloads(element: Callable): boolean {
  return !ts.isMethodSignature(element) && element.body !== undefined && namesakes(element).length > 0;
}

function writtenType(scope: Scope, node: ts.Node & { type?: ts.TypeNode }): TypeRef {
  if (!node.type) throw new Refusal(positionOf(node), "every parameter, result and field needs a written type");
  return mapType(scope, node.type);
}

function readField(scope: Scope, node: Property): FieldDeclaration {
  const targetName = targetNameOf(node);
  const type = writtenType(scope, node);
  const isFinal = ts.isGetAccessorDeclaration(node)
    ? namesakes(node).length === 0
    : hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  const modifiers: Modifier[] = [accessOf(node)];
  if (isStatic(node)) modifiers.push("static");
  if (isFinal) modifiers.push("final");
  const value = ts.isPropertyDeclaration(node) && isStatic(node) && isFinal ? node.initializer : undefined;
  return {
    ...declarationOf(node, modifiers, targetName),
    kind: "field",
    name: targetName.split("$")[0],
    type,
    initializer: value && readConstant(value, erasure(type)),
  };
}

function readConstant(node: ts.Expression, type: string): Expression | undefined {
  const base = { at: positionOf(node), kind: "literal" } as const;
  const text = node.getText();
  if (ts.isStringLiteralLike(node)) return { ...base, type: "string", value: node.text };
  if (text === "true" || text === "false") return { ...base, type: "boolean", value: text === "true" };
  const negated = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  const magnitude = negated ? node.operand : node;
  if (type === "long" && (ts.isNumericLiteral(magnitude) || ts.isBigIntLiteral(magnitude))) {
    return { ...base, type, value: BigInt(magnitude.text.replace(/n$/, "")) * (negated ? -1n : 1n) };
  }
  if (!ts.isNumericLiteral(magnitude) && !/^(NaN|Infinity)$/.test(magnitude.getText())) return undefined;
  const value = Number((magnitude as ts.NumericLiteral | ts.Identifier).text) * (negated ? -1 : 1);
  if (type === "float") return { ...base, type, value: Math.fround(value) };
  return { ...base, type: type === "double" || type === "char" ? type : "int", value };
}

function readCallable(classScope: Scope, node: Callable, inInterface: boolean): MethodDeclaration[] {
  const targetName = targetNameOf(node);
  const isConstructor = targetName === "constructor" || (targetName.startsWith("init$") && !isStatic(node));
  const isHelper = isStatic(node) && node.parameters[0]?.name.getText() === "self";
  const written = node.parameters.slice(isHelper ? 1 : 0);
  if ([node, ...written].some(({ type }) => type && isInvisible(type))) return [];
  const rest = written.find((parameter) => parameter.dotDotDotToken);
  if (rest && targetName === "constructor") return [];
  if (rest) throw new Refusal(positionOf(rest), "a rest parameter has no Java counterpart: use an array and @varargs");

  const classVariables = isHelper ? receiverVariables(classScope, node) : [];
  const scope = withVariables(classScope, node.typeParameters, classVariables);
  const ownVariables = node.typeParameters?.filter((_, index) => !classVariables[index]);
  const parameters = written.map((parameter) => ({
    at: positionOf(parameter),
    name: parameter.name.getText(),
    type: writtenType(scope, parameter),
    isFinal: false,
  }));

  const modifiers: Modifier[] = [accessOf(node)];
  const isAbstract = hasModifier(node, ts.SyntaxKind.AbstractKeyword) || (inInterface && ts.isMethodSignature(node));
  if (isStatic(node) && !isHelper) modifiers.push("static");
  else if (isAbstract || (inInterface && isHelper)) modifiers.push("abstract");
  else if (inInterface) modifiers.push("default");

  const whole: MethodDeclaration = {
    ...declarationOf(node, modifiers, isHelper ? undefined : targetName),
    kind: isConstructor ? "constructor" : "method",
    name: isConstructor ? scope.owner.binaryName!.split(/[.$]/).at(-1)! : targetName.split("$")[0],
    helperName: isHelper ? targetName : undefined,
    typeParameters: mapTypeParameters(scope, ownVariables),
    parameters,
    isVarargs: tag(node, "varargs") !== undefined,
    returnType: isConstructor ? { at: positionOf(node), kind: "primitive", name: "void" } : writtenType(scope, node),
    throws: [],
  };
  const required = written.findLastIndex(({ questionToken, initializer }) => !questionToken && !initializer) + 1;
  const shorter = parameters
    .slice(required)
    .map((_, extra) => ({ ...whole, parameters: parameters.slice(0, required + extra), isVarargs: false }));
  return [...shorter, whole];
}

/** A static helper has to declare its class's type parameters again. Gives the class's, for each that is such a one. */
function receiverVariables({ owner }: Scope, node: Callable): (TypeRef | undefined)[] {
  const receiver = node.parameters[0].type;
  const args = (receiver && ts.isTypeReferenceNode(receiver) && receiver.typeArguments) || [];
  return (node.typeParameters ?? []).map(({ name }) => {
    const original = owner.node.typeParameters?.find(
      (parameter, index) => (args[index] ?? parameter.name).getText() === name.text,
    );
    return original && namedType(positionOf(name), original.name.text);
  });
}
