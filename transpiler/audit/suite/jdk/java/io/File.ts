import { type FileSystem, JavaFile } from "../../../../../../overrides/jdk/java/io/File.ts";
import { Permission } from "../../../../../../overrides/jdk/java/security/Permission.ts";

export class SuiteFile extends JavaFile {
  static override readonly $name: string = "java.io.File";

  /** The files are in memory, where the working directory is the root. */
  getAbsolutePath(): string {
    return this.getPath().replace(/^\/?/, "/");
  }

  /** Files in memory end with the run. */
  deleteOnExit(): void {}
}

/** The suite imports it and never makes one. */
export abstract class FilePermission extends Permission {
  static override readonly $name: string = "java.io.FilePermission";
}

export function filesInMemory(initial: Iterable<readonly [string, Uint8Array]>): FileSystem {
  const entries = new Map<string, Uint8Array | "directory">();
  const keyOf = (path: string): string => path.replace(/^\//, "");
  const parentOf = (key: string): string => key.replace(/\/?[^/]*$/, "");
  const disk: FileSystem = {
    kindOf: (path) =>
      entries.get(keyOf(path)) instanceof Uint8Array ? "file" : (entries.get(keyOf(path)) as "directory"),
    list: (path) =>
      [...entries.keys()].filter((key) => key && parentOf(key) === keyOf(path)).map((key) => key.split("/").at(-1)!),
    read: (path) => entries.get(keyOf(path)) as Uint8Array,
    write: (path, bytes) => void entries.set(keyOf(path), bytes),
    remove: (path) => void entries.delete(keyOf(path)),
    makeDirectories(path) {
      for (let key = keyOf(path); !entries.has(key); key = parentOf(key)) entries.set(key, "directory");
    },
  };
  for (const [path, bytes] of initial) {
    disk.makeDirectories(parentOf(path));
    disk.write(path, bytes);
  }
  return disk;
}
