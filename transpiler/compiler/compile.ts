/** Java sources to TypeScript modules: parse, resolve, lower, emit. */
import { CompileError, type Diagnostic, type SourceFile } from "./diagnostics.ts";
import { type EmittedFile, emitProgram } from "./emit/index.ts";
import { lowerProgram } from "./lower/index.ts";
import type { Linkage } from "./lower/interop/index.ts";
import { againstPackage, type PackageEntries } from "./lower/interop/modules.ts";
import { parseAll } from "./parse/index.ts";
import type { CompilationUnit } from "./parse/syntax.ts";
import { type ParsedSet, resolveProgram } from "./resolve/index.ts";
import type { Program, Treat } from "./resolve/program.ts";
import type { ClassSymbol, MethodSymbol, SourceSet } from "./resolve/symbols.ts";
import type { Block } from "./resolve/tree.ts";
import { copy } from "./resolve/walk.ts";

export interface Sources {
  readonly sources: readonly SourceFile[];
  /** Whether public types get dispatchers for JavaScript callers. */
  readonly face?: boolean;
  readonly treat?: Treat;
  readonly isAdded?: SourceSet["isAdded"];
}

export interface CompileOptions extends Sources, Omit<Linkage, "isPackaged"> {
  readonly standIns: readonly CompilationUnit[];
  /** Relative to the output folder. */
  readonly runtimeModule: string;
  /** Sources that were compiled earlier, with the same options, into `folder`. */
  readonly dependency?: Sources & { readonly folder: string };
  /** Given when the dependency and the runtime are a built package. Their folders are then those of `PACKAGED`. */
  readonly packageEntries?: PackageEntries;
  readonly keepBodies?: boolean;
}

export interface Compilation {
  readonly files: readonly EmittedFile[];
  readonly classes: readonly ClassSymbol[];
  /** With `keepBodies`, the code of each method as it was before lowering. */
  readonly bodies: ReadonlyMap<MethodSymbol, Block>;
}

function copyBodies(program: Program): Map<MethodSymbol, Block> {
  const members = [...program.bodies.values()].flatMap((body) => body.members);
  return new Map(
    members.flatMap((member) => (member.kind === "method" && member.body ? [[member.symbol, copy(member.body)]] : [])),
  );
}

function stopOnFaults(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
}

/** Throws a `CompileError` with the faults of parsing and resolving, or else those of lowering. */
export function compile(options: CompileOptions): Compilation {
  const syntaxFaults: Diagnostic[] = [];
  const parseSet = (
    role: SourceSet["role"],
    folder: string,
    { sources, face, treat, isAdded }: Sources,
  ): ParsedSet => ({
    set: { role, folder, hasFace: face ?? false, isAdded, classes: [] },
    units: parseAll(
      sources.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
      syntaxFaults,
    ),
    treat,
  });
  const { dependency, packageEntries } = options;
  const output = parseSet("output", ".", options);
  const inputs = [
    { ...parseSet("standIn", ".", { sources: [] }), units: options.standIns },
    ...(dependency ? [parseSet("dependency", dependency.folder, dependency)] : []),
    output,
  ];
  const program = resolveProgram(inputs);
  stopOnFaults([...syntaxFaults, ...program.diagnostics]);
  const bodies = options.keepBodies ? copyBodies(program) : new Map<MethodSymbol, Block>();
  lowerProgram(program, { ...options, isPackaged: packageEntries !== undefined });
  stopOnFaults(program.diagnostics);
  const classes = output.set.classes.filter((symbol) => program.bodies.has(symbol));
  const files = emitProgram(program, classes, options.runtimeModule).map((file) =>
    packageEntries ? { ...file, text: againstPackage(file.text, packageEntries) } : file,
  );
  return { files, classes, bodies };
}
