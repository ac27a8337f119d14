/** The ustar format, with the long names of pax and GNU tar. */
export interface TarEntry {
  readonly name: string;
  /** Only of a regular file. */
  readonly content?: Uint8Array;
  /** Only of a hard or symbolic link. */
  readonly link?: string;
}

const BLOCK = 512;

function text(bytes: Buffer, start: number = 0, length: number = bytes.length): string {
  return bytes.toString("utf8", start, start + length).split("\0")[0];
}

function hasValidChecksum(header: Buffer): boolean {
  const sum = header.reduce((total, byte, i) => total + (i >= 148 && i < 156 ? 0x20 : byte), 0);
  return sum === parseInt(text(header, 148, 8), 8);
}

function nameIn(header: Buffer): string {
  const prefix = text(header, 257, 6) === "ustar" ? text(header, 345, 155) : "";
  return (prefix && `${prefix}/`) + text(header, 0, 100);
}

export function* readTar(bytes: Buffer): Generator<TarEntry> {
  let longNames: { path?: string; linkpath?: string } = {};
  for (let offset = 0; ;) {
    const header = bytes.subarray(offset, offset + BLOCK);
    if (header.length < BLOCK) throw new Error("the tar data ends too early");
    if (header.every((byte) => byte === 0)) return;
    const size = parseInt(text(header, 124, 12), 8);
    if (!hasValidChecksum(header) || !(size >= 0)) throw new Error("the tar data is damaged");
    const content = bytes.subarray(offset + BLOCK, offset + BLOCK + size);
    if (content.length < size) throw new Error("the tar data ends too early");
    offset += BLOCK + Math.ceil(size / BLOCK) * BLOCK;

    const type = text(header, 156, 1);
    if (type === "L") longNames.path = text(content);
    else if (type === "K") longNames.linkpath = text(content);
    else if (type === "x") {
      for (const [, key, value] of content.toString().matchAll(/^\d+ (path|linkpath)=(.*)$/gm)) {
        longNames[key as "path" | "linkpath"] = value;
      }
    } else if (type !== "g") {
      yield {
        name: longNames.path ?? nameIn(header),
        content: type === "0" || type === "" ? content : undefined,
        link: type === "1" || type === "2" ? (longNames.linkpath ?? text(header, 157, 100)) : undefined,
      };
      longNames = {};
    }
  }
}
