// webpack. The library is empty until all other modules are built, and is then built again.
import { join } from "node:path";
import { promisify } from "node:util";
import type { Options } from "./api.d.ts";
import { FOLDER, LIBRARY, linkerFor, type Loaded, modulesOf, ownName, readMap, ZONES } from "./linker.ts";
import type { LoaderOptions } from "./loader.ts";
import { NAME } from "./options.ts";

interface WebpackModule {
  readonly resource?: string;
  readonly type: string;
  originalSource(): { source(): string | Buffer } | null;
}

interface Compilation {
  readonly modules: Iterable<WebpackModule>;
  readonly moduleGraph: { getOutgoingConnections(module: WebpackModule): Iterable<{ module?: WebpackModule | null }> };
  readonly hooks: { finishModules: { tapPromise(options: object, action: () => Promise<void>): void } };
  rebuildModule(module: WebpackModule, done: (error?: Error | null) => void): void;
}

interface Compiler {
  readonly options: { readonly mode?: string; readonly module: { readonly rules: unknown[] } };
  readonly hooks: { compilation: { tap(name: string, action: (compilation: Compilation) => void): void } };
}

const pathOf = (module?: WebpackModule | null): string => module?.resource ?? "";

function loadedIn({ modules, moduleGraph }: Compilation): Loaded[] {
  return [...modules]
    .filter(({ type }) => /^(javascript|json)/.test(type))
    .map((module) => ({
      path: pathOf(module),
      code: String(module.originalSource()?.source() ?? ""),
      imports: Array.from(moduleGraph.getOutgoingConnections(module), (connection) => pathOf(connection.module)),
    }));
}

export function webpack(options?: Options): { apply(compiler: Compiler): void } {
  const linker = linkerFor(options);
  return {
    apply({ options: { mode, module }, hooks }) {
      if (mode === "development" || process.env.WEBPACK_SERVE) return;
      // A child compiler shares the rules, and links for itself.
      const linked = new WeakMap<object, string>();
      const loaderOptions: LoaderOptions = {
        sourceOf(compilation, path, wantsMap) {
          if (ownName(path) === ZONES) return linker.zones ? { code: linker.zones } : undefined;
          const code = linked.get(compilation);
          return code ? { code, map: wantsMap ? readMap() : undefined } : { code: "export {};" };
        },
      };
      module.rules.push({
        test: (path: string) => /(library|zones)\.js$/.test(path) && [LIBRARY, ZONES].includes(ownName(path) ?? ""),
        enforce: "pre",
        use: { loader: join(FOLDER, "plugin/loader.cjs"), ident: NAME, options: loaderOptions },
      });
      hooks.compilation.tap(NAME, (compilation) => {
        // Before webpack works out what each module exports.
        compilation.hooks.finishModules.tapPromise({ name: NAME, stage: -100 }, async () => {
          const copies = [...compilation.modules].filter((each) => ownName(pathOf(each)) === LIBRARY);
          if (copies.length > 0) linked.set(compilation, linker.library(modulesOf(loadedIn(compilation))));
          for (const copy of copies) await promisify(compilation.rebuildModule).call(compilation, copy);
        });
      });
    },
  };
}
