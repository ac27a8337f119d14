/** Prints classes. An interface is a TypeScript interface, merged with an abstract class that gives it a value. */
import { hasErasedMembers } from "../lower/shown-types.ts";
import type { Declaration } from "../parse/syntax.ts";
import type { ClassSymbol, ClassType } from "../resolve/symbols.ts";
import type { ClassBody, FieldMember, Member, MethodMember, SupportMember } from "../resolve/tree.ts";
import { classType } from "../resolve/types.ts";
import { printExpression, printParameters } from "./expressions.ts";
import type { Imports } from "./imports.ts";
import { printBlock, printComments } from "./statements.ts";
import { toTsDoc } from "./tsdoc.ts";
import { printType, typeArguments } from "./types.ts";

const SUPPORT_NOTE =
  "// Java's members end here. The rest starts the class, makes instances and serves JavaScript callers.";

function withComments(syntax: Declaration | undefined, text: string): string {
  return [...printComments(syntax?.comments), ...(syntax?.doc ? [toTsDoc(syntax.doc)] : []), text].join("\n");
}

const modifiers = (flags: Record<string, boolean | undefined>): string =>
  Object.keys(flags)
    .map((word) => (flags[word] ? `${word} ` : ""))
    .join("");

function printField({ symbol, value, isOverride }: FieldMember, imports: Imports): string {
  const head = modifiers({
    static: symbol.isStatic,
    override: isOverride,
    readonly: symbol.isStatic && symbol.constant !== undefined,
  });
  const text = `${head}${symbol.targetName}: ${printType(symbol.type, imports)} = ${printExpression(value!, imports)};`;
  return withComments(symbol.syntax, text);
}

function printSignature({ symbol, body, alsoReturns }: MethodMember, imports: Imports): string {
  const also = alsoReturns ? ` & ${printType(alsoReturns, imports)}` : "";
  const result = symbol.kind === "constructor" ? "this" : printType(symbol.returnType, imports) + also;
  // JavaScript callers reach `equals` directly, and `undefined` equals nothing.
  const fallback = body && symbol.targetName === "equals" && symbol.parameters.length === 1 ? " = null" : "";
  return `${symbol.targetName}(${printParameters(symbol.parameters, imports)}${fallback}): ${result}`;
}

function printMethod(member: MethodMember, imports: Imports): string {
  const { symbol, body, isOverride } = member;
  const isAbstract = !body && symbol.owner.form !== "interface";
  const head =
    modifiers({ static: symbol.isStatic, abstract: isAbstract, override: isOverride }) +
    printSignature(member, imports);
  return withComments(symbol.syntax, body ? `${head} ${printBlock(body, imports)}` : `${head};`);
}

function printSupport(member: SupportMember, imports: Imports): string {
  const { form, name, isStatic, isOverride, parameters = [], type, body, value } = member;
  const head = modifiers({
    static: isStatic,
    override: isOverride,
    readonly: form === "constant",
    get: form === "get",
    set: form === "set",
  });
  const result = type ? `: ${printType(type, imports)}` : "";
  if (value) return `${head}${name}${result} = ${printExpression(value, imports)};`;
  const list = parameters.map((each) => `${each.name}${each.isOptional ? "?" : ""}: ${printType(each.type, imports)}`);
  return `${head}${name}(${list.join(", ")})${result} ${printBlock(body!, imports)}`;
}

function printMembers(members: readonly Member[], imports: Imports): string {
  const print = (member: Member): string => {
    if (member.kind === "initializer") throw new Error("Cannot print an initialiser block");
    if (member.kind === "field") return printField(member, imports);
    return member.kind === "method" ? printMethod(member, imports) : printSupport(member, imports);
  };
  const texts = members.map(print);
  const afterJava = members.findLastIndex((member) => "symbol" in member && member.symbol.syntax) + 1;
  if (afterJava > 0 && afterJava < members.length) texts.splice(afterJava, 0, SUPPORT_NOTE);
  return members.length === 0 ? "{}" : `{\n${texts.join("\n\n")}\n}`;
}

const asSupertypeOf = (heir: ClassSymbol, type: ClassType): ClassType =>
  hasErasedMembers(heir) ? classType(type.symbol) : type;

function interfaceList(keyword: string, symbol: ClassSymbol, imports: Imports): string {
  const names = symbol.interfaces.map((type) => printType(asSupertypeOf(symbol, type), imports));
  return names.length > 0 ? ` ${keyword} ${names.join(", ")}` : "";
}

const isBodiless = (member: Member): boolean => member.kind === "method" && !member.body;

export function printClass({ symbol, members }: ClassBody, imports: Imports): string {
  const { targetName, superclass, syntax } = symbol;
  if (!superclass) {
    const signatures = printMembers(members.filter(isBodiless), imports);
    const statics = printMembers(
      members.filter((member) => !isBodiless(member)),
      imports,
    );
    return [
      withComments(syntax, `export interface ${targetName}${interfaceList("extends", symbol, imports)} ${signatures}`),
      `export abstract class ${targetName} extends ${imports.runtime("JavaInterface", true)} ${statics}`,
    ].join("\n\n");
  }
  const head = modifiers({ export: true, abstract: symbol.isAbstract || members.some(isBodiless) });
  const parent = imports.class(superclass.symbol, true) + typeArguments(asSupertypeOf(symbol, superclass), imports);
  const heritage = `extends ${parent}${interfaceList("implements", symbol, imports)}`;
  return withComments(syntax, `${head}class ${targetName} ${heritage} ${printMembers(members, imports)}`);
}
