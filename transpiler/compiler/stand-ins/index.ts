/** Reads the stand-ins' TypeScript signatures as Java declarations, by the rules of docs/stand-ins.md. */
import { CompileError, type Diagnostic } from "../diagnostics.ts";
import type { CompilationUnit } from "../parse/syntax.ts";
import { Catalog, type StandInRoot } from "./catalog.ts";
import { readClass } from "./classes.ts";

export type { StandInRoot };

/** One unit for each top-level class. Throws a `CompileError` with every member that cannot be read. */
export function readStandIns(roots: StandInRoot[]): CompilationUnit[] {
  const catalog = new Catalog(roots);
  const diagnostics: Diagnostic[] = [];
  const classes = new Map([...catalog.classes].map(([name, entry]) => [name, readClass(catalog, entry, diagnostics)]));
  const units: CompilationUnit[] = [];
  for (const [binaryName, declaration] of classes) {
    const { fileName: path, text } = catalog.classes.get(binaryName)!.node.getSourceFile();
    if (binaryName.includes("$")) {
      const outerName = binaryName.slice(0, binaryName.lastIndexOf("$"));
      const outer = classes.get(outerName);
      if (outer) outer.members.push(declaration);
      else diagnostics.push({ path, ...declaration.at, message: `${binaryName} needs a stand-in for ${outerName}` });
    } else {
      const packageName = binaryName.split(".").slice(0, -1).join(".");
      units.push({ file: { path, text }, packageName, header: [], imports: [], types: [declaration] });
    }
  }
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  return units;
}
