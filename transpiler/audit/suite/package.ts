/** Bundles the converted suite so that it loads the files in dist, and nothing of generated/src or overrides. */
import { join, relative, resolve, sep } from "node:path";
import type { Plugin } from "esbuild";
import { projectRoot } from "../../support/project.ts";

/** The extension of a build's files. */
export type Build = "js" | "cjs";

const FILES: Readonly<Record<string, string>> = {
  "joda-time-ts": "index",
  "joda-time-ts/java": "java",
  "joda-time-ts/java/overloads": "overloads",
};

export function againstDist(build: Build): Plugin {
  const shipped = (name: string): { path: string; external: true } => ({
    path: join(projectRoot, "dist", `${name}.${build}`),
    external: true,
  });
  return {
    name: "against-dist",
    setup({ onResolve }) {
      onResolve({ filter: /^joda-time-ts/ }, ({ path }) => shipped(FILES[path]));
      onResolve({ filter: /overrides/ }, ({ path, resolveDir }) => {
        const module = relative(projectRoot, resolve(resolveDir, path)).replaceAll(sep, "/");
        if (/^overrides\/(jdk|runtime)\//.test(module)) return shipped("java");
        return { errors: [{ text: `${module} is not part of the package` }] };
      });
    },
  };
}
