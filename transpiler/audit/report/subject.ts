/** Gathers what is audited: the release, its jar, and the output as it lies on disk. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileLibrary } from "../../build/library.ts";
import { differences, hashOutput, MANIFEST, readManifest } from "../../build/manifest.ts";
import { currentLibrary, referenceJar } from "../../obtain/index.ts";
import { ORIGIN, readOrigin } from "../../obtain/lock.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { UserError } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import type { Subject } from "./audit.ts";
import { listJar } from "./jar.ts";

const ENTRY = "dist/index.js";

function readIfThere(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Output that was made with flags, such as `--joda`, has no manifest to match. */
export function outputGaps(root: string): string[] {
  if (readOrigin(root).flags.length > 0) return [];
  if (!existsSync(join(root, MANIFEST))) return [`There is no ${MANIFEST} to check the output against.`];
  return differences(readManifest(root).files, hashOutput(root)).map(
    (line) => `The output differs from ${MANIFEST}: ${line.trim().replace(/ +/, " ")}`,
  );
}

export async function gatherSubject(root: string): Promise<Subject> {
  const absent = [ORIGIN, ENTRY].find((path) => !existsSync(join(root, path)));
  if (absent) throw new UserError(`There is no ${absent} to audit: run \`npm run regenerate\` first.`);
  const { library, suite, flags } = readOrigin(root);
  const jar = await listJar(await referenceJar(undefined, root));
  const { compilation, overrides } = compileLibrary(
    await currentLibrary(root),
    root,
    !flags.includes("--no-fast-paths"),
  );
  const files = [...new Set(compilation.classes.map(({ unit }) => unit.file))];
  const sources = new Map(
    files
      .map(({ path, text }) => ({ path: path.replace(/\.java$/, ""), java: text }))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, java }) => [path, { java, typescript: readIfThere(join(root, SOURCE_FOLDER, `${path}.ts`)) }]),
  );
  return {
    library,
    suite,
    manifestHash: sha256(readIfThere(join(root, MANIFEST))),
    classes: compilation.classes,
    overrides,
    sources,
    exports: await import(pathToFileURL(join(root, ENTRY)).href),
    jar,
    gaps: outputGaps(root),
  };
}
