/** Makes the translator a package of its own, which needs neither this checkout nor Joda's sources. */
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { UserError } from "../support/errors.ts";
import { inTemporaryFolder, listFiles, toJson, writeFile } from "../support/files.ts";
import { excerpt, run } from "../support/processes.ts";
import { projectRoot } from "../support/project.ts";
import { COMMAND, JODA_API } from "./home-packed.ts";
import { readJodaApi } from "./home.ts";

/** As deep as `support/project.ts`, so that `projectRoot` is the package's root. */
const BIN_FOLDER = "lib/bin";

const COPIED_FOLDERS = ["overrides/runtime", "overrides/jdk", "overrides/joda/declarations"];

/** By the path in the package. */
const COPIED_FILES: Readonly<Record<string, string>> = {
  ".prettierrc.json": ".prettierrc.json",
  LICENSE: "LICENSE",
  "README.md": "docs/translating.md",
  "joda/LICENSE.txt": "dist/LICENSE.txt",
  "joda/NOTICE.txt": "dist/NOTICE.txt",
  [`${BIN_FOLDER}/format-worker.js`]: "transpiler/build/format-worker.js",
};

const packedHome: Plugin = {
  name: "packed-home",
  setup({ onResolve }) {
    onResolve({ filter: /\/home\.ts$/ }, () => ({ path: join(projectRoot, "transpiler/translate/home-packed.ts") }));
  },
};

/** Gives the names of the packages that the command imports. */
async function bundleCommand(outfile: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ["transpiler/commands/transpile.ts"],
    absWorkingDir: projectRoot,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    banner: { js: "#!/usr/bin/env node" },
    plugins: [packedHome],
    metafile: true,
  });
  const paths = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  return paths.filter((path) => !isBuiltin(path)).map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)![0]);
}

function manifest(imported: readonly string[], bin: string): object {
  const { name, version, license, engines, devDependencies } = JSON.parse(
    readFileSync(join(projectRoot, "package.json"), "utf8"),
  );
  return {
    name: `${name}-translator`,
    version,
    description: `Translates Java that uses Joda-Time to TypeScript that uses ${name}`,
    license,
    type: "module",
    engines,
    bin: { [COMMAND]: bin },
    // The formatter's worker imports prettier.
    dependencies: Object.fromEntries([...imported, "prettier"].sort().map((each) => [each, devDependencies[each]])),
    peerDependencies: { [name]: version },
  };
}

/** Gives the path of the tarball. */
export function packTranslator(destination: string): Promise<string> {
  return inTemporaryFolder(async (folder) => {
    const whole = COPIED_FOLDERS.flatMap((each) => listFiles(join(projectRoot, each)).map((path) => `${each}/${path}`));
    writeFile(join(folder, JODA_API), JSON.stringify(await readJodaApi()));
    for (const [to, from] of [...Object.entries(COPIED_FILES), ...whole.map((path) => [path, path])]) {
      writeFile(join(folder, to), readFileSync(join(projectRoot, from)));
    }
    const bin = `${BIN_FOLDER}/transpile.js`;
    writeFile(join(folder, "package.json"), toJson(manifest(await bundleCommand(join(folder, bin)), bin)));
    const { ok, output } = await run("npm", ["pack", "--silent", "--pack-destination", destination], { cwd: folder });
    if (!ok) throw new UserError(`npm pack failed:\n${excerpt(output)}`);
    return join(destination, output.trim());
  });
}
