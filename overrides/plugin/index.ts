// `joda-time-ts/plugin`. See docs/package.md.
export { esbuild } from "./esbuild.ts";
export { rollup, vite } from "./rollup.ts";
export { webpack } from "./webpack.ts";
