/** The runtime and all the stand-ins as one module, whether Joda uses them or not. */
import { join } from "node:path";
import { listFiles, writeFile } from "../../support/files.ts";
import { type Bundle, isInternal, readBundle, type Statement } from "../bundle.ts";
import { isKey, type Node, startOf, walk } from "../syntax.ts";

const FOLDERS = ["overrides/runtime", "overrides/jdk"];

export interface Runtime {
  readonly bundle: Bundle;
  /** The internal names of members that it declares or uses. */
  readonly names: ReadonlySet<string>;
  /** The top-level variables that it assigns to. */
  readonly variables: ReadonlySet<string>;
}

/** Writes a module that exports it all into the staged project, and gives its path. */
export function writeRuntimeEntry(root: string): string {
  const modules = FOLDERS.flatMap((folder) => listFiles(join(root, folder)).map((path) => `${folder}/${path}`));
  const lines = modules.filter((path) => /(?<!\.d)\.ts$/.test(path)).map((path) => `export * from "./${path}";\n`);
  writeFile(join(root, "java.ts"), lines.join(""));
  return "java.ts";
}

function assignedBy(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  return node.type === "UpdateExpression" ? node.argument : undefined;
}

export function readRuntime(code: string): Runtime {
  const bundle = readBundle(code, new Set());
  const names = new Set<string>();
  const variables = new Set<string>();
  const visit = (node: Node, parent: Node): void => {
    if (node.type === "Identifier" && isKey(node, parent)) names.add(node.name);
    if (node.type === "Literal" && typeof node.value === "string") names.add(node.value);
    const target = assignedBy(node);
    if (target?.type === "Identifier" && bundle.declarations.has(target.name)) variables.add(target.name);
  };
  for (const { node } of bundle.statements) walk(node, visit);
  return { bundle, names: new Set([...names].filter(isInternal)), variables };
}

/**
 * The declarations by where they come from, so that two bundles can be matched. esbuild heads the code of each module
 * with its path, and tells namesakes apart by a number.
 */
export function declarationsByOrigin({ code, statements }: Bundle): Map<string, Statement> {
  const heads = [...code.matchAll(/^\/\/ (\S+\.ts)$/gm)].reverse();
  const found = new Map<string, Statement>();
  const sourceOf = (node: Node): string => heads.find(({ index }) => index < startOf(node))?.[1] ?? "";
  for (const statement of statements) {
    const module = sourceOf(statement.node);
    if (!statement.name || !FOLDERS.some((folder) => module.startsWith(folder))) continue;
    const origin = `${module} ${statement.name.replace(/\d+$/, "")}`;
    // Of `toInt16` and `toInt32` a bundle may have either, so each goes by its whole name.
    const rival = found.get(origin);
    if (rival) found.set(`${module} ${rival.name}`, rival);
    found.set(rival ? `${module} ${statement.name}` : origin, statement);
  }
  return found;
}
