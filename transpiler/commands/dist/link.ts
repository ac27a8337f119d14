/** From TypeScript modules to the one JavaScript module that ships. */
import { join } from "node:path";
import { build } from "esbuild";
import { messageOf, UserError } from "../support/errors.ts";
import { rewriteBindings } from "./bindings.ts";
import { readBundle } from "./bundle.ts";
import { chooseHoisted, hoist } from "./hoist.ts";
import { mangle } from "./mangle.ts";
import { foldPlatform } from "./platform.ts";
import { dropUnreachable } from "./reachability.ts";
import { composeMaps, type SourceMap } from "./source-map.ts";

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

/** Each pass needs what the ones before it have decided. */
export function shrink({ code, map, exports }: Module): Module {
  const bundle = readBundle(code);
  dropUnreachable(bundle, foldPlatform(bundle));
  const hoisted = chooseHoisted(bundle);
  const shortName = mangle(bundle, hoisted);
  rewriteBindings(bundle, hoisted);
  hoist(bundle, hoisted, shortName);
  return { code: bundle.text.toString(), map: composeMaps(bundle.text, map), exports };
}
