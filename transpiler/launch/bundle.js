// A bundle starts seconds sooner than a loader, which would pass each of java-parser's 700 modules through its hooks.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const asIfUnbundled = {
  name: "as-if-unbundled",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^[^./#]/ }, ({ kind, path, importer }) => {
      const isBundled = kind === "entry-point" || path === "java-parser" || !importer.endsWith(".ts");
      return isBundled ? undefined : { path: import.meta.resolve(path), external: true };
    });
    // The built package runs as it ships.
    onResolve({ filter: /^(\.\.\/)+dist\// }, ({ path, resolveDir }) => ({
      path: pathToFileURL(resolve(resolveDir, path)).href,
      external: true,
    }));
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
      const text = readFileSync(path, "utf8");
      const contents = text.replace(/\bimport\.meta\.(url|filename|dirname)\b/g, (_, key) => JSON.stringify(meta[key]));
      return { contents, loader: "ts" };
    });
  },
};

/** Runs a TypeScript module in this process. */
export async function runTypeScript(path) {
  const folder = mkdtempSync(join(tmpdir(), "joda-time-ts-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const outfile = join(folder, "command.mjs");
  await build({
    entryPoints: [path],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    sourcemap: true,
    sourcesContent: false,
    plugins: [asIfUnbundled],
  });
  process.setSourceMapsEnabled(true);
  await import(pathToFileURL(outfile).href);
}
