/** The declarations of fields, constructors and methods. */
import { toTsDoc } from "../../compiler/emit/tsdoc.ts";
import { isNamed, isOpenPlace, isOptional } from "../../compiler/lower/face/admission.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../compiler/resolve/symbols.ts";
import { isClass, OBJECT } from "../../compiler/resolve/types.ts";
import { documented } from "../../compiler/lower/face/nulls/javadoc.ts";
import type { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import { typeText } from "./types.ts";
import { membersOf, type Signature, unionsOf, unionText } from "./unions.ts";

const RESERVED = /^(in|function|var|let|with|typeof|delete|export|debugger|arguments|eval|yield|await)$/;

/** `@Deprecated` alone is enough for an editor to strike the name out. */
export function docOf(
  declaration: { doc?: string; annotations: string[] } | undefined,
  doc = declaration?.doc,
): string[] {
  const needsTag = declaration?.annotations.includes("Deprecated") && !doc?.includes("@deprecated");
  const text = needsTag ? (doc ?? "/** */").replace(/\*\/$/, "\n * @deprecated\n */") : doc;
  return text ? [toTsDoc(text)] : [];
}

export function fieldText(field: FieldSymbol): string {
  const modifiers = [
    field.access === "protected" && "protected",
    field.isStatic && "static",
    field.isFinal && "readonly",
  ];
  const isWide = typeof field.constant === "bigint" && !Number.isSafeInteger(Number(field.constant));
  const signature = `${field.name}: ${isWide ? "bigint" : typeText(field.type, "result")};`;
  return [...docOf(field.syntax), [...modifiers, signature].filter(Boolean).join(" ")].join("\n");
}

function parameterTypes(
  owner: ClassSymbol,
  method: MethodSymbol,
  group: readonly MethodSymbol[],
  nullness: Nullness,
): string[][] {
  if (method.name === "equals" && !method.isStatic) return [["unknown"]];
  return method.parameters.map(({ type }, i) => {
    const members = new Set(membersOf(typeText(type, owner.form === "interface" ? "callback" : "argument")));
    const takesNull = !members.has("unknown") && nullness.takesNull(method, i);
    const hasShorthand = owner.form !== "interface" && !isOpenPlace(group, method, i);
    if (hasShorthand && isNamed(type)) members.add("string");
    if (takesNull) members.add("null");
    if (takesNull && hasShorthand && isOptional(type)) members.add("undefined");
    return [...members];
  });
}

function resultType(owner: ClassSymbol, method: MethodSymbol, nullness: Nullness): string {
  if (method.name === "clone" && isClass(method.returnType, OBJECT)) return "this";
  const text = typeText(method.returnType, owner.form === "interface" ? "reply" : "result");
  return nullness.returnsNull(method) ? `${text} | null` : text;
}

/** TypeScript takes the first overload that fits, so those for any object come last. */
function inOrder(group: readonly MethodSymbol[]): MethodSymbol[] {
  const vagueness = ({ parameters }: MethodSymbol): number =>
    parameters.filter(({ type }) => isClass(type, OBJECT)).length;
  return group.toSorted((a, b) => vagueness(a) - vagueness(b));
}

interface Overload extends Signature {
  readonly doc: readonly string[];
  readonly isAbstract: boolean;
}

/** Those of Java, then those for unions. */
function overloadsOf(owner: ClassSymbol, group: readonly MethodSymbol[], nullness: Nullness): Overload[] {
  const own = inOrder(group).map((method) => {
    const source = documented(method);
    return {
      doc: docOf(method.syntax, source.syntax?.doc),
      isAbstract: method.isAbstract,
      names: source.parameters.map(({ name }) => [name.replace(RESERVED, "$&Value")]),
      parameters: parameterTypes(owner, method, group, nullness),
      result: method.kind === "constructor" ? [] : membersOf(resultType(owner, method, nullness)),
    };
  });
  const isDeprecated = own.every(({ doc }) => doc[0]?.includes("@deprecated"));
  const doc = [
    `/** For a union that other overloads cover together. The value picks among them.${isDeprecated ? " @deprecated" : ""} */`,
  ];
  return [...own, ...unionsOf(own).map((union) => ({ ...union, doc, isAbstract: false }))];
}

function listText({ names }: Signature, types: readonly string[]): string {
  const used = new Set<string>();
  const nameOf = ([first, ...others]: readonly string[]): string => {
    const joined = first + others.map((name) => `Or${name[0].toUpperCase()}${name.slice(1)}`).join("");
    const name = used.has(joined) ? `${joined}${used.size}` : joined;
    used.add(name);
    return name;
  };
  return types.map((type, i) => `${nameOf(names[i])}: ${type}`).join(", ");
}

export function parameterLists(
  owner: ClassSymbol,
  group: readonly MethodSymbol[],
  nullness: Nullness,
): { doc: readonly string[]; list: string }[] {
  return overloadsOf(owner, group, nullness).map((each) => ({
    doc: each.doc,
    list: listText(each, each.parameters.map(unionText)),
  }));
}

export const isProtected = (group: readonly MethodSymbol[]): boolean =>
  group.every(({ access }) => access === "protected");

/**
 * The overloads of one name. TypeScript wants them all abstract or none, and all of one access.
 * subclassing.ts says why a protected method may be optional.
 */
export function groupText(
  owner: ClassSymbol,
  group: readonly MethodSymbol[],
  nullness: Nullness,
  hasOptionalProtected: boolean = false,
): string[] {
  const [{ kind, name, isStatic }] = group;
  const isAbstract = owner.form !== "interface" && group.some((method) => method.isAbstract);
  // A subclass inherits its constructor's access in TypeScript, and `abstract` already rules out `new`.
  const isHidden = isProtected(group) && !(owner.isAbstract && kind === "constructor");
  const prefix = `${isHidden ? "protected " : ""}${isStatic ? "static " : ""}${isAbstract ? "abstract " : ""}`;
  const mark = hasOptionalProtected && isHidden && !isStatic ? "?" : "";
  return overloadsOf(owner, group, nullness).map((overload) => {
    let types = overload.parameters.map(unionText);
    let generics = "";
    // A subclass implements only the abstract overloads. TypeScript erases type parameters when it compares
    // overloads, so these let that subclass pass, and check a caller's arguments all the same.
    if (isAbstract && !overload.isAbstract && types.length > 0) {
      generics = `<${types.map((type, i) => `T${i + 1} extends ${type}`).join(", ")}>`;
      types = types.map((_, i) => `T${i + 1}`);
    }
    const list = listText(overload, types);
    const signature =
      kind === "constructor"
        ? `constructor(${list})`
        : `${name}${mark}${generics}(${list}): ${unionText(overload.result)}`;
    return [...overload.doc, `${prefix}${signature};`].join("\n");
  });
}
