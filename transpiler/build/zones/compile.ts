/** Runs the translated ZoneInfoCompiler, as Joda's own build runs the Java one. It is bundled with the library. */
import type { FileSystem } from "../../../overrides/jdk/java/io/File.ts";
import { filesUnder } from "../../obtain/files-under.ts";
import type { Files } from "../../support/files.ts";

const OUTPUT = "data/";

/** Runs `main` on a file system, and gives what it printed. */
export type ZoneCompiler = (fileSystem: FileSystem, args: string[]) => string;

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
  // Links in `backward` may name any zone.
  const names = [...sources.keys()].sort((a, b) => Number(a === "backward") - Number(b === "backward"));
  const printed = compiler(inMemory(files), ["-dst", OUTPUT, ...names]);
  // It only prints these, and goes on without the zone.
  const faults = printed.split("\n").filter((line) => /^(\*\w\* Error|Cannot find|Unknown line)/.test(line));
  if (faults.length > 0) throw new Error(faults.join("\n"));
  return filesUnder(OUTPUT, files);
}
