/** Classes, interfaces, enums, records and their members. */
import { isJavadoc } from "./comments.ts";
import { endOf, first, has, isRule, optional, type Reader, type Rule, rule, rules, startOf } from "./cst.ts";
import { readArguments } from "./expressions.ts";
import { canonicalConstructor, type RecordHeader, spellOutRecord } from "./records.ts";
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
  const header = has(node, "recordHeader") ? readRecordHeader(reader, rule(node, "recordHeader")) : undefined;
  const superclass = optional(optional(node, "classExtends"), "classType");
  const interfaces = optional(
    optional(node, "classImplements") ?? optional(node, "interfaceExtends"),
    "interfaceTypeList",
  );
  const declaration: ClassDeclaration = {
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
        optional(node, "recordBody") ??
        optional(node, "annotationInterfaceBody"),
      header,
    ),
  };
  return header ? spellOutRecord(declaration, header) : declaration;
}

function readRecordHeader(reader: Reader, node: Rule): RecordHeader {
  const components = rules(optional(node, "recordComponentList"), "recordComponent");
  const parameters = components.map((component) => {
    const variable = optional(component, "variableArityRecordComponent");
    const type = withDimensions(readType(reader, rule(component, "unannType")), variable ? 1 : 0);
    return { at: reader.at(component), name: reader.identifier(variable ?? component), type, isFinal: false };
  });
  return { parameters, isVarargs: components.some((component) => has(component, "variableArityRecordComponent")) };
}

/** The grammar takes a record for a method of the type `record` if its body would do for a method's. */
function methodAsRecord(reader: Reader, method: MethodDeclaration): ClassDeclaration {
  const { at, modifiers, annotations, doc, comments, span, name, parameters, isVarargs } = method;
  const members = (method.body?.statements ?? []).flatMap((statement) => {
    if (statement.kind === "localClass") return statement.declaration;
    if (statement.kind !== "empty") reader.source.report(statement.at, "syntax error: expected a member");
    return [];
  });
  const head = { at, modifiers, annotations, doc, comments, span };
  return spellOutRecord(
    { ...head, kind: "class", form: "class", name, typeParameters: [], interfaces: [], members },
    { parameters, isVarargs },
  );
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
    // Sealing only limits what javac accepts.
    else if (!has(modifier, "Sealed") && !has(modifier, "NonSealed")) modifiers.push(reader.text(modifier) as Modifier);
  }
  const comments = reader.comments.before(Math.max(startOf(node), startOf(anchor)));
  const docIndex = comments.findLastIndex(isJavadoc);
  const doc = docIndex < 0 ? undefined : comments.splice(docIndex, 1)[0];
  const span = { start: reader.source.fileOffset(startOf(node)), end: reader.source.fileOffset(endOf(node)) };
  return { at: reader.at(anchor), modifiers, annotations, doc, comments, span };
}

function readMembers(reader: Reader, body: Rule | undefined, header?: RecordHeader): Member[] {
  if (!body) return [];
  const members = [
    ...rules(optional(body, "enumConstantList"), "enumConstant"),
    ...rules(optional(body, "enumBodyDeclarations") ?? body, "classBodyDeclaration"),
    ...rules(body, "recordBodyDeclaration").map((node) => first(node)),
    ...rules(body, "interfaceMemberDeclaration"),
    ...rules(body, "annotationInterfaceMemberDeclaration").filter(
      (node) => !has(node, "annotationInterfaceElementDeclaration"),
    ),
  ].flatMap((node) => {
    const isCompact = node.name === "compactConstructorDeclaration";
    const declared = isCompact ? [readCompactConstructor(reader, node, header!)] : readMember(reader, node);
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
    case "interfaceMethodDeclaration": {
      const method = readMethod(reader, node);
      const isRecord = method.returnType.kind === "named" && method.returnType.names.join() === "record";
      return [isRecord ? methodAsRecord(reader, method) : method];
    }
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

function readCompactConstructor(reader: Reader, node: Rule, header: RecordHeader): MethodDeclaration {
  const name = rule(node, "simpleTypeName");
  const head = readHead(reader, node, name);
  return canonicalConstructor(head, reader.text(name), header, readBlock(reader, rule(node, "constructorBody")));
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
