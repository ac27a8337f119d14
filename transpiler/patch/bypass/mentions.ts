/** The names in a fast path's TypeScript: its own, that of the additions it uses, and that of its helper modules. */
import { join, posix } from "node:path";
import { ts } from "ts-morph";
import { readText } from "../../support/files.ts";
import type { Override } from "../read.ts";

export interface Mentions {
  /** The classes imported, what follows a dot or is destructured, and the keyword `throw`. */
  readonly names: ReadonlySet<string>;
  readonly additions: ReadonlySet<Override>;
}

const isClassName = (name: string): boolean => /^[A-Z]/.test(name);

function namesIn(node: ts.Node, names: Set<string> = new Set()): Set<string> {
  if (ts.isPropertyAccessExpression(node)) names.add(node.name.text);
  const taken = ts.isImportSpecifier(node) || ts.isBindingElement(node) ? (node.propertyName ?? node.name) : undefined;
  if (taken && ts.isIdentifier(taken) && (ts.isBindingElement(node) || isClassName(taken.text))) names.add(taken.text);
  if (ts.isThrowStatement(node)) names.add("throw");
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}

/** The runtime and the stand-ins know nothing of Joda. */
const isHelper = (module: string): boolean => module.startsWith("overrides/joda/");

export function mentionsIn(root: string, overrides: readonly Override[]): (override: Override) => Mentions {
  const modules = new Map<string, { names: Set<string>; imports: string[] }>();
  const read = (module: string): { names: Set<string>; imports: string[] } => {
    if (!modules.has(module)) {
      const text = readText(join(root, module));
      const names = namesIn(ts.createSourceFile(module, text, ts.ScriptTarget.Latest));
      const imports = ts.preProcessFile(text).importedFiles.map(({ fileName }) => posix.join(module, "..", fileName));
      modules.set(module, { names, imports: imports.filter(isHelper) });
    }
    return modules.get(module)!;
  };

  return (override) => {
    const names = new Set<string>();
    const users = new Set([override]);
    for (const { nodes, imports } of users) {
      for (const node of nodes) namesIn(node.compilerNode, names);
      for (const { name } of imports) if (isClassName(name)) names.add(name);
      const helpers = new Set(imports.map(({ module }) => module).filter(isHelper));
      for (const helper of helpers) {
        for (const name of read(helper).names) names.add(name);
        for (const next of read(helper).imports) helpers.add(next);
      }
      // A public addition is a habit, like toJSON, and stands by itself.
      for (const other of overrides)
        if (other.kind === "add" && !other.isPublic && names.has(other.name)) users.add(other);
    }
    users.delete(override);
    return { names, additions: users };
  };
}
