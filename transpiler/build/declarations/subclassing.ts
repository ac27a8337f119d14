/**
 * What a subclass sees. A mapped type, such as Vue's `UnwrapRef` or immer's `Draft`, drops protected members, and so
 * would no longer be the class. The declarations therefore make them optional, and this module gives each class that
 * can be extended a value whose subclasses have them for certain.
 */
import type { ClassSymbol, MethodSymbol } from "../../compiler/resolve/symbols.ts";
import { block, type Sources } from "./classes.ts";
import { docOf, groupText, isProtected, parameterLists } from "./members.ts";
import { isTranslated, isVisible, visibleSuperclass } from "./surface.ts";

const SERIALIZATION_HOOK = /^(writeReplace|readResolve)$/;

/** The protected methods as the class has them, by the nearest declaration of each name. */
function protectedGroups(symbol: ClassSymbol, { surface }: Sources): MethodSymbol[][] {
  const nearest = new Map<string, MethodSymbol[]>();
  for (let each: ClassSymbol | undefined = symbol; each && isTranslated(each); each = visibleSuperclass(each)) {
    for (const group of surface.methodGroups(each)) {
      const key = `${group[0].isStatic} ${group[0].name}`;
      if (!nearest.has(key)) nearest.set(key, group);
    }
  }
  return [...nearest.values()].filter((group) => isProtected(group) && !SERIALIZATION_HOOK.test(group[0].name));
}

function extensibleText(symbol: ClassSymbol, sources: Sources): string[] {
  const { name } = symbol;
  const constructors = sources.surface.constructors(symbol);
  const groups = symbol.isFinal || constructors.length === 0 ? [] : protectedGroups(symbol, sources);
  if (groups.every(([{ isStatic }]) => isStatic)) return [];
  const textOf = (isStatic: boolean): string[] =>
    groups
      .filter((group) => group[0].isStatic === isStatic)
      .flatMap((group) => groupText(symbol, group, sources.nullness));
  const isConcrete = !symbol.isAbstract && constructors[0].access === "public";
  const lists = parameterLists(symbol, constructors, sources.nullness);
  // `new` takes the first signature that fits, and `extends` leaves out those with a type parameter.
  const members = [
    ...(isConcrete ? lists.map(({ doc, list }) => [...doc, `new <_>(${list}): api.${name};`].join("\n")) : []),
    ...textOf(true).map((text) => text.replace(/^protected static /m, "")),
  ];
  const value = [
    `Statics<typeof api.${name}>`,
    ...(members.length > 0 ? [block("", members).trimStart()] : []),
    ...lists.map(({ list }) => `(${isConcrete ? "" : "abstract "}new (${list}) => Extensible${name})`),
  ];
  const nested = [...symbol.memberClasses.values()].filter(isVisible).map((each) => each.name);
  return [
    block(`declare ${symbol.isAbstract ? "abstract " : ""}class Extensible${name} extends api.${name}`, textOf(false)),
    `export type ${name} = api.${name};`,
    [...docOf(symbol.syntax), `export declare const ${name}: ${value.join(" &\n  ")};`].join("\n"),
    ...(nested.length > 0
      ? [
          block(
            `export declare namespace ${name}`,
            nested.map((each) => `type ${each} = api.${name}.${each};`),
          ),
        ]
      : []),
    // A project that emits declarations needs a name for the class itself.
    ...(isConcrete ? [`export type { ${name} as ${name}Instance } from "./api.cjs";`] : []),
  ];
}

/** `declarations` is the text of api.d.cts. */
export function subclassingText(classes: readonly ClassSymbol[], sources: Sources, declarations: string): string {
  const text = classes.flatMap((symbol) => extensibleText(symbol, sources)).join("\n\n");
  const words = new Set(text.match(/\w+/g));
  const imported = Array.from(declarations.matchAll(/^export (?:declare |abstract )*(?:class|interface|type) (\w+)/gm))
    .map(([, name]) => name)
    .filter((name) => words.has(name) && !words.has(`Extensible${name}`));
  return `import * as api from "./api.cjs";
import type { ${imported.join(", ")} } from "./api.cjs";

export * from "./api.cjs";

type Statics<Type> = Pick<Type, keyof Type>;

${text}

export {};
`;
}
