/** From the files of a release to patched TypeScript, in memory. */
import { join } from "node:path";
import { type Compilation, compile, type Sources } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/diagnostics.ts";
import { decodeSource } from "../compiler/parse/index.ts";
import type { CompilationUnit } from "../compiler/parse/syntax.ts";
import { readStandIns } from "../compiler/stand-ins/index.ts";
import { currentLibrary, type Release } from "../obtain/index.ts";
import { applyOverrides, type OutputFile } from "../patch/apply.ts";
import { type FastPathReview, reviewFastPaths, withAcceptedHashes } from "../patch/bypass/index.ts";
import { fastPathRecord } from "../patch/bypass/record.ts";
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
  /** Absent when the library is the very one that the fast paths were reviewed against. */
  readonly review?: FastPathReview;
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

export function standInsOf(root: string): CompilationUnit[] {
  return readStandIns([{ directory: join(root, "overrides/jdk"), folder: "../../overrides/jdk" }]);
}

/** What the compiler must know of the overrides. */
function patchedBy(overrides: readonly Override[]): Pick<Sources, "treat" | "isAdded"> {
  const added = new Set(
    overrides.filter(({ kind }) => kind === "add").map(({ className, name }) => `${className} ${name}`),
  );
  return { treat: treatmentBy(overrides), isAdded: (className, name) => added.has(`${className} ${name}`) };
}

function translate(library: Release, standIns: readonly CompilationUnit[], written: readonly Override[]): Compilation {
  return compile({
    sources: javaSources(library),
    standIns,
    runtimeModule: "../../overrides/runtime/index.ts",
    face: true,
    ...patchedBy(written),
    keepBodies: true,
  });
}

/** Reviews the fast paths even where the library is the one on record. */
export function reviewLibrary(library: Release, root: string = projectRoot): FastPathReview {
  const written = overridesFor(root, library.version);
  const standIns = standInsOf(root);
  return reviewFastPaths(root, fastPathRecord(root), written, standIns, translate(library, standIns, written).classes);
}

export function compileLibrary(
  library: Release,
  root: string = projectRoot,
  fastPaths: boolean = true,
): CompiledLibrary {
  const written = overridesFor(root, library.version).filter(({ kind }) => fastPaths || kind !== "fastPath");
  const standIns = standInsOf(root);
  const compilation = translate(library, standIns, written);
  const record = fastPathRecord(root);
  const needsReview = library.hash !== record.library.hash && written.some(({ kind }) => kind === "fastPath");
  const review = needsReview ? reviewFastPaths(root, record, written, standIns, compilation.classes) : undefined;
  const kept = withAcceptedHashes(review?.kept ?? written, record);
  const overrides = matchOverrides(kept, compilation.classes, library.version);
  return { compilation, overrides, files: shortenImports(applyOverrides(compilation.files, overrides), root), review };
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
    ...patchedBy(overridesFor(projectRoot, library.version)),
  };
}
