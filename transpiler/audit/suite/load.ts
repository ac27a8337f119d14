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
import { type Conversion, convertedFolder, LIBRARY_FOLDER, type Mode, ROOT_CLASS } from "./layout.ts";
import { againstDist } from "./package.ts";

/** Changes a file of the library on its way into the bundle. `path` is relative to generated/src. */
export type LibraryEdit = (path: string, text: string) => string;

interface Bundle {
  launch(options: Launch): SuiteTest[];
  library: object;
  tests: object;
  setUp(library: object): void;
}

const SUPPORT = "../../../transpiler/audit/suite/jdk";
const TESTS = `export * as tests from "./index.ts"; export { launch } from "${SUPPORT}/launch.ts";`;
const SOURCE_ENTRY = `export * as library from "../../src/index.ts"; export { setUp } from "${SUPPORT}/set-up.ts"; ${TESTS}`;
const PACKAGE_ENTRY = `export * as library from "joda-time-ts"; export { watchInternals as setUp } from "${SUPPORT}/internals.ts"; ${TESTS}`;

/** Gives the folder. The compiler has a process of its own, because it is much slower under vitest's loader. */
export async function convertSuite(mode: Conversion): Promise<string> {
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
async function bundleEntry(folder: string, name: string, entry: string, plugins: Plugin[]): Promise<string> {
  const outfile = join(folder, `${name}.cjs`);
  await build({
    stdin: { contents: entry, resolveDir: folder },
    outfile,
    bundle: true,
    format: "cjs",
    target: "es2022",
    tsconfig: join(projectRoot, "tsconfig.json"),
    sourcemap: true,
    sourcesContent: false,
    plugins,
    logLevel: "silent",
  });
  return outfile;
}

export function bundleSuite(folder: string, name: string = "suite", edit?: LibraryEdit): Promise<string> {
  return bundleEntry(folder, name, SOURCE_ENTRY, edit ? [editing(edit)] : []);
}

export async function bundleFor(mode: Mode): Promise<string> {
  if (mode === "direct" || mode === "api") return bundleSuite(await convertSuite(mode));
  return bundleEntry(await convertSuite("package"), mode, PACKAGE_ENTRY, [
    againstDist(mode === "package" ? "js" : "cjs"),
  ]);
}

/** Reads what the suite needs. No translated code runs until the result is called. */
export async function prepareSuite(bundle: string, suite?: Pick<Release, "files">): Promise<() => SuiteTest[]> {
  // Some tests ask a stack trace for its class, which only a mapped frame gives. Vitest's own mapping skips the bundle.
  process.setSourceMapsEnabled(true);
  Reflect.deleteProperty(Error, "prepareStackTrace");
  const { launch, library, tests, setUp }: Bundle = createRequire(import.meta.url)(bundle);
  const { files } = suite ?? (await currentSuite());
  const options: Launch = {
    rootClass: ROOT_CLASS,
    classTable: JSON.parse(readFileSync(join(dirname(bundle), "classes.json"), "utf8")),
    modules: [library, tests],
    setUp: () => setUp(library),
    files: Array.from(files, ([path, bytes]) => [`src/test/${path}`, bytes] as const),
  };
  return () => launch(options);
}

export async function startSuite(bundle: string, suite?: Pick<Release, "files">): Promise<SuiteTest[]> {
  return (await prepareSuite(bundle, suite))();
}
