/** From Java sources to a folder of TypeScript that needs at most `joda-time-ts`. */
import { join } from "node:path";
import { type Compilation, compile } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/diagnostics.ts";
import { BARREL, specifier } from "../compiler/emit/imports.ts";
import type { EmittedFile } from "../compiler/emit/index.ts";
import { PACKAGED } from "../compiler/lower/interop/modules.ts";
import type { CompilationUnit } from "../compiler/parse/syntax.ts";
import { readStandIns } from "../compiler/stand-ins/index.ts";
import { Formatter } from "../build/formatter.ts";
import { noMemo } from "../build/memo.ts";
import { type Files, readFolder, toJson } from "../support/files.ts";
import { projectRoot } from "../support/project.ts";
import { ALL_CLASSES, faceFiles } from "./declarations/index.ts";
import { asDependency, type Entry, entriesOf, type JodaApi } from "./joda.ts";

/** No Java package can have this name. */
export const RUNTIME_FOLDER: string = "java-runtime";

export const COMPILER_OPTIONS: object = {
  strict: true,
  target: "ES2022",
  lib: ["ES2023", "DOM"],
  module: "NodeNext",
  types: [],
  noEmit: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  useDefineForClassFields: false,
  noImplicitOverride: true,
};

export interface ProjectFiles {
  readonly code: Files;
  /** Written unless the user has files of these names. */
  readonly settings: Files;
}

/** What Java that uses Joda is translated against. */
export interface Joda {
  readonly api: JodaApi;
  readonly entry: Entry;
}

const standIns = new Map<string, CompilationUnit[]>();

function standInsIn(runtime: string): CompilationUnit[] {
  const root = { directory: join(projectRoot, "overrides/jdk"), folder: `./${runtime}/jdk` };
  return standIns.get(runtime) ?? standIns.set(runtime, readStandIns([root])).get(runtime)!;
}

/** The compiler's modules meet in `index.ts`, and here that name goes to the entry, which has the declared types. */
function leaveIndex(file: EmittedFile): EmittedFile {
  if (file.path === BARREL) return { ...file, path: ALL_CLASSES };
  const from = (path: string): string => ` from ${JSON.stringify(specifier(file.path, path))};\n`;
  return { ...file, text: file.text.replace(from(BARREL), () => from(ALL_CLASSES)) };
}

export function translate(sources: readonly SourceFile[], joda?: Joda): Compilation {
  const runtime = joda ? PACKAGED.runtime : RUNTIME_FOLDER;
  const compilation = compile({
    sources,
    standIns: standInsIn(runtime),
    runtimeModule: `./${runtime}/runtime/index.ts`,
    face: true,
    isUsersOwn: true,
    keepBodies: true,
    dependency: joda && asDependency(joda.api),
    packageEntries: joda && entriesOf(joda.entry),
  });
  return { ...compilation, files: [...compilation.files.map(leaveIndex), ...faceFiles(compilation, joda?.entry)] };
}

const SETTINGS: Files = new Map([
  ["package.json", Buffer.from(toJson({ private: true, type: "module" }))],
  ["tsconfig.json", Buffer.from(toJson({ compilerOptions: COMPILER_OPTIONS }))],
]);

/** The modules as they are, with the runtime and the settings. */
export function withRuntime(modules: Files): ProjectFiles {
  const code = new Map(modules);
  for (const part of ["runtime", "jdk"]) {
    for (const [path, content] of readFolder(join(projectRoot, "overrides", part))) {
      code.set(`${RUNTIME_FOLDER}/${part}/${path}`, content);
    }
  }
  return { code, settings: SETTINGS };
}

/** Code that uses Joda has the package's runtime, and other code a copy of its own. */
export async function projectFiles({ files }: Compilation, joda?: Joda): Promise<ProjectFiles> {
  const formatter = new Formatter(noMemo);
  try {
    const formatted = await Promise.all(files.map(({ path, text }) => formatter.format(path, text)));
    const code = new Map(files.map(({ path }, i) => [path, formatted[i]]));
    return joda ? { code, settings: SETTINGS } : withRuntime(code);
  } finally {
    await formatter.close();
  }
}
