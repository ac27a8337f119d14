import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/Throwable.ts";
import { ByteArrayInputStream } from "./InputStream.ts";
import { FileNotFoundException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";
import { InputStreamReader } from "./Reader.ts";

/** What `File` and its streams work on. Paths use `/`. */
export interface FileSystem {
  kindOf(path: string): "file" | "directory" | undefined;
  list(path: string): string[];
  read(path: string): ArrayLike<number>;
  write(path: string, bytes: Uint8Array): void;
  makeDirectories(path: string): void;
  remove(path: string): void;
}

let mounted: FileSystem | undefined;

/** The package has no files: a build step or a test that needs them supplies its own. */
export function mountFileSystem(fileSystem: FileSystem | undefined): void {
  mounted = fileSystem;
}

function disk(): FileSystem {
  if (!mounted) throw new UnsupportedOperationException("There is no file system");
  return mounted;
}

export class JavaFile extends JavaObject {
  static override readonly $name: string = "java.io.File";

  private readonly path: string;

  constructor(path: string);
  constructor(parent: string, child: string);
  constructor(parent: JavaFile, child: string);
  constructor(first: JavaFile | string, child?: string) {
    super();
    const joined =
      child === undefined ? `${nonNull(first)}` : first === null ? nonNull(child) : `${first}/${nonNull(child)}`;
    this.path = joined.replace(/\/+/g, "/").replace(/(?<=.)\/$/, "");
  }

  getPath(): string {
    return this.path;
  }

  getName(): string {
    return this.path.slice(this.path.lastIndexOf("/") + 1);
  }

  getParentFile(): JavaFile {
    const end = this.path.lastIndexOf("/");
    return end < 0 || this.path === "/" ? null! : new JavaFile(this.path.slice(0, end || 1));
  }

  exists(): boolean {
    return disk().kindOf(this.path) !== undefined;
  }

  isDirectory(): boolean {
    return disk().kindOf(this.path) === "directory";
  }

  isFile(): boolean {
    return disk().kindOf(this.path) === "file";
  }

  listFiles(): JavaFile[] {
    return this.isDirectory()
      ? disk()
          .list(this.path)
          .map((name) => new JavaFile(this, name))
      : null!;
  }

  mkdirs(): boolean {
    if (this.exists()) return false;
    disk().makeDirectories(this.path);
    return true;
  }

  mkdir(): boolean {
    return (this.getParentFile()?.isDirectory() ?? true) && this.mkdirs();
  }

  delete(): boolean {
    if (!this.exists() || this.listFiles()?.length) return false;
    disk().remove(this.path);
    return true;
  }

  override toString(): string {
    return this.path;
  }
}

function notFound(file: JavaFile): never {
  throw new FileNotFoundException(`${file} (${file.isDirectory() ? "Is a directory" : "No such file or directory"})`);
}

export class FileInputStream extends ByteArrayInputStream {
  static override readonly $name: string = "java.io.FileInputStream";

  constructor(path: string);
  constructor(file: JavaFile);
  constructor(source: JavaFile | string) {
    const file = new JavaFile(source.toString());
    super(file.isFile() ? disk().read(file.getPath()) : notFound(file));
  }
}

export class JavaFileReader extends InputStreamReader {
  static override readonly $name: string = "java.io.FileReader";

  constructor(path: string);
  constructor(file: JavaFile);
  constructor(source: JavaFile | string) {
    super(new FileInputStream(source.toString()));
  }
}

export class FileOutputStream extends OutputStream {
  static override readonly $name: string = "java.io.FileOutputStream";

  readonly #path: string;
  readonly #bytes: int[] = [];

  constructor(path: string);
  constructor(file: JavaFile);
  constructor(target: JavaFile | string) {
    super();
    const file = new JavaFile(target.toString());
    if (file.isDirectory() || file.getParentFile()?.isDirectory() === false) notFound(file);
    this.#path = file.getPath();
    this.flush();
  }

  write$int(value: int): void {
    this.#bytes.push(value);
  }

  override flush(): void {
    disk().write(this.#path, new Uint8Array(this.#bytes));
  }

  override close(): void {
    this.flush();
  }
}
