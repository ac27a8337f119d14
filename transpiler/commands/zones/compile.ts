/** Runs the translated ZoneInfoCompiler, as Joda's own build runs the Java one. */
import type { FileSystem } from "../../../overrides/jdk/java/io/File.ts";
import { messageOf, UserError } from "../support/errors.ts";
import type { Files } from "../support/files.ts";

const SOURCES = "org/joda/time/tz/src/";
const OUTPUT = "data/";

/** The source of a module that exports what `ZoneCompiler` lists, with imports relative to the project's root. */
export const ZONE_COMPILER = `
  import { ZoneInfoCompiler } from "./generated/src/index.ts";
  import { mountFileSystem } from "./overrides/jdk/java/io/File.ts";
  import { ByteArrayOutputStream } from "./overrides/jdk/java/io/OutputStream.ts";
  import { PrintStream } from "./overrides/jdk/java/io/PrintStream.ts";
  import { System } from "./overrides/jdk/java/lang/System.ts";

  export function run(fileSystem, args) {
    const printed = new ByteArrayOutputStream();
    System.setOut$(new PrintStream(printed));
    mountFileSystem(fileSystem);
    ZoneInfoCompiler.main(args);
    return printed.toString();
  }`;

export interface ZoneCompiler {
  /** Gives what the compiler printed. */
  run(fileSystem: FileSystem, args: string[]): string;
}

function filesUnder(folder: string, files: Files): Files {
  const inside = [...files].filter(([path]) => path.startsWith(folder));
  return new Map(inside.map(([path, bytes]) => [path.slice(folder.length), bytes]));
}

/** By name. Links in `backward` may name any zone, so it comes last. */
export function zoneSources(library: Files): Files {
  const isLast = ([name]: [string, Uint8Array]): number => Number(name === "backward");
  return new Map([...filesUnder(SOURCES, library)].sort((a, b) => isLast(a) - isLast(b)));
}

function inMemory(files: Map<string, Uint8Array>): FileSystem {
  const folders = new Set<string>();
  return {
    kindOf: (path) => (files.has(path) ? "file" : folders.has(path) ? "directory" : undefined),
    list: (path) => [...filesUnder(`${path}/`, files).keys()],
    read: (path) => files.get(path)!,
    write: (path, bytes) => void files.set(path, bytes),
    makeDirectories: (path) => path.split("/").forEach((_, i, parts) => folders.add(parts.slice(0, i + 1).join("/"))),
    remove: (path) => void files.delete(path),
  };
}

/** The compiled files by path: `ZoneInfoMap`, `Europe/Paris`. */
export function compileZones(compiler: ZoneCompiler, sources: Files): Files {
  const files = new Map(sources);
  let printed: string;
  try {
    printed = compiler.run(inMemory(files), ["-dst", OUTPUT, ...sources.keys()]);
  } catch (error) {
    throw new UserError(`ZoneInfoCompiler failed on ${SOURCES}: ${messageOf(error)}`);
  }
  // It only prints these, and goes on without the zone.
  const faults = printed.split("\n").filter((line) => /^(\*\w\* Error|Cannot find|Unknown line)/.test(line));
  if (faults.length > 0) throw new UserError([`ZoneInfoCompiler found faults in ${SOURCES}:`, ...faults].join("\n"));
  return filesUnder(OUTPUT, files);
}
