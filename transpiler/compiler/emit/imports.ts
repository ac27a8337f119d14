/** Collects what a module mentions, and writes its imports. */
import { posix } from "node:path";
import type { ClassSymbol } from "../resolve/symbols.ts";

export const BARREL = "index.ts";

/** Both are relative to the output folder, unless `to` is absolute or a URL. */
export function specifier(from: string, to: string): string {
  if (/^(\/|[a-z]+:)/i.test(to)) return to;
  const folders = posix
    .dirname(from)
    .split("/")
    .filter((folder) => folder !== ".");
  return posix.normalize("../".repeat(folders.length) + to).replace(/^(?!\.\.\/)/, "./");
}

export class Imports {
  /** For each module, its imported names and whether each is needed as a value. */
  readonly #modules: Map<string, Map<string, boolean>> = new Map();
  readonly #runtimeModule: string;
  readonly #local: ReadonlySet<ClassSymbol>;

  constructor(runtimeModule: string, local: readonly ClassSymbol[]) {
    this.#runtimeModule = runtimeModule;
    this.#local = new Set(local);
  }

  #add(module: string, name: string, isValue: boolean): void {
    const names = this.#modules.get(module) ?? new Map<string, boolean>();
    this.#modules.set(module, names.set(name, isValue || (names.get(name) ?? false)));
  }

  runtime(name: string, isValue: boolean): string {
    this.#add(this.#runtimeModule, name, isValue);
    return name;
  }

  /** Generated classes come through their barrel, which loads them in an order that suits inheritance. */
  class(symbol: ClassSymbol, isValue: boolean): string {
    const { targetName, syntax, sourceSet } = symbol;
    const exported = syntax.targetName ?? targetName;
    const module = syntax.standIn?.module ?? posix.join(sourceSet.folder, BARREL);
    if (!this.#local.has(symbol))
      this.#add(module, exported === targetName ? exported : `${exported} as ${targetName}`, isValue);
    return targetName;
  }

  print(path: string): string[] {
    return [...this.#modules.keys()].sort().map((module) => {
      const names = this.#modules.get(module)!;
      const isTypeOnly = ![...names.values()].includes(true);
      const list = [...names.keys()].sort().map((name) => (isTypeOnly || names.get(name) ? name : `type ${name}`));
      return `import ${isTypeOnly ? "type " : ""}{ ${list.join(", ")} } from ${JSON.stringify(specifier(path, module))};`;
    });
  }
}
