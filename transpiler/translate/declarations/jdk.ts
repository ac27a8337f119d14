/** How the declarations of a user's classes write the JDK, of which Joda's own need little. */
import { JDK, otherSpellings, type Position, typeText } from "../../build/declarations/types.ts";
import { counterpartOf } from "../../compiler/lower/interop/parameters.ts";
import { allMethods } from "../../compiler/resolve/members.ts";
import type { Program } from "../../compiler/resolve/program.ts";
import type { ClassSymbol, ClassType, MethodSymbol, Type } from "../../compiler/resolve/symbols.ts";
import { asSuper, CHAR, isString, OBJECT, primitiveOf, readable } from "../../compiler/resolve/types.ts";

/** Types that only these declarations have. */
export const EXTRA_TYPES: Readonly<Record<string, string>> = {
  JavaList: `/** A Java list. Spread it or loop over it. */
export interface JavaList<T> extends JavaCollection<T> {
  get(index: number): T;
}`,
  JavaIterable: `/** A Java \`Iterable\` or \`Stream\`. */
export interface JavaIterable<T> {
  iterator(): { hasNext(): boolean; next(): T };
}`,
  JavaOptional: `/** \`java.util.Optional\`. */
export interface JavaOptional<T> {
  isPresent(): boolean;
  isEmpty(): boolean;
  get(): T;
  orElse<U>(other: U): T | U;
}`,
};

/** The first that a class is or extends gives its spelling as a result. */
const CONTAINERS = [
  ["java.util.List", "JavaList"],
  ["java.util.Collection", "JavaCollection"],
  ["java.util.Map", "JavaMap"],
  ["java.util.Optional", "JavaOptional"],
  ["java.lang.Iterable", "JavaIterable"],
  ["java.util.stream.Stream", "JavaIterable"],
];

const texts = (types: readonly Type[], position: Position): string =>
  types.map((type) => typeText(readable(type), position)).join(", ");

function asResult(program: Program, type: ClassType): string | undefined {
  for (const [binaryName, name] of CONTAINERS) {
    const view = asSuper(type, program.require(binaryName).symbol);
    const parts = view?.symbol.typeParameters.map((_, i) => view.args[i] ?? program.object);
    // Nothing opens the boxes of what may be endless.
    if (name === "JavaIterable" && parts?.some((part) => primitiveOf(readable(part)))) return `${name}<object>`;
    if (parts) return `${name}<${texts(parts, "result")}>`;
  }
  return type.symbol.binaryName in JDK ? undefined : type.symbol.targetName;
}

function asArgument(program: Program, type: ClassType): string | undefined {
  const counterpart = counterpartOf(type);
  switch (counterpart?.kind) {
    case "elements":
      return `Iterable<${texts(counterpart.parts, "argument")}>`;
    case "entries":
      return `MapLike<${texts(counterpart.parts, "argument")}>`;
    case "digits":
      return `${type.symbol.targetName} | string | bigint`;
    case "callback": {
      const parameters = counterpart.parameters.map((each, i) => `value${i + 1}: ${texts([each], "result")}`);
      return `${type.symbol.targetName} | ((${parameters.join(", ")}) => ${texts([counterpart.result], "argument")})`;
    }
    default:
      return asResult(program, type);
  }
}

export function spellJdk(program: Program, standIns: readonly ClassSymbol[]): void {
  for (const symbol of standIns) {
    otherSpellings.set(symbol, (type, position) =>
      (position === "argument" || position === "reply" ? asArgument : asResult)(program, type),
    );
  }
}

/** A stand-in has no face, so only those methods can be called that have Java's name and need nothing converted. */
function isCallable(method: MethodSymbol, symbol: ClassSymbol): boolean {
  const isPlain = (type: Type): boolean =>
    type.kind === "primitive"
      ? type !== CHAR
      : isString(type) ||
        (type.kind === "class" && !primitiveOf(type) && type.symbol.binaryName.startsWith("java.math.")) ||
        (type.kind === "class" && type.symbol === symbol);
  const { name, targetName, isStatic, access, owner, returnType, parameters } = method;
  const isOpen = name === targetName && !isStatic && access === "public" && owner.binaryName !== OBJECT;
  return isOpen && [returnType, ...parameters.map(({ type }) => type)].every(isPlain);
}

/** `isThrown` classes are declared by their parent alone. */
export function standInText(symbol: ClassSymbol, isThrown: boolean): string {
  const methods = isThrown ? [] : allMethods(symbol).filter((method) => isCallable(method, symbol));
  const members = methods.map(({ name, parameters, returnType }) => {
    const list = parameters.map(({ type }, i) => `value${i + 1}: ${typeText(type, "result")}`);
    return `  ${name}(${list.join(", ")}): ${typeText(returnType, "result")};\n`;
  });
  const parent = isThrown ? symbol.superclass!.symbol.targetName : "JavaObject";
  const doc = `/** \`${symbol.binaryName}\`. */`;
  return `${doc}\nexport declare class ${symbol.targetName} extends ${parent} {\n${members.join("")}}`;
}
