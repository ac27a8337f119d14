/** Gives a generated module the imports that its overrides need. */
import { posix } from "node:path";
import type { ImportSpecifier, SourceFile } from "ts-morph";
import type { Edit } from "./apply.ts";
import type { Import, Override } from "./read.ts";
import { fault } from "./text.ts";

function specifierText({ name, localName, isType }: Import): string {
  return `${isType ? "type " : ""}${name === localName ? name : `${name} as ${localName}`}`;
}

/** An index re-exports the modules below it, so one name from both is one thing. */
function isSameThing(a: Import, b: Import): boolean {
  const covers = ({ module }: Import, other: Import): boolean =>
    posix.basename(module) === "index.ts" && other.module.startsWith(`${posix.dirname(module)}/`);
  return a.name === b.name && (a.module === b.module || covers(a, b) || covers(b, a));
}

/** Rewrites all imports of the module, one declaration for each module imported. */
export function addImports(source: SourceFile, overrides: readonly Override[]): Edit[] {
  const folder = source.getDirectoryPath().slice(1);
  const describe = (named: ImportSpecifier): Import => ({
    module: posix.join(folder, named.getImportDeclaration().getModuleSpecifierValue()),
    name: named.getName(),
    localName: named.getAliasNode()?.getText() ?? named.getName(),
    isType: named.isTypeOnly() || named.getImportDeclaration().isTypeOnly(),
  });
  const declarations = source.getImportDeclarations();
  const existing = declarations.flatMap((declaration) => declaration.getNamedImports().map(describe));
  const imports = new Map(existing.map((entry) => [entry.localName, entry]));

  for (const override of overrides) {
    for (const wanted of override.imports) {
      const { localName } = wanted;
      const isDeclaredHere = source.getClass(localName) !== undefined;
      if (isDeclaredHere && wanted.module.startsWith("generated/")) continue;
      const present = imports.get(localName);
      if (isDeclaredHere || (present && !isSameThing(present, wanted))) {
        throw fault(
          override,
          `${localName} means something else in ${source.getBaseName()}: import it under another name`,
        );
      }
      imports.set(localName, { ...(present ?? wanted), isType: wanted.isType && (present?.isType ?? true) });
    }
  }

  const lines = [...new Set([...imports.values()].map(({ module }) => module))].map((module) => {
    const names = [...imports.values()].filter((entry) => entry.module === module);
    const path = posix.relative(`/${folder}`, `/${module}`).replace(/^(?!\.\.\/)/, "./");
    // `import { type A }` would still load the module.
    if (names.every(({ isType }) => isType)) {
      return `import type { ${names.map((entry) => specifierText({ ...entry, isType: false })).join(", ")} } from "${path}";`;
    }
    return `import { ${names.map(specifierText).join(", ")} } from "${path}";`;
  });
  if (declarations.length > 0) {
    return [{ start: declarations[0].getStart(), end: declarations.at(-1)!.getEnd(), text: lines.join("\n") }];
  }
  const start = source.getStatements()[0].getStart(true);
  return [{ start, end: start, text: `${lines.join("\n")}\n\n` }];
}
