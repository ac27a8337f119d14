/** The records that reflection and serialization read, from the compiler's symbols. */
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "../../../compiler/resolve/symbols.ts";
import { directSupertypes, erase } from "../../../compiler/resolve/types.ts";
import type { ClassRecord, MemberRecord } from "../jdk/class-table.ts";
import { Modifier } from "../jdk/java/lang/reflect/Modifier.ts";

const ACCESS = { public: Modifier.PUBLIC, protected: Modifier.PROTECTED, private: Modifier.PRIVATE, package: 0 };
const PRIMITIVE_CODES: Readonly<Record<string, string>> = { boolean: "Z", long: "J" };

function descriptorOf(written: Type): string {
  const type = erase(written);
  if (type.kind === "array") return `[${descriptorOf(type.element)}`;
  if (type.kind === "primitive") return PRIMITIVE_CODES[type.name] ?? type.name[0].toUpperCase();
  return `L${type.kind === "class" ? type.symbol.binaryName.replaceAll(".", "/") : "java/lang/Object"};`;
}

function modifiersOf(symbol: ClassSymbol | FieldSymbol | MethodSymbol): number {
  const isStatic = symbol.kind === "class" ? symbol.nesting === "member" && !symbol.isInner : symbol.isStatic;
  return (
    ACCESS[symbol.access] |
    (isStatic ? Modifier.STATIC : 0) |
    (symbol.isFinal ? Modifier.FINAL : 0) |
    (symbol.kind !== "field" && symbol.isAbstract ? Modifier.ABSTRACT : 0) |
    (symbol.syntax?.modifiers.includes("transient") ? Modifier.TRANSIENT : 0)
  );
}

function describeMember(symbol: FieldSymbol | MethodSymbol): MemberRecord {
  return {
    name: symbol.name,
    targetName: symbol.targetName,
    modifiers: modifiersOf(symbol),
    type: descriptorOf(symbol.kind === "field" ? symbol.type : symbol.returnType),
    parameters: symbol.kind === "field" ? [] : symbol.parameters.map(({ type }) => descriptorOf(type)),
    annotations: symbol.syntax?.annotations ?? [],
  };
}

function describeClass(symbol: ClassSymbol): ClassRecord {
  return {
    name: symbol.binaryName,
    modifiers: modifiersOf(symbol),
    serialVersionUID: symbol.fields.find(({ name }) => name === "serialVersionUID")?.constant?.toString(),
    memberClasses: [...symbol.memberClasses.values()].map(({ binaryName }) => binaryName),
    fields: symbol.fields.map(describeMember),
    constructors: symbol.constructors.map(describeMember),
    methods: symbol.methods.filter(({ syntax }) => syntax).map(describeMember),
  };
}

/** Covers the compiled classes and with `hasLibrary` the library that they extend. */
export function classTableOf(compiled: readonly ClassSymbol[], hasLibrary: boolean): ClassRecord[] {
  const related = compiled.flatMap((symbol) => [symbol, ...directSupertypes(symbol).map((type) => type.symbol)]);
  return [...new Set(related.map(({ sourceSet }) => sourceSet))]
    .filter(({ role }) => role === "output" || (hasLibrary && role === "dependency"))
    .flatMap(({ classes }) => classes.map(describeClass));
}
