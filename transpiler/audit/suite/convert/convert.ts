import { join, relative, sep } from "node:path";
import type { Release } from "../../../obtain/index.ts";
import { writeFile } from "../../../support/files.ts";
import { projectRoot } from "../../../support/project.ts";
import { compile, type CompileOptions } from "../../../compiler/compile.ts";
import { readStandIns } from "../../../compiler/stand-ins/index.ts";
import { classTableOf } from "./class-table.ts";
import { suiteSources } from "./sources.ts";

const STAND_IN_FOLDERS = ["overrides/jdk", "transpiler/audit/suite/jdk"];

export type LibraryOptions = Omit<CompileOptions, "sources" | "standIns" | "runtimeModule">;

/** Writes the tests as TypeScript, and their class table. */
export function convert(suite: Release, folder: string, library: LibraryOptions): void {
  const root = relative(folder, projectRoot).replaceAll(sep, "/");
  const { files, classes } = compile({
    sources: suiteSources(suite),
    standIns: readStandIns(
      STAND_IN_FOLDERS.map((each) => ({ directory: join(projectRoot, each), folder: `${root}/${each}` })),
    ),
    runtimeModule: `${root}/overrides/runtime/index.ts`,
    ...library,
  });
  for (const { path, text } of files) writeFile(join(folder, path), text);
  writeFile(join(folder, "classes.json"), JSON.stringify(classTableOf(classes, !library.packageEntries)));
}
