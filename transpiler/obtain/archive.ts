/** Unpacks archives in memory, so that no entry is ever written under a name that the archive chose unchecked. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { Parser, type ReadEntry } from "tar";
import { messageOf, UserError } from "../support/errors.ts";
import type { Files } from "../support/files.ts";
import { isInstalled } from "../support/processes.ts";

/** A whole checkout takes 11 MB. */
const SIZE_LIMIT = 256 * 2 ** 20;
const TOO_LARGE = `it unpacks to more than ${SIZE_LIMIT / 2 ** 20} MB`;

/** Tells jar, zip, tar.gz and tar.xz apart by their first bytes. */
export function readArchive(path: string): Files {
  try {
    const bytes = readFileSync(path);
    const magic = bytes.toString("hex", 0, 6);
    if (magic.startsWith("504b")) return unzip(bytes);
    if (magic.startsWith("1f8b")) return untar(gunzip(bytes));
    if (magic === "fd377a585a00") return untar(unxz(bytes));
    throw new Error("it is not a jar, zip, tar.gz or tar.xz archive");
  } catch (error) {
    throw new UserError(`Cannot unpack ${path}: ${messageOf(error)}.`);
  }
}

function leavesFolder(name: string): boolean {
  return /^([/\\]|[A-Za-z]:)/.test(name) || name.split(/[/\\]/).includes("..");
}

function safePath(name: string): string {
  if (leavesFolder(name)) throw new Error(`the entry ${name} leaves its folder`);
  return posix.normalize(name.replaceAll("\\", "/"));
}

function unzip(bytes: Uint8Array): Files {
  let total = 0;
  const entries = unzipSync(bytes, {
    filter({ name, originalSize }) {
      total += originalSize;
      if (total > SIZE_LIMIT) throw new Error(TOO_LARGE);
      return !safePath(name).endsWith("/");
    },
  });
  return new Map(Object.entries(entries).map(([name, content]) => [safePath(name), content]));
}

/** Data that is all there is parsed before `end` returns. */
function readTar(bytes: Buffer): Map<ReadEntry, Buffer[]> {
  // The parser would unpack a second layer of compression, and without our limit on size.
  if (/^(1f8b|28b52ffd)/.test(bytes.toString("hex", 0, 4))) throw new Error("it is compressed twice");
  const entries = new Map<ReadEntry, Buffer[]>();
  let [isDamaged, isWhole] = [false, false];
  new Parser({
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      entries.set(entry, chunks);
      entry.on("data", (chunk) => chunks.push(chunk));
    },
    onwarn: (code) => (isDamaged ||= code === "TAR_ENTRY_INVALID"),
  })
    .on("nullBlock", () => (isWhole = true))
    .end(bytes);
  if (isDamaged) throw new Error("the tar data is damaged");
  if (!isWhole) throw new Error("the tar data ends too early");
  return entries;
}

function untar(bytes: Buffer): Files {
  const files = new Map<string, Uint8Array>();
  for (const [{ path: name, linkpath: link, type }, chunks] of readTar(bytes)) {
    const path = safePath(name);
    if (link && (posix.isAbsolute(link) || leavesFolder(posix.join(posix.dirname(path), link)))) {
      throw new Error(`the entry ${name} is a link to ${link}, which leaves its folder`);
    }
    if (type === "File" || type === "OldFile") files.set(path, Buffer.concat(chunks));
  }
  return files;
}

function gunzip(bytes: Uint8Array): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: SIZE_LIMIT });
  } catch (error) {
    throw error instanceof RangeError ? new Error(TOO_LARGE) : error;
  }
}

function unxz(bytes: Uint8Array): Buffer {
  if (!isInstalled("xz")) throw new Error("a tar.xz archive needs xz, which is not on the PATH");
  const xz = spawnSync("xz", ["--decompress", "--stdout"], { input: bytes, maxBuffer: SIZE_LIMIT });
  if (xz.stdout.length >= SIZE_LIMIT) throw new Error(TOO_LARGE);
  if (xz.status !== 0) throw new Error(xz.stderr.toString().trim());
  return xz.stdout;
}
