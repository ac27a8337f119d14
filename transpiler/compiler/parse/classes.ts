/** Classes, interfaces, enums and their members. */
import { isJavadoc } from "./comments.ts";
import { endOf, first, has, isRule, optional, type Reader, type Rule, rule, rules, startOf } from "./cst.ts";
import { readArguments } from "./expressions.ts";
import { readBlock } from "./statements.ts";
import type {
  Block,
  ClassDeclaration,
  Declaration,
  EnumConstant,
  Member,
  MethodDeclaration,
  Modifier,
} from "./syntax.ts";
import { dimensionsOf, readType, readTypeParameters, withDimensions } from "./types.ts";
import { readDeclarators, readParameter } from "./variables.ts";

/** Takes a `classDeclaration` or an `interfaceDeclaration`. */
export function readClass(reader: Reader, outer: Rule): ClassDeclaration {
  const node = Object.values(outer.children).at(-1)![0] as Rule;
  const name = rule(node, "typeIdentifier");
  if (node.name === "recordDeclaration") reader.unsupported(node, "records");
  const superclass = optional(optional(node, "classExtends"), "classType");
  const interfaces = optional(
    optional(node, "classImplements") ?? optional(node, "interfaceExtends"),
    "interfaceTypeList",
  );
  return {
    ...readHead(reader, outer, name),
    kind: "class",
    form: outer.name === "interfaceDeclaration" ? "interface" : has(node, "Enum") ? "enum" : "class",
    name: reader.text(name),
    typeParameters: readTypeParameters(reader, node),
    superclass: superclass && readType(reader, superclass),
    interfaces: rules(interfaces, "interfaceType").map((type) => readType(reader, type)),
    members: readMembers(
      reader,
      optional(node, "classBody") ??
        optional(node, "interfaceBody") ??
        optional(node, "enumBody") ??
        optional(node, "annotationInterfaceBody"),
    ),
  };
}

/** The `classBody` of a creation or an enum constant, if it has one. */
export function readAnonymousClass(reader: Reader, parent: Rule): ClassDeclaration | undefined {
  const body = optional(parent, "classBody");
  if (!body) return undefined;
  return {
    ...readHead(reader, body, parent),
    kind: "class",
    form: "class",
    name: "",
    typeParameters: [],
    interfaces: [],
    members: readMembers(reader, body),
  };
}

/** What all declarations share. `anchor` is where a message about the declaration points. */
function readHead(reader: Reader, node: Rule, anchor: Rule): Declaration {
  const modifiers: Modifier[] = [];
  const annotations: string[] = [];
  const modifierRule = Object.keys(node.children).find((name) => name.endsWith("Modifier"));
  for (const modifier of modifierRule ? rules(node, modifierRule) : []) {
    const annotation = optional(modifier, "annotation");
    if (annotation) annotations.push(reader.identifiers(rule(annotation, "typeName")).at(-1)!);
    else if (has(modifier, "Sealed") || has(modifier, "NonSealed")) reader.unsupported(modifier, "sealed types");
    else modifiers.push(reader.text(modifier) as Modifier);
  }
  const comments = reader.comments.before(Math.max(startOf(node), startOf(anchor)));
  const docIndex = comments.findLastIndex(isJavadoc);
  const doc = docIndex < 0 ? undefined : comments.splice(docIndex, 1)[0];
  const span = { start: reader.source.fileOffset(startOf(node)), end: reader.source.fileOffset(endOf(node)) };
  return { at: reader.at(anchor), modifiers, annotations, doc, comments, span };
}

function readMembers(reader: Reader, body: Rule | undefined): Member[] {
  if (!body) return [];
  const members = [
    ...rules(optional(body, "enumConstantList"), "enumConstant"),
    ...rules(optional(body, "enumBodyDeclarations") ?? body, "classBodyDeclaration"),
    ...rules(body, "interfaceMemberDeclaration"),
    ...rules(body, "annotationInterfaceMemberDeclaration").filter(
      (node) => !has(node, "annotationInterfaceElementDeclaration"),
    ),
  ].flatMap((node) => {
    const declared = readMember(reader, node);
    const trailing = reader.comments.through(endOf(node));
    if (declared.length > 0) declared[0].comments = declared[0].comments.concat(trailing);
    return declared;
  });
  // Comments after the last member belong to nothing that is translated.
  reader.comments.before(endOf(body));
  return members;
}

