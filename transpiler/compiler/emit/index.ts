/** From lowered classes to the text of their modules. */
import type { SourceFile } from "../diagnostics.ts";
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol } from "../resolve/symbols.ts";
import { printClass } from "./classes.ts";
import { BARREL, Imports, specifier } from "./imports.ts";
import { layOut } from "./layout.ts";
import { printComments } from "./statements.ts";

export interface EmittedFile {
  /** Relative to the output folder. */
  readonly path: string;
  readonly text: string;
  /** Absent for the barrel. */
  readonly source?: SourceFile;
}

export function emitProgram(program: Program, classes: readonly ClassSymbol[], runtimeModule: string): EmittedFile[] {
  const modules = layOut(classes);
  const files = modules.map(({ path, unit, classes: own }) => {
    const imports = new Imports(runtimeModule, own);
    const printed = own.map((symbol) => printClass(program.bodies.get(symbol)!, imports));
    const header = [...printComments(unit.header), `// Generated from ${unit.file.path}. Do not edit.`];
    const text = [header.join("\n"), imports.print(path).join("\n"), ...printed].join("\n\n");
    return { path, text: `${text}\n`, source: unit.file };
  });
  const exports = modules.map(({ path }) => `export * from ${JSON.stringify(specifier(BARREL, path))};\n`);
  const barrel = `// Generated. Import classes from here: this order defines each after its supertypes.\n${exports.join("")}`;
  return [...files, { path: BARREL, text: barrel }];
}
