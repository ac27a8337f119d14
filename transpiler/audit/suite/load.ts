/** From Java tests to functions: convert, bundle and start. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import { currentSuite, type Release } from "../../obtain/index.ts";
import { UserError } from "../../support/errors.ts";
import { run } from "../../support/processes.ts";
import { projectRoot } from "../../support/project.ts";
import type { Launch, SuiteTest } from "./jdk/launch.ts";
import { convertedFolder, LIBRARY_FOLDER, type Mode, ROOT_CLASS } from "./layout.ts";

/** Changes a file of the library on its way into the bundle. `path` is relative to generated/src. */
export type LibraryEdit = (path: string, text: string) => string;

interface Bundle {
  launch(options: Launch): SuiteTest[];
  library: object;
  tests: object;
}

const ENTRY = `
export * as library from "../../src/index.ts";
export * as tests from "./index.ts";
export { launch } from "../../../transpiler/audit/suite/jdk/launch.ts";
`;

/** Gives the folder. The compiler has a process of its own, because it is much slower under vitest's loader. */
export async function convertSuite(mode: Mode): Promise<string> {
  const args = ["transpiler/run.js", "transpiler/audit/suite/convert/main.ts", mode];
  const { ok, output } = await run(process.execPath, args, { cwd: projectRoot });
  if (!ok) throw new UserError(output.trim());
  return convertedFolder(mode);
}

function editing(edit: LibraryEdit): Plugin {
  return {
    name: "edit-library",
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const inLibrary = relative(LIBRARY_FOLDER, path).replaceAll(sep, "/");
        if (inLibrary.startsWith("..")) return undefined;
        return { contents: edit(inLibrary, readFileSync(path, "utf8")), loader: "ts" };
      });
    },
  };
}

/** One CommonJS file, which Node loads by itself. Vitest's loader would put a getter in the way of every import. */
export async function bundleSuite(folder: string, name: string = "suite", edit?: LibraryEdit): Promise<string> {
  const outfile = join(folder, `${name}.cjs`);
  await build({
    stdin: { contents: ENTRY, resolveDir: folder },
    outfile,
    bundle: true,
    format: "cjs",
    target: "es2022",
    tsconfig: join(projectRoot, "tsconfig.json"),
    sourcemap: true,
    sourcesContent: false,
    plugins: edit ? [editing(edit)] : [],
    logLevel: "silent",
  });
  return outfile;
}

/** Reads what the suite needs. No translated code runs until the result is called. */
export async function prepareSuite(bundle: string, suite?: Pick<Release, "files">): Promise<() => SuiteTest[]> {
  // Some tests ask a stack trace for its class, which only a mapped frame gives. Vitest's own mapping skips the bundle.
  process.setSourceMapsEnabled(true);
  Reflect.deleteProperty(Error, "prepareStackTrace");
  const { launch, library, tests }: Bundle = createRequire(import.meta.url)(bundle);
  const { files } = suite ?? (await currentSuite());
  const options: Launch = {
    rootClass: ROOT_CLASS,
    classTable: JSON.parse(readFileSync(join(dirname(bundle), "classes.json"), "utf8")),
    modules: [library, tests],
    files: Array.from(files, ([path, bytes]) => [`src/test/${path}`, bytes] as const),
  };
  return () => launch(options);
}

export async function startSuite(bundle: string, suite?: Pick<Release, "files">): Promise<SuiteTest[]> {
  return (await prepareSuite(bundle, suite))();
}
