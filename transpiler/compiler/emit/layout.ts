/** Puts classes into modules, and orders both so that a class is defined after its supertypes. */
import type { CompilationUnit } from "../parse/syntax.ts";
import type { ClassSymbol } from "../resolve/symbols.ts";
import { directSupertypes } from "../resolve/types.ts";
import { BARREL } from "./imports.ts";

export interface Module {
  readonly path: string;
  readonly unit: CompilationUnit;
  readonly classes: readonly ClassSymbol[];
}

/** Each item after those that it needs. `onCycle` is given the items of a cycle. */
function inOrder<T>(items: Iterable<T>, needs: (item: T) => T[], onCycle?: (cycle: T[]) => void): T[] {
  const done = new Set<T>();
  const open: T[] = [];
  const visit = (item: T): void => {
    if (done.has(item)) return;
    if (open.includes(item)) return onCycle?.(open.slice(open.indexOf(item)));
    open.push(item);
    needs(item).forEach(visit);
    done.add(open.pop()!);
  };
  for (const item of items) visit(item);
  return [...done];
}

function pathOf({ unit, targetName, nesting, name }: ClassSymbol, isAlone: boolean): string {
  const stem = unit.file.path.replace(/\.java$/, "");
  const isNamesake = nesting === "top" && `/${stem}`.endsWith(`/${name}`);
  const path = isAlone && !isNamesake ? `${stem}.${targetName}.ts` : `${stem}.ts`;
  return path.toLowerCase() === BARREL ? `${stem}.java.ts` : path;
}

/** A Java file is one module, unless files extend each other's classes: then each of their classes has its own. */
export function layOut(classes: readonly ClassSymbol[], split: ReadonlySet<CompilationUnit> = new Set()): Module[] {
  const modules = new Map<string, Module & { classes: ClassSymbol[] }>();
  const homes = new Map<ClassSymbol, Module>();
  for (const symbol of classes) {
    const path = pathOf(symbol, split.has(symbol.unit));
    if (!modules.has(path)) modules.set(path, { path, unit: symbol.unit, classes: [] });
    modules.get(path)!.classes.push(symbol);
    homes.set(symbol, modules.get(path)!);
  }
  const parentsOf = (symbol: ClassSymbol): ClassSymbol[] =>
    directSupertypes(symbol).flatMap((parent) => (homes.has(parent.symbol) ? parent.symbol : []));
  const tangled = new Set(split);
  const ordered = inOrder<Module>(
    modules.values(),
    (module) =>
      module.classes
        .flatMap(parentsOf)
        .map((parent) => homes.get(parent)!)
        .filter((home) => home !== module),
    (cycle) => cycle.forEach(({ unit }) => tangled.add(unit)),
  );
  if (tangled.size > split.size) return layOut(classes, tangled);
  return ordered.map((module) => ({
    ...module,
    classes: inOrder(module.classes, (symbol) => parentsOf(symbol).filter((parent) => homes.get(parent) === module)),
  }));
}
