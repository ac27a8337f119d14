/** From Java sources to a folder of TypeScript that needs nothing outside itself. */
import { join } from "node:path";
import { type Compilation, compile } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/diagnostics.ts";
import type { CompilationUnit } from "../compiler/parse/syntax.ts";
import { readStandIns } from "../compiler/stand-ins/index.ts";
import { Formatter } from "../build/formatter.ts";
import { noMemo } from "../build/memo.ts";
import { type Files, readFolder, toJson } from "../support/files.ts";
import { projectRoot } from "../support/project.ts";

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

let standIns: CompilationUnit[] | undefined;

export function translate(sources: SourceFile[]): Compilation {
  standIns ??= readStandIns([{ directory: join(projectRoot, "overrides/jdk"), folder: `./${RUNTIME_FOLDER}/jdk` }]);
  return compile({ sources, standIns, runtimeModule: `./${RUNTIME_FOLDER}/runtime/index.ts` });
}

/** The modules as they are, with the runtime and the settings. */
export function withRuntime(modules: Files): ProjectFiles {
  const code = new Map(modules);
  for (const part of ["runtime", "jdk"]) {
    for (const [path, content] of readFolder(join(projectRoot, "overrides", part))) {
      code.set(`${RUNTIME_FOLDER}/${part}/${path}`, content);
    }
  }
  const settings = new Map([
    ["package.json", Buffer.from(toJson({ private: true, type: "module" }))],
    ["tsconfig.json", Buffer.from(toJson({ compilerOptions: COMPILER_OPTIONS }))],
  ]);
  return { code, settings };
}

export async function projectFiles({ files }: Compilation): Promise<ProjectFiles> {
  const formatter = new Formatter(noMemo);
  try {
    const formatted = await Promise.all(files.map(({ path, text }) => formatter.format(path, text)));
    return withRuntime(new Map(files.map(({ path }, i) => [path, formatted[i]])));
  } finally {
    await formatter.close();
  }
}
