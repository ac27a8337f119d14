/** What a release declares, from its syntax alone, so that it can be told even when the release does not compile. */
import type { Diagnostic, SourceFile } from "../compiler/diagnostics.ts";
import { parseJava } from "../compiler/parse/index.ts";
import type { ClassDeclaration, Declaration, Member, TypeParameter, TypeRef } from "../compiler/parse/syntax.ts";

export interface Entry {
  /** The binary name of the class that this is, or that declares it. */
  readonly className: string;
  /** As an override names the member; absent for a class. */
  readonly key?: string;
  /** Public or protected, as are all classes around it. */
  readonly isApi: boolean;
  /** All that a caller can depend on: modifiers, types, exceptions and deprecation. */
  readonly signature: string;
  /** Of a member, without its Javadoc. */
  readonly java?: string;
}

/** By `className` or `className.key`. */
export type Outline = ReadonlyMap<string, Entry>;

interface Context {
  readonly text: string;
  readonly owner?: Entry;
  readonly inInterface: boolean;
  /** The innermost last. */
  readonly typeParameters: readonly TypeParameter[];
}

const SIGNIFICANT_MODIFIERS = ["public", "protected", "abstract", "default", "static", "final"] as const;

function typeText(type: TypeRef): string {
  if (type.kind === "primitive") return type.name;
  if (type.kind === "array") return `${typeText(type.element)}[]`;
  if (type.kind === "named") return type.names.at(-1) + angled(type.args.map(typeText));
  if (type.upper) return `? extends ${typeText(type.upper)}`;
  return type.lower ? `? super ${typeText(type.lower)}` : "?";
}

function erasure(type: TypeRef, context: Context): string {
  if (type.kind === "array") return `${erasure(type.element, context)}[]`;
  if (type.kind !== "named") return typeText(type);
  const variable = context.typeParameters.findLast(({ name }) => name === type.names.join("."));
  if (!variable) return type.names.at(-1)!;
  const others = context.typeParameters.filter((other) => other !== variable);
  return variable.bounds.length > 0 ? erasure(variable.bounds[0], { ...context, typeParameters: others }) : "Object";
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}

function clause(keyword: string, types: readonly TypeRef[], separator: string = ", "): string {
  return types.length > 0 ? ` ${keyword} ${types.map(typeText).join(separator)}` : "";
}

function typeParametersText(parameters: readonly TypeParameter[]): string {
  return angled(parameters.map(({ name, bounds }) => name + clause("extends", bounds, " & ")));
}

function signatureOf({ modifiers, annotations, doc }: Declaration, rest: string): string {
  const isDeprecated = annotations.includes("Deprecated") || /@deprecated\b/.test(doc ?? "");
  const words = SIGNIFICANT_MODIFIERS.filter((word) => modifiers.includes(word));
  return [...(isDeprecated ? ["@Deprecated"] : []), ...words, rest.trim()].join(" ");
}

function isApi(member: Member, { owner, inInterface }: Context): boolean {
  const isOpen = member.modifiers.some((word) => word === "public" || word === "protected");
  return (owner?.isApi ?? true) && (isOpen || inInterface || member.kind === "enumConstant");
}

function entriesOfMember(member: Member, context: Context): Entry[] {
  if (member.kind === "initializer") return [];
  if (member.kind === "class") return entriesOfClass(member, `${context.owner!.className}$`, context);
  const entry = (key: string, rest: string): Entry[] => [
    {
      className: context.owner!.className,
      key,
      isApi: isApi(member, context),
      signature: signatureOf(member, rest),
      java: context.text.slice(member.span.start, member.span.end),
    },
  ];
  if (member.kind === "enumConstant") return entry(member.name, member.name);
  if (member.kind === "field") return entry(member.name, `${typeText(member.type)} ${member.name}`);

  const inner = { ...context, typeParameters: [...context.typeParameters, ...member.typeParameters] };
  const types = member.parameters.map(({ type }) => type);
  const written = types.map(typeText).join(", ");
  const result = member.kind === "method" ? `${typeText(member.returnType)} ` : "";
  return entry(
    `${member.name}(${types.map((type) => erasure(type, inner)).join(",")})`,
    `${typeParametersText(member.typeParameters)} ${result}${member.name}` +
      `(${member.isVarargs ? `${written.slice(0, -2)}...` : written})${clause("throws", member.throws)}`,
  );
}

function entriesOfClass(type: ClassDeclaration, prefix: string, context: Context): Entry[] {
  const inInterface = type.form === "interface";
  const supertypes =
    clause("extends", type.superclass ? [type.superclass] : []) +
    clause(inInterface ? "extends" : "implements", type.interfaces);
  const owner: Entry = {
    className: prefix + type.name,
    isApi: isApi(type, context),
    signature: signatureOf(type, `${type.form} ${type.name}${typeParametersText(type.typeParameters)}${supertypes}`),
  };
  const typeParameters = [...context.typeParameters, ...type.typeParameters];
  const inner = { text: context.text, owner, inInterface, typeParameters };
  return [owner, ...type.members.flatMap((member) => entriesOfMember(member, inner))];
}

export function titleOf({ className, key }: { className: string; key?: string }): string {
  return key === undefined ? className : `${className}.${key}`;
}

/** A file that does not parse adds to `diagnostics` instead. */
export function outlineOf(sources: readonly SourceFile[], diagnostics: Diagnostic[]): Outline {
  const entries = sources.flatMap((source) => {
    const unit = parseJava(source, diagnostics);
    const prefix = unit?.packageName ? `${unit.packageName}.` : "";
    const context = { text: source.text, inInterface: false, typeParameters: [] };
    return unit?.types.flatMap((type) => entriesOfClass(type, prefix, context)) ?? [];
  });
  return new Map(entries.map((entry) => [titleOf(entry), entry]));
}
