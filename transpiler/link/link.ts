/** From TypeScript modules to the one JavaScript module that ships. */
import { join } from "node:path";
import { build } from "esbuild";
import type { ClassSymbol } from "../compiler/resolve/symbols.ts";
import { messageOf, UserError } from "../support/errors.ts";
import { piecesOf, readBundle } from "./bundle.ts";
import { exposureIn } from "./exposure.ts";
import { hoistStatics } from "./hoist.ts";
import { nameRules, shareRuntime } from "./interop/index.ts";
import type { Runtime } from "./interop/runtime.ts";
import { mangle } from "./mangle.ts";
import { readMentions } from "./mentions.ts";
import { orderStatements } from "./order.ts";
import { foldPlatform } from "./platform.ts";
import type { Printed } from "./plugin/graph.ts";
import { HELPERS, printLibrary } from "./print.ts";
import { rewriteReferences } from "./references.ts";
import { type Plan, split } from "./split.ts";
import { type SourceMap, Writer } from "./writer.ts";

export interface Module {
  readonly code: string;
  readonly map: SourceMap;
  readonly exports: readonly string[];
}

/** `entry` is relative to `root`, and the map's paths to `root`/dist. */
export async function concatenate(root: string, entry: string): Promise<Module> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    absWorkingDir: root,
    tsconfig: join(root, "tsconfig.json"),
    outfile: "dist/library.js",
    bundle: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    sourcemap: "external",
    // The manifest's `sideEffects` speaks of the built files.
    ignoreAnnotations: true,
    metafile: true,
    write: false,
    logLevel: "silent",
  }).catch((error: unknown) => {
    throw new UserError(messageOf(error));
  });
  const [map, code] = [".map", ".js"].map((end) => outputFiles.find(({ path }) => path.endsWith(end))!.text);
  return { code, map: JSON.parse(map), exports: metafile.outputs["dist/library.js"].exports };
}

/** `classes` are the translated ones. Each pass needs what those before it decided. */
export function shrink(
  module: Module,
  classes: readonly ClassSymbol[],
  plan: Plan,
  runtime: Runtime,
): Module & { readonly files: Readonly<Record<string, string>>; readonly printed: Printed } {
  const bundle = readBundle(module.code, new Set(classes.map(({ binaryName }) => binaryName)));
  const gone = foldPlatform(bundle);
  const mentionsOf = readMentions(bundle, gone);
  hoistStatics(bundle, mentionsOf);
  const layout = split(bundle, mentionsOf, exposureIn(classes), plan);

  const statements = orderStatements(bundle, mentionsOf, layout);
  const pieces = statements.flatMap((each) => piecesOf(bundle, each)).filter((piece) => layout.live.has(piece));
  const shortName = mangle(bundle, mentionsOf, pieces, nameRules(runtime, classes));
  const interop = shareRuntime(runtime, classes, { bundle, layout, shortName });
  const assigned = new Set([...rewriteReferences(bundle, mentionsOf, pieces), ...interop.assigned]);

  const out = new Writer(module.code, module.map, bundle.edits);
  const printed = { bundle, mentionsOf, layout, assigned, shortName, out, gone, shared: interop.shared };
  printLibrary(printed, statements);
  out.add(interop.exportText);
  return {
    ...out.finish(),
    files: interop.files,
    printed,
    exports: module.exports.filter((name) => !HELPERS.includes(name)),
  };
}
