/** Production builds of an application, as each bundler makes them by default. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import type { Options } from "../../overrides/plugin/api.d.ts";
import { listFiles, writeFile } from "../../transpiler/support/files.ts";
import { run } from "../../transpiler/support/processes.ts";
import { loadBundler, type Sources, type Workspace } from "./project.ts";

export interface Job {
  readonly sources: Sources;
  /** The plugin is used only if these are given. */
  readonly options?: Options;
  /** More of the bundler's own configuration. */
  readonly config?: object;
}

/** Builds main.js in `folder` into `folder`/out, where the entry is main.js too. */
type Builder = (workspace: Workspace, folder: string, job: Job) => Promise<unknown>;

const pluginsFor = <T>(make: (options: Options) => T, { options }: Job): T[] => (options ? [make(options)] : []);

function viteFrom(load: () => Promise<typeof import("vite")>): Builder {
  return async ({ plugin }, root, job) => {
    const { plugins = [], build = {}, ...config } = (job.config ?? {}) as import("vite").InlineConfig;
    const input = join(root, "index.html" in job.sources ? "index.html" : "main.js");
    const rollupOptions = { input, output: { entryFileNames: "main.js" } };
    return (await load()).build({
      root,
      configFile: false,
      logLevel: "error",
      plugins: [...pluginsFor(plugin.vite, job), ...plugins],
      build: { outDir: "out", target: "es2020", modulePreload: false, rollupOptions, ...build },
      ...config,
    });
  };
}

/** A page whose script imports main.js. Next's own code is in the result too. */
function nextWith(flag: string): Builder {
  return async (workspace, folder, { options }) => {
    for (const name of ["next", "react", "react-dom"]) workspace.lend(name);
    const use = `(config) => (config.plugins.push(webpack(${JSON.stringify(options)})), config)`;
    writeFile(join(folder, "pages/index.js"), `import "../main.js";\nexport default () => null;\n`);
    writeFile(
      join(folder, "next.config.mjs"),
      `import { webpack } from "joda-time-ts/plugin";
      export default { output: "export", turbopack: { root: "/" }, experimental: { cpus: 1 }, webpack: ${options && use} };`,
    );
    const args = [loadBundler.resolve("next/dist/bin/next"), "build", flag];
    process.env.NEXT_TELEMETRY_DISABLED = "1";
    const { ok, output } = await run(process.execPath, args, { cwd: folder });
    if (!ok) throw new Error(output);
  };
}

export const BUNDLERS = {
  esbuild: ({ plugin }, folder, job) =>
    esbuild.build({
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      outdir: "out",
      bundle: true,
      minify: true,
      format: "esm",
      logLevel: "silent",
      plugins: pluginsFor(plugin.esbuild, job),
      ...job.config,
    }),
  async rollup({ plugin }, folder, job) {
    const minify = {
      name: "minify",
      renderChunk: async (code: string) => (await esbuild.transform(code, { minify: true, format: "esm" })).code,
    };
    const usual = [loadBundler("@rollup/plugin-node-resolve")(), loadBundler("@rollup/plugin-commonjs")(), minify];
    const plugins = [...pluginsFor(plugin.rollup, job), ...usual];
    const bundle = await rollup({ input: join(folder, "main.js"), plugins, logLevel: "silent", ...job.config });
    await bundle.write({ dir: join(folder, "out") });
  },
  vite7: viteFrom(() => import(pathToFileURL(loadBundler.resolve("vite7")).href)),
  vite8: viteFrom(() => import("vite")),
  async webpack({ plugin }, context, job) {
    const stats = await promisify(loadBundler("webpack"))({
      context,
      mode: "production",
      entry: "./main.js",
      output: { path: join(context, "out"), filename: "[name].js", module: true },
      experiments: { outputModule: true },
      plugins: pluginsFor(plugin.webpack, job),
      performance: false,
      ...job.config,
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  },
  next: nextWith("--webpack"),
  turbopack: nextWith("--turbopack"),
} satisfies Record<string, Builder>;

export type Bundler = keyof typeof BUNDLERS;

export interface Built {
  readonly folder: string;
  readonly scripts: readonly string[];
}

export async function build(workspace: Workspace, bundler: Bundler, job: Job): Promise<Built> {
  const app = workspace.add(job.sources);
  await BUNDLERS[bundler](workspace, app, job);
  const folder = join(app, "out");
  const paths = listFiles(folder).filter((path) => path.endsWith(".js"));
  writeFile(join(folder, "package.json"), `{ "type": "module" }`);
  return { folder, scripts: paths.map((path) => readFileSync(join(folder, path), "utf8")) };
}
