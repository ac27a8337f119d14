// esbuild shows a plugin no module but those that it loads itself. So the application is first built once without the
// library, in memory, and that bundle is what is read.
import { join } from "node:path";
import type { BuildOptions, Plugin, PluginBuild } from "esbuild";
import type { Options } from "./api.d.ts";
import type { Module } from "./application.ts";
import { ENTRIES, FOLDER, LIBRARY, linkerFor, ownName, readMap, readOwn, ZONES } from "./linker.ts";
import { NAME } from "./options.ts";

/** Whatever would hide a name, or write or report anything. */
const READABLE: BuildOptions = {
  format: "esm",
  write: false,
  splitting: false,
  minify: false,
  minifyIdentifiers: false,
  minifySyntax: false,
  minifyWhitespace: false,
  lineLimit: undefined,
  globalName: undefined,
  sourcemap: false,
  metafile: false,
  legalComments: "none",
  logLevel: "silent",
};

/** The first build must not count as the user's: no page is written for it, and no worker is stopped after it. */
function withoutEnd({ name, setup }: Plugin): Plugin {
  return { name, setup: (build) => setup({ ...build, onEnd() {}, onDispose() {} }) };
}

async function readModules({ esbuild, initialOptions }: PluginBuild): Promise<Module[]> {
  const entries = new Set<string>();
  const leaveOut: Plugin = {
    name: NAME,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^joda-time-ts(\/(core|java|java\/overloads))?$/ }, ({ path }) => {
        if (!path.endsWith("overloads")) entries.add(ENTRIES[path] ?? "java.js");
        return { path, external: true };
      });
      onResolve({ filter: /^\..*\/(library|core|index)\.js$/ }, ({ path, resolveDir }) => {
        const name = ownName(join(resolveDir, path));
        if (name !== undefined && name !== LIBRARY) entries.add(name);
        return name === undefined ? undefined : { path: NAME, external: true };
      });
      onLoad({ filter: /zones\.js$/ }, ({ path }) =>
        ownName(path) === ZONES ? { loader: "empty", contents: "" } : undefined,
      );
    },
  };
  const others = (initialOptions.plugins ?? []).filter(({ name }) => name !== NAME).map(withoutEnd);
  const { outputFiles } = await esbuild.build({ ...initialOptions, ...READABLE, plugins: [leaveOut, ...others] });
  return [
    ...[...entries].map((name): Module => ({ code: readOwn(name), role: "own" })),
    ...outputFiles!.map(({ text }): Module => ({ code: text, role: text.includes(NAME) ? "importer" : "other" })),
  ];
}

export function esbuild(options?: Options): Plugin {
  const linker = linkerFor(options);
  return {
    name: NAME,
    setup(build) {
      const { define, sourcemap } = build.initialOptions;
      if (/development|test/.test(define?.["process.env.NODE_ENV"] ?? "")) return;
      build.onLoad({ filter: /[\\/](library|zones)\.js$/, namespace: "file" }, async ({ path }) => {
        const name = ownName(path);
        if (name === ZONES && linker.zones) return { contents: linker.zones };
        if (name !== LIBRARY) return undefined;
        try {
          const code = linker.library(await readModules(build));
          const map = sourcemap
            ? `//# sourceMappingURL=data:application/json;base64,${Buffer.from(readMap()).toString("base64")}\n`
            : "";
          return { contents: code + map, resolveDir: FOLDER };
        } catch (error) {
          if (!(error instanceof Error && "errors" in error)) throw error;
          // The real build meets the same faults, and reports them in their places.
          return {
            warnings: [
              { text: `The whole library is kept, since the application could not be read. ${error.message}` },
            ],
          };
        }
      });
    },
  };
}
