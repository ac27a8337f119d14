/** What the rules know at one place in the bundle. */
import { type Expansion, type Expansions, nameKey } from "../../compiler/lower/plain/shorthands.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { type Bundle, javaNameOf, type Statement } from "../bundle.ts";
import { endOf, type Node, qualifiedName, startOf } from "../syntax.ts";

export interface Site {
  readonly bundle: Bundle;
  readonly anywhere: Expansions;
  /** Those of the member at hand, if the compiler wrote it. */
  readonly own?: Expansions;
  /** Names of fields that are final in every class that has one. */
  readonly finals: ReadonlySet<string>;
  /** For a variable that is a class. */
  readonly javaNameOf: (variable: string) => string | undefined;
  /** The variable that holds one of the runtime's exports. */
  readonly runtime: (name: keyof typeof RUNTIME_MODULES) => string | undefined;
}

const RUNTIME_MODULES = {
  BLANK: "types",
  char: "types",
  checkIndex: "arrays",
  constructWith: "objects",
  elementAt: "arrays",
  setElement: "arrays",
} as const;

/** esbuild numbers a name that two modules have, and heads each module's code with its path. */
function findInRuntime({ code, statements }: Bundle, name: string, module: string): string | undefined {
  const isInModule = ({ node }: Statement): boolean => {
    const header = code.lastIndexOf("\n// ", startOf(node)) + 1;
    return code.endsWith(`runtime/${module}.ts`, code.indexOf("\n", header));
  };
  return statements.find((each) => each.name?.replace(/\d+$/, "") === name && isInModule(each))?.name;
}

export function siteIn(bundle: Bundle, anywhere: Expansions, classes: readonly ClassSymbol[]): Site {
  // The first wins: a hand-written subclass may go by the Java name of the class that it extends.
  const types = new Map(bundle.statements.toReversed().map((type) => [javaNameOf(type), type]));
  const javaNames = new Map([...types].map(([name, type]) => [type, name]));
  const runtime = new Map(
    Object.entries(RUNTIME_MODULES).map(([name, module]) => [name, findInRuntime(bundle, name, module)]),
  );
  const fields = classes.flatMap((symbol) => symbol.fields);
  const finals = new Set(fields.map(({ targetName }) => targetName));
  for (const { isFinal, targetName } of fields) if (!isFinal) finals.delete(targetName);
  return {
    bundle,
    anywhere,
    finals,
    javaNameOf: (variable) => javaNames.get(bundle.declarations.get(variable)!),
    runtime: (name) => runtime.get(name),
  };
}

export const expansionFor = ({ own, anywhere }: Site, key: string): Expansion | undefined =>
  own?.get(key) ?? anywhere.get(key);

/** What `TheClass.name` stands for. */
export function expansionAt(node: Node, site: Site): Expansion | undefined {
  const [variable, name] = qualifiedName(node) ?? [];
  const owner = variable && site.javaNameOf(variable);
  return owner ? expansionFor(site, nameKey(owner, name!)) : undefined;
}

/** The arguments, if the node calls that function of the runtime. */
export function runtimeCall(node: Node, name: keyof typeof RUNTIME_MODULES, site: Site): Node[] | undefined {
  const isCall = node.type === "CallExpression" && node.callee.type === "Identifier";
  return isCall && (node.callee as { name: string }).name === site.runtime(name) ? node.arguments : undefined;
}

export const textOf = (node: Node, { bundle }: Site): string => bundle.code.slice(startOf(node), endOf(node));

export function replaceRange({ bundle }: Site, start: number, end: number, text: string): void {
  bundle.edits.push({ start, end, text });
}