function readMember(reader: Reader, node: Rule): Member[] {
  switch (node.name) {
    case "classDeclaration":
    case "interfaceDeclaration":
      return [readClass(reader, node)];
    case "enumConstant":
      return [readEnumConstant(reader, node)];
    case "fieldDeclaration":
    case "constantDeclaration": {
      const type = rule(node, "unannType");
      const head = readHead(reader, node, type);
      return readDeclarators(reader, node, readType(reader, type)).map((declarator, index) => ({
        ...head,
        ...declarator,
        kind: "field",
        comments: index === 0 ? head.comments : [],
      }));
    }
    case "methodDeclaration":
    case "interfaceMethodDeclaration":
      return [readMethod(reader, node)];
    case "constructorDeclaration":
      return [readConstructor(reader, node)];
    case "instanceInitializer":
    case "staticInitializer": {
      const head = readHead(reader, node, node);
      const modifiers: Modifier[] = has(node, "Static") ? ["static"] : [];
      return [{ ...head, modifiers, kind: "initializer", body: readBlock(reader, rule(node, "block")) }];
    }
    default:
      return isRule(first(node)) ? readMember(reader, first(node)) : [];
  }
}

function readEnumConstant(reader: Reader, node: Rule): EnumConstant {
  return {
    ...readHead(reader, node, node),
    kind: "enumConstant",
    name: reader.identifier(node),
    args: readArguments(reader, node),
    body: readAnonymousClass(reader, node),
  };
}

function readMethod(reader: Reader, node: Rule): MethodDeclaration {
  const header = rule(node, "methodHeader");
  const declarator = rule(header, "methodDeclarator");
  const body = optional(rule(node, "methodBody"), "block");
  // The grammar reads `record Point(int x) {}` in a class as a method.
  if (reader.text(rule(header, "result")) === "record") reader.unsupported(header, "records");
  return {
    ...readHead(reader, node, declarator),
    kind: "method",
    name: reader.identifier(declarator),
    typeParameters: readTypeParameters(reader, header),
    returnType: withDimensions(readType(reader, rule(header, "result")), dimensionsOf(declarator)),
    ...readSignature(reader, declarator, optional(header, "throws")),
    body: body && readBlock(reader, body),
  };
}

function readConstructor(reader: Reader, node: Rule): MethodDeclaration {
  const declarator = rule(node, "constructorDeclarator");
  const name = rule(declarator, "simpleTypeName");
  return {
    ...readHead(reader, node, name),
    kind: "constructor",
    name: reader.text(name),
    typeParameters: readTypeParameters(reader, declarator),
    returnType: { at: reader.at(name), kind: "primitive", name: "void" },
    ...readSignature(reader, declarator, optional(node, "throws")),
    body: withConstructorCall(readBlock(reader, rule(node, "constructorBody"))),
  };
}

/** Turns a first statement that was read as a call of "this" or "super" into what it is. */
function withConstructorCall(body: Block): Block {
  const [statement] = body.statements;
  if (statement?.kind === "expression" && statement.expression.kind === "call") {
    const { name, target, args } = statement.expression;
    if (name === "this" || name === "super") {
      const { at, comments } = statement;
      body.statements[0] = { at, comments, kind: "constructorCall", target: name, outer: target, args };
    }
  }
  return body;
}

function readSignature(
  reader: Reader,
  declarator: Rule,
  throws: Rule | undefined,
): Pick<MethodDeclaration, "parameters" | "isVarargs" | "throws"> {
  const parameters = rules(optional(declarator, "formalParameterList"), "formalParameter").map((each) => first(each));
  const variable = parameters.find((parameter) => has(parameter, "DotDotDot"));
  if (variable && variable !== parameters.at(-1))
    reader.report(variable, "syntax error: only the last parameter may have '...'");
  return {
    parameters: parameters.map((parameter) => readParameter(reader, parameter)),
    isVarargs: variable !== undefined,
    throws: rules(optional(throws, "exceptionTypeList"), "exceptionType").map((type) => readType(reader, type)),
  };
}
