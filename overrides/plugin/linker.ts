// What the four bundlers share: the package's files, and linking them for a set of modules.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import type { Options } from "./api.d.ts";
import { type Module, namesIn, readApplication } from "./application.ts";
import { cut } from "./cut.ts";
import type { Graph } from "./graph.ts";
import { checkOptions, matching, NAME } from "./options.ts";
import { reach } from "./reach.ts";
import { withZones } from "./zones.ts";

export const LIBRARY = "library.js";
export const ZONES = "zones.js";
export const ENTRIES: Readonly<Record<string, string>> = { [NAME]: "index.js", [`${NAME}/core`]: "core.js" };
/** Tables, in which a name is no use of it. */
const NOT_CODE = [LIBRARY, ZONES, "overloads.js"];

/** This runs as dist/plugin/index.cjs. */
export const FOLDER = dirname(realpathSync(__dirname));
export const readOwn = (name: string): string => readFileSync(join(FOLDER, name), "utf8");
/** Holds for any linked library. */
export const readMap = (): string => readOwn(`${LIBRARY}.map`);

/** The path within dist/, if this is a file of the very copy of the package that the plugin came with. */
export function ownName(path: string): string | undefined {
  if (!isAbsolute(path) || !/[\\/]dist[\\/]/.test(path)) return undefined;
  try {
    const name = relative(FOLDER, realpathSync(path));
    return name.startsWith("..") || isAbsolute(name) ? undefined : name;
  } catch {
    // A module need not be a file.
    return undefined;
  }
}

/** A module as a bundler knows it, with the paths of what it imports. */
export interface Loaded {
  readonly path: string;
  readonly code: string;
  readonly imports: readonly string[];
}

export function modulesOf(loaded: readonly Loaded[]): Module[] {
  const names = new Map(loaded.map(({ path }) => [path, ownName(path)]));
  return loaded.flatMap(({ path, code, imports }): Module[] => {
    const name = names.get(path);
    if (name !== undefined) return NOT_CODE.includes(name) ? [] : [{ code: readOwn(name), role: "own" }];
    return [
      {
        code,
        role: imports.some((each) => Object.values(ENTRIES).includes(names.get(each) ?? "")) ? "importer" : "other",
      },
    ];
  });
}

export interface Linker {
  library(modules: readonly Module[]): string;
  /** Absent if all zones are kept. */
  readonly zones: string | undefined;
}

let graph: Graph | undefined;

/** Refuses bad options at once, and so in development too. */
export function linkerFor(options: Options = {}): Linker {
  const { zones, keep = [] } = checkOptions(options);
  const known = (): Graph => (graph ??= JSON.parse(readOwn("plugin/graph.json")) as Graph);
  const names = keep.length > 0 ? [...namesIn(known()), ...Object.keys(known().exports)] : [];
  const kept = matching(
    "keep",
    keep,
    names.filter((name) => /^[a-z]\w*$/i.test(name)),
    "member or export",
  );
  return {
    library(modules) {
      const application = readApplication(known(), modules, kept);
      const library = readOwn(LIBRARY).replace(/^\/\/# sourceMappingURL=.*\n?/m, "");
      return cut(library, known(), reach(known(), application), application);
    },
    zones: zones && withZones(readOwn(ZONES), zones),
  };
}
