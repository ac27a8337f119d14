// Rollup and Vite. The library is the last module to load: its hook waits until all the others have been read.
import { setTimeout as pause } from "node:timers/promises";
import type { ModuleInfo, Plugin, PluginContext } from "rollup";
import type { Options } from "./api.d.ts";
import { LIBRARY, linkerFor, type Loaded, modulesOf, ownName, readMap, ZONES } from "./linker.ts";
import { NAME, refuse } from "./options.ts";

/** Lets the bundler take note of the modules that it has just found. */
const PAUSE_MILLIS = 10;

function importsOf(info: ModuleInfo | null): string[] {
  return info ? [...info.importedIds, ...info.dynamicallyImportedIds] : [];
}

function loadedIn(context: PluginContext): Loaded[] {
  return Array.from(context.getModuleIds(), (path) => {
    const info = context.getModuleInfo(path);
    return { path, code: info?.code ?? "", imports: importsOf(info) };
  });
}

/** Rolldown does not say so, and fails the build if such a module is loaded. */
async function isExternal(context: PluginContext, id: string, importer?: string): Promise<boolean> {
  const info = context.getModuleInfo(id);
  if (typeof info?.code === "string" || id.startsWith("\0")) return info?.isExternal ?? false;
  return info?.isExternal ?? Boolean((await context.resolve(id, importer))?.external ?? true);
}

async function waitForModules(context: PluginContext): Promise<void> {
  const importers = new Map<string, string>();
  const awaited = new Set<string>();
  for (;;) {
    await pause(PAUSE_MILLIS);
    // Only those that the bundler has begun by itself: a module loaded from here would lose what its resolver said.
    const fresh = [...context.getModuleIds()].filter((id) => !awaited.has(id));
    if (fresh.length === 0) return;
    const wait = async (id: string): Promise<void> => {
      awaited.add(id);
      // The package's own modules may be waiting for the library.
      if (ownName(id) !== undefined || (await isExternal(context, id, importers.get(id)))) return;
      for (const each of importsOf(await context.load({ id, resolveDependencies: true }))) importers.set(each, id);
    };
    await Promise.all(fresh.map(wait));
  }
}

function plugin(options: Options | undefined, linksInWatchMode: boolean): Plugin & { apply: "build" } {
  const linker = linkerFor(options);
  /** Vite may run several builds at once with one plugin. */
  const links = new Map<unknown, { id: string; code: string; read: ReadonlySet<string> }>();
  const buildOf = (context: PluginContext): unknown => (context as { environment?: unknown }).environment;
  return {
    name: NAME,
    apply: "build",
    load: {
      order: "pre",
      filter: { id: /[\\/](library|zones)\.js$/ },
      async handler(id) {
        const name = /(library|zones)\.js$/.test(id) && (linksInWatchMode || !this.meta.watchMode) && ownName(id);
        if (name !== LIBRARY) return name === ZONES ? linker.zones : undefined;
        await waitForModules(this);
        const loaded = loadedIn(this);
        const code = linker.library(modulesOf(loaded));
        links.set(buildOf(this), { id, code, read: new Set(loaded.map(({ path }) => path)) });
        return { code, map: readMap() };
      },
    },
    buildEnd(error) {
      const link = links.get(buildOf(this));
      links.delete(buildOf(this));
      if (!link || error) return;
      // Compiling the library for an older engine adds helpers, which only it imports.
      const helpers = new Set([link.id]);
      for (const id of helpers) for (const each of importsOf(this.getModuleInfo(id))) helpers.add(each);
      const loaded = loadedIn(this).filter(({ path }) => link.read.has(path) || !helpers.has(path));
      if (loaded.length > link.read.size && linker.library(modulesOf(loaded)) !== link.code) {
        refuse("another plugin added a module after the library was linked. Name what it uses in the option keep.");
      }
    },
  };
}

export const rollup = (options?: Options): Plugin => plugin(options, false);
export const vite = (options?: Options): Plugin => plugin(options, true);
