/** The stand-ins' members as the compiler sees them, so that a wrong signature fails too, with the code behind them. */
import { join } from "node:path";
import { build } from "esbuild";
import { readStandIns } from "../../../../transpiler/compiler/stand-ins/index.ts";
import { projectRoot } from "../../../../transpiler/support/project.ts";

/** A type is `{ name, args }`, `{ element }` or `{ variable }`. */
export const named = (name, ...args) => ({ name, args });
export const OBJECT = named("java.lang.Object");

const declarations = new Map();
function enter(declaration, name) {
  declarations.set(name, declaration);
  for (const each of declaration.members) if (each.kind === "class") enter(each, `${name}$${each.name}`);
}
for (const { packageName, types } of readStandIns([
  { directory: join(projectRoot, "overrides/jdk"), folder: "./jdk" },
])) {
  enter(types[0], `${packageName}.${types[0].name}`);
}
const binaryNames = new Map([...declarations.keys()].map((name) => [name.replaceAll("$", "."), name]));

function typeOf(ref, parameters) {
  if (ref.kind === "wildcard") return typeOf(ref.upper, parameters);
  if (ref.kind === "array") return { element: typeOf(ref.element, parameters) };
  if (ref.kind === "primitive") return named(ref.name);
  if (ref.names.length > 1)
    return named(binaryNames.get(ref.names.join(".")), ...ref.args.map((each) => typeOf(each, parameters)));
  const [bound] = parameters.find(({ name }) => name === ref.names[0])?.bounds ?? [];
  return { variable: ref.names[0], bound: bound && binaryNames.get(bound.names.join(".")) };
}

export const erasure = (type) =>
  type.element ? `${erasure(type.element)}[]` : (type.name ?? type.bound ?? OBJECT.name);

function memberOf(member, owner, declaration) {
  const variables = [...(member.typeParameters ?? []), ...declaration.typeParameters];
  const parameters = (member.parameters ?? []).map(({ name, type }) => ({ name, type: typeOf(type, variables) }));
  const isNew = member.kind === "constructor";
  const name = isNew ? "new" : member.name;
  const shape = name + (member.kind === "field" ? "" : `(${parameters.map(({ type }) => erasure(type))})`);
  const own = named(owner, ...declaration.typeParameters.map((each) => typeOf({ names: [each.name] }, variables)));
  const result = isNew ? own : typeOf(member.returnType ?? member.type, variables);
  const isStatic = isNew || member.modifiers.includes("static");
  return { ...member, owner, name, shape, signature: `${owner}#${shape}`, parameters, result, isStatic };
}

export const classes = new Map(
  [...declarations].map(([name, declaration]) => {
    const isOpen = ({ kind, modifiers }) =>
      kind !== "class" &&
      modifiers.includes("public") &&
      !(kind === "constructor" && declaration.modifiers.includes("abstract"));
    const supertypes = [declaration.superclass ?? [], declaration.interfaces].flat().map((each) => typeOf(each, []));
    const members = declaration.members.filter(isOpen).map((member) => memberOf(member, name, declaration));
    return [name, { ...declaration, name, supertypes, members }];
  }),
);

export const members = new Map(
  [...classes.values()].flatMap((each) => each.members.map((member) => [member.signature, member])),
);

function memoized(compute) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key);
}

export const ancestorsOf = memoized(
  (name) =>
    new Set([
      name,
      ...(classes.get(name)?.supertypes ?? []).flatMap((each) => [...ancestorsOf(each.name)]),
      OBJECT.name,
    ]),
);

/** The instance methods, each from the nearest class that declares it. */
export const methodsOf = memoized((name) => {
  const all = [...ancestorsOf(name)]
    .flatMap((each) => classes.get(each)?.members ?? [])
    .filter(({ isStatic }) => !isStatic);
  const isInInterface = ({ owner }) =>
    Number(classes.get(owner).form === "interface" && classes.get(name).form !== "interface");
  const nearestLast = all.sort((a, b) => isInInterface(a) - isInInterface(b)).reverse();
  const keyOf = (member) => (member.name === "compareTo" ? member.name : member.shape);
  return [...new Map(nearestLast.map((member) => [keyOf(member), member])).values()];
});

/** The one abstract method of an interface that a lambda can stand for. */
export function functionOf(name) {
  const open = methodsOf(name).filter(({ modifiers }) => modifiers.includes("abstract"));
  return /\.function\.|Runnable|Callable/.test(name) && open.length === 1 ? open[0] : undefined;
}

// One bundle, since a test runner takes seconds to load so many modules one by one.
const exportLines = [...declarations.values()].map(
  ({ targetName, standIn }) => `export { ${targetName} } from "./${standIn.module}";`,
);
const { outputFiles } = await build({
  stdin: {
    contents: `export * from "./runtime/index.ts";${exportLines.join("")}`,
    resolveDir: join(projectRoot, "overrides"),
  },
  bundle: true,
  format: "iife",
  globalName: "all",
  ignoreAnnotations: true,
  tsconfig: join(projectRoot, "tsconfig.json"),
  write: false,
});
export const runtime = new Function(`${outputFiles[0].text}; return all;`)();
export const classValue = (name) => runtime[classes.get(name).targetName];
