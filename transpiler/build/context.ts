import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { randomUUID } from "node:crypto";
import { build } from "esbuild";
import type { Release } from "../obtain/index.ts";
import { messageOf, UserError } from "../support/errors.ts";
import { writeFile } from "../support/files.ts";
import type { Formatter } from "./formatter.ts";
import type { CompiledLibrary } from "./library.ts";
import type { Memo } from "./memo.ts";
import type { BuildContext } from "./step.ts";

export function buildContext(
  root: string,
  library: Release,
  { compilation, overrides }: CompiledLibrary,
  formatter: Formatter,
  cached: Memo,
): BuildContext {
  return {
    root,
    library,
    compilation,
    overrides,
    cached,

    async write(path, content) {
      const isSource = typeof content === "string" && /^generated\/.*\.ts$/.test(path);
      writeFile(join(root, path), isSource ? await formatter.format(path, content) : content);
    },

    async bundle(entry) {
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
    },

    load(bundle) {
      // A TypeScript loader leaves alone what is in node_modules.
      const path = join(root, "loaded/node_modules", `${randomUUID()}.mjs`);
      writeFile(path, bundle);
      return import(pathToFileURL(path).href);
    },
  };
}
