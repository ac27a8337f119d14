/** From the files of a release to patched TypeScript, in memory. */
import { join } from "node:path";
import { type Compilation, compile } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/diagnostics.ts";
import { decodeSource } from "../compiler/parse/index.ts";
import { readStandIns } from "../compiler/stand-ins/index.ts";
import { currentLibrary, type Release } from "../obtain/index.ts";
import { applyOverrides, type OutputFile } from "../patch/apply.ts";
import { type AppliedOverride, matchOverrides, treatmentBy } from "../patch/match.ts";
import { type Override, readOverrides } from "../patch/read.ts";
import { shortenImports } from "../patch/short-imports.ts";
import { isInRange } from "../patch/tags.ts";
import { projectRoot } from "../support/project.ts";

export interface CompiledLibrary {
  readonly compilation: Compilation;
  readonly overrides: readonly AppliedOverride[];
  /** Patched, but not yet formatted. */
  readonly files: readonly OutputFile[];
}

/** The Java files below `under`, with paths relative to it. */
export function javaSources({ files }: Release, under: string = ""): SourceFile[] {
  return [...files]
    .filter(([path]) => path.startsWith(under) && path.endsWith(".java"))
    .map(([path, bytes]) => decodeSource(path.slice(under.length), bytes));
}

export function overridesFor(root: string, version: string): Override[] {
  return readOverrides(root).filter(({ releases }) => isInRange(version, releases));
}

export function compileLibrary(
  library: Release,
  root: string = projectRoot,
  fastPaths: boolean = true,
): CompiledLibrary {
  const written = overridesFor(root, library.version).filter(({ kind }) => fastPaths || kind !== "fastPath");
  const compilation = compile({
    sources: javaSources(library),
    standIns: readStandIns([{ directory: join(root, "overrides/jdk"), folder: "../../overrides/jdk" }]),
    runtimeModule: "../../overrides/runtime/index.ts",
    face: true,
    treat: treatmentBy(written),
    keepBodies: true,
  });
  const overrides = matchOverrides(written, compilation.classes, library.version);
  return { compilation, overrides, files: shortenImports(applyOverrides(compilation.files, overrides), root) };
}

/** The current library, for code that is compiled against it. `folder` leads from that code's output to generated/src. */
export async function libraryAsDependency(
  folder: string,
): Promise<NonNullable<Parameters<typeof compile>[0]["dependency"]>> {
  const library = await currentLibrary();
  return {
    sources: javaSources(library),
    folder,
    face: true,
    treat: treatmentBy(overridesFor(projectRoot, library.version)),
  };
}
