/** The declarations of fields, constructors and methods. */
import { toTsDoc } from "../../compiler/emit/tsdoc.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../compiler/resolve/symbols.ts";
import { isClass, OBJECT } from "../../compiler/resolve/types.ts";
import { documented } from "../../compiler/lower/face/nulls/javadoc.ts";
import type { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import { typeText } from "./types.ts";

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

function parameterTypes(owner: ClassSymbol, method: MethodSymbol, nullness: Nullness): string[] {
  if (method.name === "equals" && !method.isStatic) return ["unknown"];
  return method.parameters.map(({ type }, i) => {
    const text = typeText(type, owner.form === "interface" ? "callback" : "argument");
    return text !== "unknown" && nullness.takesNull(method, i) ? `${text} | null` : text;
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

/** The overloads of one name. TypeScript wants them all abstract or none, and all of one access. */
export function groupText(owner: ClassSymbol, group: readonly MethodSymbol[], nullness: Nullness): string[] {
  const isAbstract = owner.form !== "interface" && group.some((method) => method.isAbstract);
  // A subclass inherits its constructor's access in TypeScript, and `abstract` already rules out `new`.
  const isOpened = owner.isAbstract && group[0].kind === "constructor";
  const isProtected = !isOpened && group.every(({ access }) => access === "protected");
  const prefix = `${isProtected ? "protected " : ""}${group[0].isStatic ? "static " : ""}${isAbstract ? "abstract " : ""}`;
  return inOrder(group).map((method) => {
    const source = documented(method);
    let types = parameterTypes(owner, method, nullness);
    let generics = "";
    // A subclass implements only the abstract overloads. TypeScript erases type parameters when it compares
    // overloads, so these let that subclass pass, and check a caller's arguments all the same.
    if (isAbstract && !method.isAbstract && types.length > 0) {
      generics = `<${types.map((type, i) => `T${i + 1} extends ${type}`).join(", ")}>`;
      types = types.map((_, i) => `T${i + 1}`);
    }
    const parameters = types.map((type, i) => `${source.parameters[i].name.replace(RESERVED, "$&Value")}: ${type}`);
    const signature =
      method.kind === "constructor"
        ? `constructor(${parameters.join(", ")})`
        : `${method.name}${generics}(${parameters.join(", ")}): ${resultType(owner, method, nullness)}`;
    return [...docOf(method.syntax, source.syntax?.doc), `${prefix}${signature};`].join("\n");
  });
}
