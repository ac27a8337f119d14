import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { randomUUID } from "node:crypto";
import { build } from "esbuild";
import { messageOf, UserError } from "../support/errors.ts";
import { writeFile } from "../support/files.ts";
import type { Formatter } from "./formatter.ts";
import type { CompiledLibrary } from "./library.ts";
import type { Memo } from "./memo.ts";
import type { BuildContext } from "./step.ts";

/** One ES module from `entry`, TypeScript whose imports are relative to `root`. */
export async function bundleIn(root: string, entry: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: root, loader: "ts" },
    absWorkingDir: root,
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    logLevel: "silent",
  }).catch((error: unknown) => {
    throw new UserError(messageOf(error));
  });
  return outputFiles[0].text;
}

export function buildContext(
  root: string,
  inputs: Pick<BuildContext, "library" | "zones" | "versions">,
  { compilation, overrides }: CompiledLibrary,
  formatter: Formatter,
  cached: Memo,
): BuildContext {
  return {
    root,
    ...inputs,
    compilation,
    overrides,
    cached,

    async write(path, content) {
      const isSource = typeof content === "string" && /^generated\/.*\.ts$/.test(path);
      writeFile(join(root, path), isSource ? await formatter.format(path, content) : content);
    },

    bundle: (entry) => bundleIn(root, entry),

    load(bundle) {
      // A TypeScript loader leaves alone what is in node_modules.
      const path = join(root, "loaded/node_modules", `${randomUUID()}.mjs`);
      writeFile(path, bundle);
      return import(pathToFileURL(path).href);
    },
  };
}
