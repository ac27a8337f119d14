/** What each bundler ships for two small applications. */
import { gzipSync } from "node:zlib";
import type { Options } from "../../overrides/plugin/api.d.ts";
import { build, BUNDLERS, type Bundler } from "../bundlers/builds.ts";
import { installBundlers, Workspace } from "../bundlers/project.ts";
import { APPS } from "./apps.ts";
import { figure, table, type Verdict } from "./report.ts";

/** How much more than esbuild another bundler may ship without the plugin. */
const MOST_PERCENT = 8;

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

function atMost(what: string, value: number, limit: number, unit: string): Verdict {
  return { text: `${what}: ${figure(value, 1)}${unit} (at most ${limit})`, holds: value <= limit };
}

function judge(rows: ReadonlyMap<Bundler, Sizes[]>): Verdict[] {
  const [[, reference], ...others] = rows;
  const limited = Object.values(APPS).flatMap(({ description, limits }, app) => [
    atMost(`${description}, in esbuild with the plugin`, reference[app].linked!, limits.linked, " kB"),
    atMost(`${description}, in esbuild without it`, reference[app].plain, limits.plain, " kB"),
  ]);
  const compared = others.map(([bundler, sizes]) => {
    const excess = Math.max(...sizes.map(({ plain }, app) => plain / reference[app].plain - 1));
    return atMost(`Without the plugin, ${bundler} over esbuild`, excess * 100, MOST_PERCENT, "%");
  });
  return [...limited, ...compared];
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
