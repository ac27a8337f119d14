/** Which of Joda's objects can get into the hands of an application, going by the declared types. */
import type { ClassSymbol, MethodSymbol, Type } from "../compiler/resolve/symbols.ts";
import { ancestorsOf, inherits } from "../compiler/resolve/types.ts";

/** For the binary name of an imported class: those of the classes whose public methods the application can call. */
export type Exposure = (imported: string) => ReadonlySet<string>;

const isOpen = ({ access }: { access: string }): boolean => access === "public" || access === "protected";

function classesIn(type: Type): ClassSymbol[] {
  if (type.kind === "array") return classesIn(type.element);
  if (type.kind === "wildcard") return classesIn(type.upper);
  return type.kind === "class" ? [type.symbol, ...type.args.flatMap(classesIn)] : [];
}

export function exposureIn(classes: readonly ClassSymbol[]): Exposure {
  const own = new Set(classes);
  const ownIn = (types: Type[]): ClassSymbol[] => types.flatMap(classesIn).filter((symbol) => own.has(symbol));
  const parametersOf = (methods: MethodSymbol[]): ClassSymbol[] =>
    ownIn(methods.flatMap(({ parameters }) => parameters.map(({ type }) => type)));
  const openMethods = (symbol: ClassSymbol): MethodSymbol[] =>
    [...ancestorsOf(symbol)].filter((each) => own.has(each)).flatMap(({ methods }) => methods.filter(isOpen));
  const instanceMethods = (symbol: ClassSymbol): MethodSymbol[] => openMethods(symbol).filter((m) => !m.isStatic);

  // An object that a caller passes for an interface is handed the arguments of that interface's methods.
  const givenBy = (methods: MethodSymbol[]): ClassSymbol[] => [
    ...ownIn(methods.map(({ returnType }) => returnType)),
    ...parametersOf(
      [...new Set(parametersOf(methods))].filter(({ form }) => form === "interface").flatMap(instanceMethods),
    ),
  ];
  const next = new Map(
    classes.map((symbol) => [
      symbol,
      new Set([
        ...givenBy(instanceMethods(symbol)),
        ...ownIn(symbol.fields.filter((field) => isOpen(field) && !field.isStatic).map(({ type }) => type)),
        ...classes.filter((other) => inherits(other, symbol)),
      ]),
    ]),
  );
  const isThrown = (symbol: ClassSymbol): boolean =>
    [...ancestorsOf(symbol)].some(({ binaryName }) => binaryName === "java.lang.Throwable");
  const exceptions = classes.filter(isThrown);

  const givenOnImport = (symbol: ClassSymbol): ClassSymbol[] => [
    symbol,
    ...givenBy([...openMethods(symbol), ...symbol.constructors.filter(isOpen)].filter((m) => m.returnType)),
    ...ownIn([...ancestorsOf(symbol)].flatMap(({ fields }) => fields.filter(isOpen).map(({ type }) => type))),
    // A subclass is handed the arguments of what it overrides.
    ...(symbol.isFinal ? [] : parametersOf(instanceMethods(symbol))),
    ...[...symbol.memberClasses.values()].filter(isOpen).flatMap(givenOnImport),
  ];

  return (imported) => {
    const held = new Set([...exceptions, ...classes.filter((c) => c.binaryName === imported).flatMap(givenOnImport)]);
    for (const symbol of held) for (const other of next.get(symbol)!) held.add(other);
    return new Set([...held].flatMap((symbol) => [...ancestorsOf(symbol)].map(({ binaryName }) => binaryName)));
  };
}
