/** What each bundler ships for two small applications. */
import { gzipSync } from "node:zlib";
import type { Options } from "../../overrides/plugin/api.d.ts";
import { build, BUNDLERS, type Bundler } from "../bundlers/builds.ts";
import { installBundlers, Workspace } from "../bundlers/project.ts";
import { APPS } from "./apps.ts";
import { figure, table, type Verdict } from "./report.ts";

/** How much more than esbuild another bundler may ship without the plugin. */
const SPREAD = 0.08;

interface Sizes {
  readonly plain: number;
  /** Absent for Turbopack, which takes no plugin. */
  readonly linked?: number;
  readonly peer: number;
}

/** In kB, less what the bundler ships for an empty application. */
async function measure(workspace: Workspace, bundler: Bundler): Promise<Sizes[]> {
  const sizeOf = async (source: string, options?: Options): Promise<number> => {
    const { scripts } = await build(workspace, bundler, { sources: { "main.js": source }, options });
    return scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0) / 1000;
  };
  const empty = await sizeOf("console.log(1);");
  const sizes: Sizes[] = [];
  for (const { source, options, peer } of Object.values(APPS)) {
    sizes.push({
      plain: (await sizeOf(source)) - empty,
      linked: bundler === "turbopack" ? undefined : (await sizeOf(source, options)) - empty,
      peer: (await sizeOf(peer)) - empty,
    });
  }
  return sizes;
}

function judge(rows: ReadonlyMap<Bundler, Sizes[]>): Verdict[] {
  return Object.values(APPS).flatMap(({ description, limits }, app) => {
    const { plain, linked } = rows.get("esbuild")![app];
    const spread = Math.max(...[...rows.values()].map((sizes) => sizes[app].plain)) / plain - 1;
    const atMost = (what: string, value: number, limit: number, unit: string): Verdict => ({
      text: `${description}, ${what}: ${figure(value, 1)}${unit} (at most ${limit})`,
      holds: value <= limit,
    });
    return [
      atMost("in esbuild with the plugin", linked!, limits.linked, " kB"),
      atMost("in esbuild without it", plain, limits.plain, " kB"),
      atMost("the largest without it, over esbuild's", spread * 100, SPREAD * 100, "%"),
    ];
  });
}

export async function checkSizes(): Promise<Verdict[]> {
  await installBundlers();
  const workspace = new Workspace();
  const rows = new Map<Bundler, Sizes[]>();
  try {
    for (const name of ["@js-joda/core", "@js-joda/timezone"]) workspace.lend(name);
    for (const bundler of Object.keys(BUNDLERS) as Bundler[]) rows.set(bundler, await measure(workspace, bundler));
  } finally {
    workspace.remove();
  }
  const heads = Object.values(APPS).flatMap(({ description }) => [description, "With the plugin", "js-joda"]);
  const cellsOf = ({ plain, linked, peer }: Sizes): string[] =>
    [plain, linked, peer].map((size) => (size === undefined ? "" : figure(size, 1)));
  const lines = [...rows].map(([bundler, sizes]) => [bundler, ...sizes.flatMap(cellsOf)]);
  console.log(`${table([["kB, minified and gzipped", ...heads], ...lines])}\n`);
  return judge(rows);
}
